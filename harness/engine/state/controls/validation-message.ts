// What Chromium says, in English, about a control that is not valid.

import { addSteps, textOfNumber } from "./numeric-value.js";
import { stepRangeOf } from "./step-range.js";
import { declaredFaults, type Fault, faultsOf, isEmail, valuesOf, willValidate } from "./validity.js";

const MISSING: Record<string, string> = {
  checkbox: "Please check this box if you want to proceed.",
  radio: "Please select one of these options.",
  file: "Please select a file.",
  "select-one": "Please select an item in the list.",
  "select-multiple": "Please select an item in the list.",
};

function emailMessage(input: HTMLInputElement): string {
  const address = valuesOf(input).find((each) => !isEmail(each, input))!;
  const [, name, domain] = /^([^@]*)@(.*)$/s.exec(address) ?? [];
  if (!address) return "Please enter a non-empty email address.";
  if (name === undefined) return `Please include an '@' in the email address. '${address}' is missing an '@'.`;
  if (!name) return `Please enter a part followed by '@'. '${address}' is incomplete.`;
  if (!domain) return `Please enter a part following '@'. '${address}' is incomplete.`;
  const [inName, inDomain] = [/[^\w.!#$%&'*+/=?^`{|}~-]/u.exec(name), /[^a-z\d.-]/iu.exec(domain)];
  if (inName) return `A part followed by '@' should not contain the symbol '${inName[0]}'.`;
  if (inDomain) return `A part following '@' should not contain the symbol '${inDomain[0]}'.`;
  if (/^\.|\.\.|\.$/.test(domain)) return `'.' is used at a wrong position in '${domain}'.`;
  return input.multiple ? "Please enter a comma separated list of email addresses." : "Please enter an email address.";
}

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** A limit or a step as the field would show it. */
function shown(input: HTMLInputElement, number: number): string {
  const text = textOfNumber(input.type, number, stepRangeOf(input)!.step);
  if (input.type === "number" || input.type === "range") return text;
  return text
    .replace(/^(\d+)-W(\d\d)$/, "Week $2, $1")
    .replace(/^(\d+)-(\d\d)$/, (_, year, month) => `${MONTHS[month - 1]} ${year}`)
    .replace(/^(\d+)-(\d\d)-(\d\d)/, "$2/$3/$1")
    .replace("T", ", ")
    .replace(/(\d\d)(:.*)$/, (_, hour, rest) => `${hour % 12 || 12}${rest}\u202f${hour < 12 ? "AM" : "PM"}`);
}

function rangeMessage(input: HTMLInputElement, isTooLow: boolean): string {
  const { min, max } = stepRangeOf(input)!;
  const limit = shown(input, isTooLow ? min : max);
  if (input.type === "time" && min > max) return `Value must be between ${limit} and ${shown(input, max)}.`;
  if (min === max) return `Value must be ${limit}.`;
  if (input.type === "number") return `Value must be ${isTooLow ? "greater" : "less"} than or equal to ${limit}.`;
  return `Value must be ${limit} or ${isTooLow ? "later" : "earlier"}.`;
}

function stepMessage(input: HTMLInputElement): string {
  const { parse, base, step, min, max } = stepRangeOf(input)!;
  const below = Math.floor((parse(input.value) - base) / step);
  const [first, second] = [below, below + 1]
    .map((count) => addSteps(base, count, step))
    .filter((each) => !(each < min || each > max))
    .map((each) => shown(input, each));
  const advice = second
    ? ` The two nearest valid values are ${first} and ${second}.`
    : first
      ? ` The nearest valid value is ${first}.`
      : "";
  return `Please enter a valid value.${advice}`;
}

const characters = (count: number): string => `${count} character${count === 1 ? "" : "s"}`;

const lengthMessage = (verb: string, limit: string, { value }: HTMLInputElement): string =>
  `Please ${verb} this text to ${limit} (you are currently using ${characters(value.length)}).`;

const MESSAGES: Partial<Record<Fault, (control: HTMLInputElement) => string>> = {
  badInput: ({ type }) =>
    type === "number"
      ? "Please enter a number."
      : "Please enter a valid value. The field is incomplete or has an invalid date.",
  valueMissing: ({ type, multiple }) =>
    type === "file" && multiple ? "Please select one or more files." : (MISSING[type] ?? "Please fill out this field."),
  typeMismatch: (input) => (input.type === "url" ? "Please enter a URL." : emailMessage(input)),
  patternMismatch: () => "Please match the requested format.",
  tooLong: (field) => lengthMessage("shorten", `${field.maxLength} characters or less`, field),
  tooShort: (field) => lengthMessage("lengthen", `${field.minLength} characters or more`, field),
  rangeUnderflow: (input) => rangeMessage(input, true),
  rangeOverflow: (input) => rangeMessage(input, false),
  stepMismatch: stepMessage,
};

export function validationMessageOf(control: Element): string {
  const [fault] = willValidate(control) ? faultsOf(control) : [];
  return fault ? (declaredFaults.get(control)?.message ?? MESSAGES[fault]!(control as HTMLInputElement)) : "";
}
