// Radio groups, sliders and selects in happy-dom: a radio button unchecks its namesakes in other forms, a slider has
// no value until it is given one, and a select picks the wrong option from its markup.

import type { HappyDom } from "../../adapters/happy-dom.js";
import { descriptorOf, HAPPY_DOM, JSDOM, replace, type Repair } from "../../adapters/patch.js";
import { resetSelect } from "../../behaviour/forms/form.js";
import { noteStateChange } from "../../state/changes.js";
import { formOwnerOf } from "../../state/controls/form-owner.js";
import { isListBox, optionsOf } from "../../state/controls/options.js";
import { radioGroupOf } from "../../state/controls/radio-group.js";
import { snap, stepRangeOf } from "../../state/controls/step-range.js";
import { isDisabled } from "../../tree/elements.js";

function sliderValue(slider: HTMLInputElement, text: string): string {
  const range = stepRangeOf(slider)!;
  return String(snap(range, range.parse(text)));
}

function repairInputs(inputs: HTMLInputElement, emulator: HappyDom): void {
  const value = descriptorOf(inputs, "value")!;
  replace(inputs, {
    set checked(checked: unknown) {
      const input = this as HTMLInputElement;
      const changed = checked && input.type === "radio" ? radioGroupOf(input) : [input];
      for (const each of changed) emulator.setCheckedness(each, !!checked && each === input);
      noteStateChange(changed);
    },
    get value() {
      const input = this as HTMLInputElement;
      if (input.type === "file") return input.files?.length ? `C:\\fakepath\\${input.files[0]!.name}` : "";
      if (input.type === "color") return /^#[\da-f]{6}$/i.exec(value.get!.call(input))?.[0].toLowerCase() ?? "#000000";
      if (input.type !== "range") return value.get!.call(input);
      return sliderValue(input, emulator.storedValueOf(input) ?? input.getAttribute("value") ?? "");
    },
    set value(text: unknown) {
      const input = this as HTMLInputElement;
      if (input.type === "range") emulator.storeValue(input, sliderValue(input, String(text)));
      else value.set!.call(input, text);
    },
  });
}

function repairSelects(window: Window & typeof globalThis, emulator: HappyDom): void {
  const selects = window.HTMLSelectElement.prototype;
  const selectedOptions = descriptorOf(selects, "selectedOptions")!;
  const value = descriptorOf(selects, "value")!;
  emulator.hooks.replaceSelectedness(window, (select, chosen) => {
    if (select.hasAttribute("multiple")) return;
    // This runs in mid-insertion, before happy-dom has dropped its cached list of options.
    emulator.forgetMatches(select);
    const options = optionsOf(select);
    const fallback = (): HTMLOptionElement | undefined =>
      isListBox(select) ? undefined : options.find((each) => !isDisabled(each));
    const kept = chosen ?? options.findLast((option) => option.selected) ?? fallback();
    for (const option of options) emulator.setSelectedness(option, option === kept);
  });
  replace(selects, {
    get selectedIndex() {
      return optionsOf(this as HTMLSelectElement).findIndex((option) => option.selected);
    },
    get selectedOptions() {
      // happy-dom keeps its answer on the cached list of options, however the selection changes.
      emulator.forgetMatches(this as HTMLSelectElement);
      return selectedOptions.get!.call(this);
    },
    set value(text: unknown) {
      const select = this as HTMLSelectElement;
      value.set!.call(select, String(text));
      const [, ...repeats] = optionsOf(select).filter((option) => option.selected);
      for (const option of repeats) emulator.setSelectedness(option, false);
      noteStateChange([select, ...optionsOf(select)]);
    },
  });
  replace(window.HTMLOptionElement.prototype, {
    get value() {
      const option = this as HTMLOptionElement;
      return option.getAttribute("value") ?? option.textContent.replace(/[ \t\n\r\f]+/g, " ").replace(/^ | $/g, "");
    },
  });
}

export const choiceRepairs: Repair<HappyDom> = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    repairInputs(window.HTMLInputElement.prototype, emulator);
    repairSelects(window, emulator);
    for (const { prototype } of [
      window.HTMLInputElement,
      window.HTMLTextAreaElement,
      window.HTMLSelectElement,
      window.HTMLButtonElement,
    ]) {
      replace<Element>(prototype, {
        get form() {
          return formOwnerOf(this as Element);
        },
      });
    }
  },
  window(window, emulator) {
    const isUntouched = (option: HTMLOptionElement): boolean => !emulator.isOptionDirty(option);
    for (const select of window.document.querySelectorAll("select"))
      if (optionsOf(select).every(isUntouched)) resetSelect(select);
  },
};

/** jsdom lets a slider rest between two steps, and picks its default before it has read `min` and `max`. */
export const sliderStepRepairs: Repair = {
  for: JSDOM,
  prototypes({ HTMLInputElement: { prototype } }, emulator) {
    const read = descriptorOf(prototype, "value")!.get!;
    replace(prototype, {
      get value() {
        const input = this as HTMLInputElement;
        if (input.type !== "range") return read.call(input);
        return sliderValue(input, emulator.isValueDirty(input) ? read.call(input) : input.defaultValue);
      },
    });
  },
};
