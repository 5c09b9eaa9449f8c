// What a number field lets the user type, and where the arrow keys take its value.

import { addSteps } from "../../state/controls/numeric-value.js";
import { isFloat } from "../../state/controls/sanitize.js";

/** The value of a number field that shows `text`. */
export function numberValueOf(text: string): string {
  const plain = text.replace(/^\+(?![-+])/, "").replace(/(?<=\d)\.$/, "");
  return isFloat(plain.replace(/(?<=\d)\.(?=e)/i, "")) ? plain : "";
}

const toHalfWidth = (text: string): string =>
  text.replace(/[０-９．－]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0)).replaceAll("ー", "-");

function fitsBetween(before: string, character: string, after: string): boolean {
  const whole = before + after;
  if (character === ".") return !whole.includes(".") && !/e/i.test(before);
  if (/e/i.test(character)) return !/e/i.test(whole) && !after.includes(".");
  if (/[-+]/.test(character)) {
    if (whole.replace(/[^-+]/g, "").length >= 2) return false;
    return !/e/i.test(whole) || !before || /e$/i.test(before);
  }
  return /\d/.test(character) && !(/^[-+]/.test(after) && (!before || /e$/i.test(before)));
}

/** The characters of `text` that a number field takes between `before` and `after`. */
export function acceptInNumber(before: string, text: string, after: string): string {
  let accepted = "";
  for (const character of toHalfWidth(text))
    if (fitsBetween(before + accepted, character, after)) accepted += character;
  return accepted;
}

function numberIn(element: Element, attribute: string): number | undefined {
  const text = element.getAttribute(attribute) ?? "";
  return isFloat(text) ? Number(text) : undefined;
}

interface Stepped {
  value: string;
  /** True if the value was out of range, and has only come back to the limit. */
  isClamped: boolean;
}

/** The value after ArrowUp (1) or ArrowDown (-1), or nothing if the key leaves it alone. */
export function steppedValue(element: Element, value: string, sign: 1 | -1): Stepped | undefined {
  const min = numberIn(element, "min") ?? -Infinity;
  const max = numberIn(element, "max") ?? Infinity;
  const given = numberIn(element, "step") ?? 0;
  const step = given > 0 ? given : 1;
  const current = value === "" ? Math.min(Math.max(0, min - sign * step), max - sign * step) : Number(value);
  if (sign > 0 ? current < min : current > max) return { value: String(sign > 0 ? min : max), isClamped: true };
  if (min > max || (sign > 0 ? current >= max : current <= min)) return undefined;

  const isFree = element.getAttribute("step")?.toLowerCase() === "any";
  const base = isFree ? current : (numberIn(element, "min") ?? numberIn(element, "value") ?? 0);
  const stepsTo = (number: number) => Math.round(((number - base) / step) * 1e9) / 1e9;
  const wanted = sign > 0 ? Math.floor(stepsTo(current)) + 1 : Math.ceil(stepsTo(current)) - 1;
  const count = Math.min(Math.max(wanted, Math.ceil(stepsTo(min))), Math.floor(stepsTo(max)));
  const next = addSteps(base, count, step);
  return (next - current) * sign > 0 ? { value: String(next), isClamped: false } : undefined;
}
