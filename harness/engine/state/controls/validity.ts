// Constraint validation, as Chromium does it.

import { isDisabled, isInput } from "../../tree/elements.js";
import { flatClosest } from "../../tree/flat-tree.js";
import { hasBadInput, wasEditedByUser } from "./field-state.js";
import { buttonTypeOf } from "./form-owner.js";
import { isListBox, optionsOf } from "./options.js";
import { radioGroupOf } from "./radio-group.js";
import { isOffStep, stepRangeOf } from "./step-range.js";

export type Fault = Exclude<keyof ValidityState, "valid">;

const TEXT_TYPES = ["text", "search", "url", "tel", "email", "password"];
const LABEL = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
const EMAIL = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`, "i");

/** What a script has said about a control, with `setCustomValidity` or `ElementInternals.setValidity`. */
export const declaredFaults = new WeakMap<Element, { faults: Fault[]; message: string; anchor?: HTMLElement }>();

export function willValidate(control: Element): boolean {
  const name = control.localName;
  if (name === "fieldset" || name === "output" || name === "object" || isDisabled(control)) return false;
  if (["hidden", "reset", "button"].includes(buttonTypeOf(control) ?? "") || isInput(control, "image")) return false;
  if (name !== "select" && name !== "button" && control.hasAttribute("readonly")) return false;
  return !flatClosest(control, (each) => each.localName === "datalist");
}

export const valuesOf = (input: HTMLInputElement): string[] =>
  input.type === "email" && input.multiple ? input.value.split(",").map((each) => each.trim()) : [input.value];

function isMissing(control: HTMLInputElement): boolean {
  if (isInput(control as Element, "radio")) {
    const group = radioGroupOf(control);
    return !!control.name && group.some((each) => each.required) && !group.some((each) => each.checked);
  }
  if (!control.hasAttribute("required") || control.localName === "button") return false;
  if (control.localName === "select") {
    const options = optionsOf(control as Element as HTMLSelectElement);
    const [first] = options;
    const placeholder = !isListBox(control) && first?.parentElement?.localName === "select" && !first.value && first;
    return !options.some((option) => option.selected && option !== placeholder);
  }
  if (control.type === "checkbox") return !control.checked;
  if (control.type === "file") return !control.files?.length;
  if (["range", "color", "hidden", "submit", "image", "reset", "button"].includes(control.type)) return false;
  return !control.value && !control.readOnly && !isDisabled(control);
}

/** Chromium converts an international domain that a person typed to its ASCII form before it checks the address. */
export const isEmail = (text: string, input: Element): boolean =>
  EMAIL.test(wasEditedByUser(input) ? text.replace(/@.*/s, (domain) => domain.replace(/[^\p{ASCII}]/gu, "x")) : text);

function breaksPattern(input: HTMLInputElement): boolean {
  const pattern = input.getAttribute("pattern");
  try {
    const whole = pattern !== null && new RegExp(`^(?:${new RegExp(pattern, "v").source})$`, "v");
    return whole && !valuesOf(input).every((value) => whole.test(value));
  } catch {
    return false; // A browser ignores a pattern that it cannot read.
  }
}

function* textFaultsOf(field: HTMLInputElement): Generator<Fault> {
  if (field.type === "email" && !valuesOf(field).every((each) => isEmail(each, field))) yield "typeMismatch";
  if (field.type === "url" && !URL.canParse(field.value)) yield "typeMismatch";
  if (field.localName === "input" && breaksPattern(field)) yield "patternMismatch";
  if (!wasEditedByUser(field)) return;
  if (field.maxLength >= 0 && field.hasAttribute("maxlength") && field.value.length > field.maxLength) yield "tooLong";
  if (field.value.length < field.minLength) yield "tooShort";
}

function* rangeFaultsOf(input: HTMLInputElement): Generator<Fault> {
  const range = stepRangeOf(input);
  if (!range) return;
  const value = range.parse(input.value);
  const wrapsAtMidnight = input.type === "time" && range.min > range.max;
  if (!wrapsAtMidnight || (value < range.min && value > range.max)) {
    if (value < range.min) yield "rangeUnderflow";
    if (value > range.max) yield "rangeOverflow";
  }
  if (isOffStep(range, value)) yield "stepMismatch";
}

/** What is wrong with a control, the fault that its message names first. */
export function faultsOf(element: Element): Fault[] {
  const faults = [...(declaredFaults.get(element)?.faults ?? [])];
  if (!["input", "select", "textarea"].includes(element.localName)) return faults;
  const control = element as HTMLInputElement;
  if (isInput(element) && hasBadInput(control)) faults.push("badInput");
  if (isMissing(control)) faults.push("valueMissing");
  if (element.localName === "select" || !control.value) return faults;
  const isText = element.localName === "textarea" || TEXT_TYPES.includes(control.type);
  return [...faults, ...(isText ? textFaultsOf(control) : rangeFaultsOf(control))];
}

export const isInvalid = (control: Element): boolean => willValidate(control) && faultsOf(control).length > 0;
