// valueAsNumber, valueAsDate, stepUp() and stepDown(). happy-dom steps by one whatever `step`, `min` and `max` say,
// steps no date, and is a week late. jsdom drops the seconds from 10:00:00 in a field that counts them.

import { EVERY_EMULATOR, descriptorOf, replace, type Repair } from "../../adapters/patch.js";
import { stepBy, textOfNumber } from "../../state/controls/numeric-value.js";
import { stepRangeOf, type StepRange } from "../../state/controls/step-range.js";
import { windowOf } from "../../tree/nodes.js";

const WITH_DATE = new Set(["date", "month", "week", "time"]);

function refuse(input: HTMLInputElement, member: string, reason = `is of type "${input.type}"`): never {
  throw new (windowOf(input).DOMException)(`${member} does not apply: the input ${reason}.`, "InvalidStateError");
}

const rangeFor = (input: HTMLInputElement, member: string): StepRange => stepRangeOf(input) ?? refuse(input, member);

const numberIn = (input: HTMLInputElement): number => stepRangeOf(input)?.parse(input.value) ?? NaN;

/** Goes past a framework's setter on the element, as the browser's own members do. */
function setNumber(input: HTMLInputElement, number: number): void {
  const text = textOfNumber(input.type, number, stepRangeOf(input)!.step);
  descriptorOf(Object.getPrototypeOf(input), "value")!.set!.call(input, text);
}

function step(input: HTMLInputElement, member: string, count: number): void {
  const range = rangeFor(input, member);
  if (Number.isNaN(range.step)) refuse(input, member, 'has step="any"');
  const next = stepBy(input.type, range, numberIn(input), count);
  if (next !== undefined) setNumber(input, next);
}

export const numericValueRepairs: Repair = {
  for: EVERY_EMULATOR,
  prototypes(window) {
    replace(window.HTMLInputElement.prototype, {
      get valueAsNumber() {
        return numberIn(this as HTMLInputElement);
      },
      set valueAsNumber(number: number) {
        const input = this as HTMLInputElement;
        if (Math.abs(number) === Infinity) throw new TypeError("valueAsNumber must be finite, or NaN for no value.");
        rangeFor(input, "valueAsNumber");
        setNumber(input, Number(number));
      },
      get valueAsDate() {
        const input = this as HTMLInputElement;
        const number = WITH_DATE.has(input.type) ? numberIn(input) : NaN;
        return Number.isNaN(number) ? null : new Date(input.type === "month" ? Date.UTC(1970, number) : number);
      },
      set valueAsDate(date: Date | null) {
        const input = this as HTMLInputElement;
        if (date != null && typeof date.getTime !== "function")
          throw new TypeError("valueAsDate must be a Date or null.");
        if (!WITH_DATE.has(input.type)) refuse(input, "valueAsDate");
        const months = date && (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
        setNumber(input, (input.type === "month" ? months : date?.getTime()) ?? NaN);
      },
      stepUp(count = 1) {
        step(this, "stepUp()", count | 0);
      },
      stepDown(count = 1) {
        step(this, "stepDown()", -(count | 0));
      },
    });
  },
};
