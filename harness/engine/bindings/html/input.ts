// The value and checkedness of the inputs that take no typing, and what a change of type does to a value.

import { MOVED } from "../../adapters/bundled.js";
import type { HappyDom } from "../../adapters/happy-dom.js";
import { BUNDLED, descriptorOf, HAPPY_DOM, JSDOM, type Repair, replace, wrap } from "../../adapters/patch.js";
import { noteStateChange } from "../../state/changes.js";
import { noteTypeChange } from "../../state/controls/field-state.js";
import { radioGroupOf } from "../../state/controls/radio-group.js";
import { sanitize, takesTyping } from "../../state/controls/sanitize.js";
import { snap, stepRangeOf } from "../../state/controls/step-range.js";
import { hexColorOf } from "../../style/values/hex-color.js";
import { isInput } from "../../tree/elements.js";
import { domError, isHtml, rootOf, windowOf } from "../../tree/nodes.js";
import { listsOf } from "./collections.js";

/** The other types keep their value in the attribute, or in their files. */
const storesValue = (type: string): boolean => takesTyping(type) || type === "range" || type === "color";

function suitedValue(input: HTMLInputElement, text: string): string {
  if (input.type === "color") return hexColorOf(text);
  if (input.type !== "range") return sanitize(input, text);
  const range = stepRangeOf(input)!;
  return String(snap(range, range.parse(text)));
}

function valueOf(input: HTMLInputElement, emulator: HappyDom): string {
  const { type } = input;
  if (type === "file") return input.files?.length ? `C:\\fakepath\\${input.files[0]!.name}` : "";
  if (storesValue(type)) return emulator.storedValueOf(input) ?? suitedValue(input, input.defaultValue);
  return input.getAttribute("value") ?? (type === "checkbox" || type === "radio" ? "on" : "");
}

function setValue(input: HTMLInputElement, text: string, emulator: HappyDom): void {
  if (storesValue(input.type)) emulator.storeValue(input, suitedValue(input, text));
  else if (input.type !== "file") input.setAttribute("value", text);
  else if (text) throw domError(input, "InvalidStateError", "A script can only empty the value of a file input.");
  else emulator.setFiles(input, []);
  noteStateChange([input]);
}

/** A value that was set must suit the input's new type or limits. */
function reviewValue(input: HTMLInputElement, emulator: HappyDom): void {
  const value = emulator.storedValueOf(input);
  if (value === null) return;
  if (storesValue(input.type)) return emulator.storeValue(input, suitedValue(input, value));
  emulator.resetValue(input);
  if (value && input.type !== "file") input.setAttribute("value", value);
}

const chosenFiles = new WeakMap<object, FileList>();

/** Radio buttons that another has unchecked, but that would still heed a new `checked` attribute. */
const displaced = new WeakSet<Element>();

/** Radio buttons that have entered the page. Of those that come in one piece, the last checked one wins. */
const entered = new WeakSet<Element>();

function uncheckOthers(radio: HTMLInputElement, emulator: HappyDom, among?: WeakSet<Element>): void {
  if (radio.type !== "radio" || !radio.checked) return;
  const others = radioGroupOf(radio).filter((each) => each !== radio && each.checked && (among?.has(each) ?? true));
  for (const other of others) {
    if (!emulator.isCheckednessDirty(other)) displaced.add(other);
    emulator.setCheckedness(other, false);
  }
  noteStateChange(others);
}

function reviewConnection(element: Element, emulator: HappyDom): void {
  if (!isInput(element, "radio") || entered.has(element) === element.isConnected || entered.delete(element)) return;
  entered.add(element);
  uncheckOthers(element, emulator, entered);
}

function attributeChanged(input: HTMLInputElement, name: string, emulator: HappyDom): void {
  const limitsValue = input.type === "range" ? /^(min|max|step)$/.test(name) : name === "multiple";
  if (name === "type" || limitsValue) reviewValue(input, emulator);
  if (name === "type") {
    if (input.type !== "file") chosenFiles.delete(input);
    noteTypeChange(input);
    reviewConnection(input, emulator);
  }
  if (name === "checked" && displaced.delete(input)) emulator.setCheckedness(input, null);
  if (/^(checked|name|type|form)$/.test(name)) uncheckOthers(input, emulator);
}

/** In happy-dom a radio button unchecks its namesakes in other forms, and a slider has no value until it is given one. */
export const inputRepairs: Repair<HappyDom> = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    replace(window.HTMLInputElement.prototype, {
      get value() {
        return valueOf(this as HTMLInputElement, emulator);
      },
      set value(text: unknown) {
        setValue(this as HTMLInputElement, text === null ? "" : `${text}`, emulator);
      },
      get checked() {
        return emulator.checkednessOf(this as HTMLInputElement);
      },
      set checked(checked: unknown) {
        const input = this as HTMLInputElement;
        displaced.delete(input);
        emulator.setCheckedness(input, !!checked);
        uncheckOthers(input, emulator);
        noteStateChange([input]);
      },
      get indeterminate() {
        return emulator.isIndeterminate(this as HTMLInputElement);
      },
      set indeterminate(indeterminate: unknown) {
        emulator.setIndeterminate(this as HTMLInputElement, !!indeterminate);
        noteStateChange([this as Element]);
      },
    });
    emulator.hooks.afterAttributeChange((element, name) => {
      if (isInput(element)) attributeChanged(element, name, emulator);
    });
    const review = (element: Element): void => reviewConnection(element, emulator);
    if (!emulator.isBundled) return emulator.hooks.afterConnectionChange(review);
    wrap<(this: Element) => void>(
      window.HTMLInputElement.prototype,
      MOVED,
      (moved) =>
        function () {
          moved.call(this);
          review(this);
        },
    );
  },
};

export const inputBindings: Repair = {
  for: BUNDLED,
  prototypes(window) {
    replace(window.HTMLInputElement.prototype, {
      get files() {
        const input = this as HTMLInputElement;
        if (input.type !== "file") return null;
        if (!chosenFiles.has(input)) chosenFiles.set(input, listsOf(input).fileList([]));
        return chosenFiles.get(input)!;
      },
      set files(files: FileList | null) {
        const input = this as HTMLInputElement;
        const { FileList, TypeError } = windowOf(input);
        if (files != null && !(files instanceof FileList)) throw new TypeError("Give `files` those of a DataTransfer.");
        if (files && input.type === "file") chosenFiles.set(input, files);
        noteStateChange([input]);
      },
      get list() {
        const input = this as HTMLInputElement;
        const takesList = storesValue(input.type) && input.type !== "password";
        const list =
          takesList && (rootOf(input) as Partial<Document>).getElementById?.(input.getAttribute("list") ?? "");
        return isHtml(list, "datalist") ? list : null;
      },
    });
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
        return suitedValue(input, emulator.isValueDirty(input) ? read.call(input) : input.defaultValue);
      },
    });
  },
};
