// What a form sends. happy-dom includes disabled controls and only one option of a multiple select, and neither
// emulator includes custom elements or sends `formdata`.

import { publicObjectOf } from "../../adapters/nodes.js";
import { BOTH, provide, type Repair } from "../../adapters/patch.js";
import { fire } from "../../events/fire.js";
import { runNow } from "../../events/steps.js";
import { buttonTypeOf, controlsOf, formOwnerOf } from "../../state/controls/form-owner.js";
import { optionsOf } from "../../state/controls/options.js";
import { customValues } from "../../state/custom-elements.js";
import { isDisabled, isFormAssociatedCustom } from "../../tree/elements.js";
import { windowOf } from "../../tree/nodes.js";

type Entry = [name: string, value: string | File];

function entriesOf(element: Element, submitter: Element | null | undefined): Entry[] {
  const control = element as HTMLInputElement;
  const name = element.getAttribute("name") ?? "";
  const custom = customValues.get(element) ?? null;
  if (isDisabled(element) || /^(fieldset|object|output)$/.test(element.localName)) return [];
  if (custom && typeof custom === "object" && "entries" in custom) return [...custom];
  if (isFormAssociatedCustom(element)) return name && custom !== null ? [[name, custom]] : [];
  if (/^(submit|reset|button)$/.test(buttonTypeOf(element) ?? "") && element !== submitter) return [];
  if (control.type === "image") return ["x", "y"].map((axis) => [name ? `${name}.${axis}` : axis, "0"]);
  if (!name || (/^(checkbox|radio)$/.test(control.type) && !control.checked)) return [];
  if (element.localName === "select") {
    const chosen = optionsOf(element as HTMLSelectElement).filter((option) => option.selected && !isDisabled(option));
    return chosen.map((option) => [name, option.value]);
  }
  if (control.type !== "file") return [[name, control.value]];
  const files = control.files?.length
    ? [...control.files]
    : [new (windowOf(element).File)([], "", { type: "application/octet-stream" })];
  return files.map((file) => [name, file]);
}

export const formDataRepairs: Repair = {
  for: BOTH,
  window(window) {
    const construct = (
      Original: typeof FormData,
      [given, submitter]: [HTMLFormElement?, HTMLElement?],
      Wanted: Function,
    ): FormData => {
      const form = publicObjectOf(given);
      // The emulator's own constructor has the errors for wrong arguments.
      const isValid =
        form?.localName === "form" &&
        (!submitter || (formOwnerOf(submitter) === form && buttonTypeOf(submitter) === "submit"));
      if (!isValid) return Reflect.construct(Original, [form, submitter], Wanted);
      const formData: FormData = Reflect.construct(Original, [], Wanted);
      for (const [name, value] of controlsOf(form).flatMap((control) => entriesOf(control, submitter)))
        formData.append(name, value);
      runNow(fire(form, "formdata", { formData }));
      return formData;
    };
    const { FormData } = window;
    const repaired = new Proxy(FormData, { construct });
    // Under Vitest the global may be Node's own class, which is not ours to replace.
    if (window.document.defaultView?.FormData === FormData) provide(window, "FormData", repaired);
    else window.FormData = repaired;
  },
};
