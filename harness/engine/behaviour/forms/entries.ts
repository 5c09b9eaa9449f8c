// The names and values that a form sends.

import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { fire } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { buttonTypeOf, controlsOf } from "../../state/controls/form-owner.js";
import { optionsOf } from "../../state/controls/options.js";
import { customValues } from "../../state/custom-elements.js";
import { directionOf } from "../../tree/direction.js";
import { isDisabled, isFormAssociatedCustom, isInput } from "../../tree/elements.js";
import { windowOf } from "../../tree/nodes.js";

type Entry = [name: string, value: string | File];

function valuesOf(control: HTMLInputElement, name: string): Entry[1][] {
  const { type, localName } = control;
  if (localName === "select") {
    const options = optionsOf(control as Element as HTMLSelectElement);
    return options.filter((option) => option.selected && !isDisabled(option)).map((option) => option.value);
  }
  if (type === "checkbox" || type === "radio") return control.checked ? [control.value] : [];
  if (type === "hidden" && name.toLowerCase() === "_charset_") return ["UTF-8"];
  if (type === "submit" && localName === "input") return [control.getAttribute("value") ?? "Submit"];
  if (localName === "textarea" && control.getAttribute("wrap")?.toLowerCase() === "hard")
    warnUnmodelled('wrap="hard"', "a form sends its textarea's lines unwrapped");
  if (type !== "file") return [control.value];
  if (control.files?.length) return [...control.files];
  return [new (windowOf(control).File)([], "", { type: "application/octet-stream" })];
}

function entriesOf(element: Element, submitter: Element | null | undefined): Entry[] {
  const name = element.getAttribute("name") ?? "";
  const custom = customValues.get(element) ?? null;
  if (isDisabled(element) || /^(fieldset|object|output)$/.test(element.localName)) return [];
  if (custom && typeof custom === "object" && "entries" in custom) return [...custom];
  if (isFormAssociatedCustom(element)) return name && custom !== null ? [[name, custom]] : [];
  if (/^(submit|reset|button)$/.test(buttonTypeOf(element) ?? "") && element !== submitter) return [];
  if (isInput(element, "image")) return ["x", "y"].map((axis) => [name ? `${name}.${axis}` : axis, "0"]);
  if (!name) return [];
  const control = element as HTMLInputElement;
  const entries = valuesOf(control, name).map((value): Entry => [name, value]);
  const hasText = /^(text|search|tel|url|email|password|hidden|submit|textarea)$/.test(control.type);
  const directionName = hasText && control.localName !== "button" && control.getAttribute("dirname");
  return directionName ? [...entries, [directionName, directionOf(control)]] : entries;
}

const listing = new WeakSet<HTMLFormElement>();

/** True while the form's `formdata` event is out. It can then be neither sent nor listed again. */
export const isListingEntries = (form: HTMLFormElement): boolean => listing.has(form);

/** Fills `formData`, and lets the form's listeners change it. */
export function* listEntries(form: HTMLFormElement, submitter: Element | null | undefined, formData: FormData): Steps {
  for (const [name, value] of controlsOf(form).flatMap((each) => entriesOf(each, submitter)))
    formData.append(name, value);
  listing.add(form);
  try {
    yield* fire(form, "formdata", { formData });
  } finally {
    listing.delete(form);
  }
}
