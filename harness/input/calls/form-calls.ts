import { isSelectable } from "../../engine/behaviour/forms/select.js";
import { isListBox, labelOf, optionsOf } from "../../engine/state/controls/options.js";
import { isInert } from "../../engine/state/inert.js";
import { isVisible, styleOf } from "../../engine/style/rendering.js";
import { describeElement, describeValue } from "../../engine/tree/describe.js";
import { isDisabled, isInput } from "../../engine/tree/elements.js";
import { InputMisuse } from "./arguments.js";
import { useButton } from "./mouse-calls.js";
import { perform } from "./perform.js";
import { Qt } from "./qt.js";

type Choice = string | HTMLOptionElement;

function checkEnabled(control: Element): void {
  if (isDisabled(control))
    throw new InputMisuse(
      `${describeElement(control)} is disabled, so a person could not use it. Enable it first.`,
      control,
    );
}

function findOption(select: HTMLSelectElement, choice: Choice): HTMLOptionElement {
  const options = optionsOf(select);
  const option =
    options.find((each) => each === choice || labelOf(each) === choice) ??
    options.find((each) => each.value === choice);
  if (!option) {
    throw new InputMisuse(
      `${describeElement(select)} has no option ${describeValue(choice)}. Its options are ${describeValue(options.map(labelOf))}.`,
      select,
    );
  }
  if (!isSelectable(option))
    throw new InputMisuse(
      `the option ${describeValue(labelOf(option))} is disabled or hidden. Choose another.`,
      option,
    );
  return option;
}

function isAccepted(file: File, accept: string): boolean {
  const patterns = accept
    .toLowerCase()
    .split(",")
    .map((each) => each.trim())
    .filter((each) => /^\.|\//.test(each));
  const fits = (pattern: string): boolean =>
    pattern.startsWith(".")
      ? file.name.toLowerCase().endsWith(pattern)
      : !file.type ||
        pattern === "*/*" ||
        file.type === pattern ||
        (pattern.endsWith("/*") && file.type.startsWith(pattern.slice(0, -1)));
  return !patterns.length || patterns.some(fits);
}

/** Styles that keep an element for screen readers, and take it out of everybody else's sight. */
const isClippedAway = (element: Element): boolean =>
  /^rect\(\s*[01]px/.test(styleOf(element, "clip")) ||
  /^inset\((50|100)%/.test(styleOf(element, "clip-path")) ||
  ["width", "height"].every((size) => parseFloat(styleOf(element, size)) <= 1);

/** What a person would click to choose files: the target, or the label of an input that is only there to be read out. */
function faceOf(target: Element, input: HTMLInputElement): Element | undefined {
  if (!isVisible(target)) return undefined;
  return target === input && isClippedAway(input) ? Array.from(input.labels ?? []).find(isVisible) : target;
}

export const formCalls = {
  /** Picks an option by its label, or else its value. In a `multiple` select, an array picks exactly those. */
  selectOption: (select: Element, choice: Choice | readonly Choice[]): Promise<void> =>
    perform("selectOption", [select, choice], async (driver) => {
      if (select.localName !== "select") {
        throw new InputMisuse(
          `${describeValue(select)} is not a <select>. For a custom list, click it and then its option.`,
          select,
        );
      }
      const list = select as HTMLSelectElement;
      checkEnabled(list);
      if (!isVisible(list) || isInert(list)) {
        throw new InputMisuse(
          `${describeElement(list)} is hidden or inert, so a person could not use it. Show it first.`,
          list,
        );
      }
      const options = [...new Set(([choice].flat() as Choice[]).map((each) => findOption(list, each)))];
      if (!options.length || (options.length > 1 && !list.multiple)) {
        throw new InputMisuse(
          `${options.length} options were given. Give one, or for a select with the multiple attribute, one or more.`,
        );
      }
      if (!isListBox(list)) {
        await useButton(driver, "click", list);
        return driver.devices.chooseOption(list, options[0]!);
      }
      for (const option of options) {
        await useButton(driver, "click", option, {
          modifiers: option === options[0] ? Qt.NoModifier : Qt.ControlModifier,
        });
      }
    }),

  /** Chooses files for a file input, or for its label. A visible one is clicked first, as a person would. */
  upload: (target: Element, files: File | Iterable<File>): Promise<void> =>
    perform("upload", [target, files], async (driver) => {
      const input = (target as HTMLLabelElement).control ?? target;
      if (!isInput(input, "file"))
        throw new InputMisuse(
          `${describeValue(target)} is not an <input type="file">. Pass one, or its label.`,
          target,
        );
      checkEnabled(input);
      const chosen = typeof files === "object" && files && Symbol.iterator in files ? [...files] : [files];
      const stray = chosen.findIndex((file) => typeof file?.name !== "string" || typeof file.size !== "number");
      if (stray >= 0)
        throw new InputMisuse(
          `${describeValue(chosen[stray])} is not a file. Make one with new File(["text"], "name.txt").`,
        );
      if (chosen.length > 1 && !input.multiple) {
        throw new InputMisuse(
          `${describeElement(input)} takes one file, not ${chosen.length}. Give it the multiple attribute, or upload one.`,
          input,
        );
      }
      // A person can choose any file despite `accept`, and a page must cope with that.
      for (const file of chosen.filter((each) => !isAccepted(each, input.accept))) {
        driver.host?.warn?.(
          `${describeValue(file)} does not match accept="${input.accept}" of ${describeElement(input)}`,
        );
      }
      const face = faceOf(target, input);
      if (face) await useButton(driver, "click", face);
      await driver.devices.chooseFiles(input, chosen);
    }),
};
