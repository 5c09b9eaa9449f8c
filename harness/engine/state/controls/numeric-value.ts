// The number behind the value of a number, range, date or time field, and how a script steps it.

import { isOffStep, type StepRange, tidy } from "./step-range.js";

const DAY = 86_400_000;

/** An instant as "2024-01-09T00:01:01.500", or "" outside the years that a field can hold. */
function isoOf(time: number): string {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  return year >= 1 ? String(year).padStart(4, "0") + date.toISOString().slice(-20, -1) : "";
}

const dateOf = (time: number): string => isoOf(time).slice(0, -13);

/** Seconds and their fractions are written if the time has them, or if a step can reach them. */
function timeOf(time: number, step: number): string {
  const text = isoOf(((Math.floor(time) % DAY) + DAY) % DAY).slice(11);
  return step % 1000 ? text : text.replace(step % 60_000 ? /\.000$/ : /(?::00)?\.000$/, "");
}

/** A week belongs to the year of its Thursday. */
function weekOf(time: number): string {
  const day = Math.floor(time / DAY);
  const thursday = new Date((day - ((((day + 3) % 7) + 7) % 7) + 3) * DAY);
  const newYear = new Date(thursday).setUTCMonth(0, 1);
  const week = Math.floor((thursday.getTime() - newYear) / (7 * DAY)) + 1;
  return `${dateOf(thursday.getTime()).slice(0, -6)}-W${String(week).padStart(2, "0")}`;
}

const WRITERS: Record<string, (number: number, step: number) => string> = {
  date: dateOf,
  month: (months) => dateOf(Date.UTC(1970, Math.round(months))).slice(0, -3),
  week: weekOf,
  time: timeOf,
  "datetime-local": (time, step) => `${dateOf(Math.round(time))}T${timeOf(Math.round(time), step)}`,
};

/** The value for a number in a field of this type. If there is none, it is a text that the field refuses. */
export const textOfNumber = (type: string, number: number, step: number): string =>
  Number.isNaN(number) ? "" : (WRITERS[type] ?? String)(number, step);

/** The number after `stepUp(count)`, or nothing if the value stays. An empty field counts as zero. */
export function stepBy(type: string, range: StepRange, current: number, count: number): number | undefined {
  const { step, base } = range;
  const limit = (given: number, otherwise: number) => (Number.isNaN(given) ? otherwise : given);
  const stepsTo = (number: number) => Math.round(((number - base) / step) * 1e9) / 1e9;
  const lowest = Math.ceil(stepsTo(limit(range.min, type === "time" ? 0 : -Infinity)));
  const highest = Math.floor(stepsTo(limit(range.max, type === "time" ? DAY - 1 : Infinity)));
  if (lowest > highest) return undefined;

  const from = current || 0;
  // From between two steps, reaching the next one counts as a step.
  const round = count === 0 || !isOffStep(range, from) ? Number : count > 0 ? Math.floor : Math.ceil;
  const steps = Math.min(Math.max(round(stepsTo(from)) + count, lowest), highest);
  const next = steps === stepsTo(from) ? from : addSteps(base, steps, step);
  return (next - current) * count < 0 ? undefined : next;
}

function decimalsOf(number: number): number {
  const [digits, exponent] = number.toExponential().split("e");
  return Math.min(100, Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent)));
}

/** Adds as decimals do: steps such as 0.1 are not exact in binary. */
export function addSteps(base: number, count: number, step: number): number {
  return tidy(Number((base + count * step).toFixed(Math.max(decimalsOf(base), decimalsOf(step)))));
}
