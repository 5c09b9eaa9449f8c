// Radio groups, sliders and selects in happy-dom: a radio button unchecks its namesakes in other forms, a slider has
// no value until it is given one, and a select picks the wrong option from its markup.

import { noteStateChange } from "../state/changes.js";
import { radioGroupOf } from "../behaviour/forms/checkable.js";
import { formOwnerOf } from "../state/controls/form-owner.js";
import { resetSelect } from "../behaviour/forms/form.js";
import { isListBox, optionsOf } from "../behaviour/forms/select.js";
import { snap, stepRangeOf } from "../state/controls/step-range.js";
import { inside } from "../adapters/emulator.js";
import type { HappyDom } from "../adapters/happy-dom.js";
import type { Jsdom } from "../adapters/jsdom.js";
import { isDisabled } from "../tree/flat-tree.js";
import { descriptorOf, HAPPY_DOM, JSDOM, replace, type Repair } from "../adapters/patch.js";

type Symbols = HappyDom["symbols"];

function sliderValue(slider: HTMLInputElement, text: string): string {
  const range = stepRangeOf(slider)!;
  return String(snap(range, range.parse(text)));
}

function repairInputs(inputs: HTMLInputElement, symbols: Symbols): void {
  const value = descriptorOf(inputs, "value")!;
  replace(inputs, {
    set checked(checked: unknown) {
      const input = this as HTMLInputElement;
      const changed = checked && input.type === "radio" ? radioGroupOf(input) : [input];
      for (const each of changed) inside(each)[symbols.checked!] = !!checked && each === input;
      noteStateChange(changed);
    },
    get value() {
      const input = this as HTMLInputElement;
      if (input.type === "file") return input.files?.length ? `C:\\fakepath\\${input.files[0]!.name}` : "";
      if (input.type === "color") return /^#[\da-f]{6}$/i.exec(value.get!.call(input))?.[0].toLowerCase() ?? "#000000";
      if (input.type !== "range") return value.get!.call(input);
      return sliderValue(input, inside<string | null>(input)[symbols.value!] ?? input.getAttribute("value") ?? "");
    },
    set value(text: unknown) {
      const input = this as HTMLInputElement;
      if (input.type === "range") inside(input)[symbols.value!] = sliderValue(input, String(text));
      else value.set!.call(input, text);
    },
  });
}

function repairSelects(window: Window & typeof globalThis, symbols: Symbols): void {
  const selects = window.HTMLSelectElement.prototype;
  const selectedOptions = descriptorOf(selects, "selectedOptions")!;
  const value = descriptorOf(selects, "value")!;
  replace(selects, {
    [symbols.updateSelectedness!](chosen?: HTMLOptionElement | null) {
      if (this.hasAttribute("multiple")) return;
      // This runs in mid-insertion, before happy-dom has dropped its cached list of options.
      inside<() => void>(this)[symbols.clearCache!]!();
      const options = optionsOf(this);
      const fallback = (): HTMLOptionElement | undefined =>
        isListBox(this) ? undefined : options.find((each) => !isDisabled(each));
      const kept = chosen ?? options.findLast((option) => option.selected) ?? fallback();
      for (const option of options) inside(option)[symbols.selectedness!] = option === kept;
    },
    get selectedIndex() {
      return optionsOf(this as HTMLSelectElement).findIndex((option) => option.selected);
    },
    get selectedOptions() {
      // happy-dom keeps its answer on the cached list of options, however the selection changes.
      inside<() => void>(this)[symbols.clearCache!]!();
      return selectedOptions.get!.call(this);
    },
    set value(text: unknown) {
      const select = this as HTMLSelectElement;
      value.set!.call(select, String(text));
      const [, ...repeats] = optionsOf(select).filter((option) => option.selected);
      for (const option of repeats) inside(option)[symbols.selectedness!] = false;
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

export const choiceRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    const { symbols } = emulator as HappyDom;
    repairInputs(window.HTMLInputElement.prototype, symbols);
    repairSelects(window, symbols);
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
    const isUntouched = (option: Element): boolean => !inside(option)[(emulator as HappyDom).symbols.dirtyness!];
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
        const isDirty = (emulator as Jsdom).implOf(input)._dirtyValue;
        return sliderValue(input, isDirty ? read.call(input) : input.defaultValue);
      },
    });
  },
};
