// `new FormData(form)`. happy-dom includes disabled controls and only one option of a multiple select, and neither
// emulator includes custom elements or sends `formdata`.

import { ENTRIES } from "../../adapters/bundled.js";
import { publicObjectOf } from "../../adapters/nodes.js";
import { BUNDLED, provide, type Repair, replace, STOCK } from "../../adapters/patch.js";
import { isListingEntries, listEntries } from "../../behaviour/forms/entries.js";
import { runNow } from "../../events/steps.js";
import { domError, windowOf } from "../../tree/nodes.js";
import { checkSubmitter } from "./forms.js";

/** These are the `formdata` event's. What a listener does to them later must not reach the caller's. */
function entriesOf(form: HTMLFormElement, submitter: HTMLElement | undefined): FormData {
  checkSubmitter(form, submitter);
  if (isListingEntries(form)) throw domError(form, "InvalidStateError", "The form is already listing its entries.");
  const entries = new (windowOf(form).FormData)();
  runNow(listEntries(form, submitter, entries));
  return entries;
}

export const formDataBindings: Repair = {
  for: BUNDLED,
  prototypes(window) {
    replace(window.HTMLFormElement.prototype, {
      [ENTRIES](submitter?: HTMLElement) {
        return entriesOf(this, submitter);
      },
    });
  },
};

function construct(
  Original: typeof FormData,
  [given, submitter]: [HTMLFormElement?, HTMLElement?],
  Wanted: Function,
): FormData {
  const form = publicObjectOf(given);
  // The emulator's own constructor has the errors for what is no form.
  if (form?.localName !== "form") return Reflect.construct(Original, [form, submitter], Wanted);
  const data: FormData = Reflect.construct(Original, [], Wanted);
  for (const [name, value] of entriesOf(form, submitter)) data.append(name, value);
  return data;
}

export const formDataRepairs: Repair = {
  for: STOCK,
  window(window) {
    const { FormData } = window;
    const repaired = new Proxy(FormData, { construct });
    // Under Vitest the global may be Node's own class, which is not ours to replace.
    if (window.document.defaultView?.FormData === FormData) provide(window, "FormData", repaired);
    else window.FormData = repaired;
  },
};
