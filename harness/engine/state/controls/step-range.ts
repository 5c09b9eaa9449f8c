// The numbers behind number, range, date and time fields, and their limits.

const DAY = 86_400_000;
const NUMBER = /^-?(?:\d+|\d*\.\d+)(?:e[-+]?\d+)?$/i;

const parseNumber = (text: string): number => (NUMBER.test(text) && Number.isFinite(+text) ? +text : NaN);

const utc = (pattern: RegExp, complete: (text: string) => string) => (text: string) =>
  pattern.test(text)
    ? Date.parse(complete(text.replace(/^(\d{5,6})-/, (_, year) => `+${year.padStart(6, "0")}-`)))
    : NaN;

function parseMonth(text: string): number {
  const [, year, month] = /^(\d{4,})-(\d\d)$/.exec(text) ?? [];
  return (Number(year) - 1970) * 12 + Number(month) - 1;
}

function parseWeek(text: string): number {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(text) ?? [];
  const fourth = new Date(Date.UTC(Number(year), 0, 4));
  return fourth.getTime() + ((Number(week) - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * DAY;
}

/** For each type: how its text becomes a number, its default step, the size of a step of 1, and where steps start. */
const SCALES: Record<string, [parse: (text: string) => number, step: number, unit: number, base?: number]> = {
  number: [parseNumber, 1, 1],
  range: [parseNumber, 1, 1],
  date: [utc(/^\d{4,}-\d\d-\d\d$/, (text) => `${text}T00:00Z`), 1, DAY],
  time: [utc(/^\d\d:\d\d/, (text) => `1970-01-01T${text}Z`), 60, 1000],
  "datetime-local": [utc(/^\d{4,}-\d\d-\d\d[T ]\d\d:\d\d/, (text) => `${text.replace(" ", "T")}Z`), 60, 1000],
  month: [parseMonth, 1, 1],
  week: [parseWeek, 1, 7 * DAY, -3 * DAY],
};

/** A limit that is not set is NaN, and so is `step="any"`. */
export interface StepRange {
  parse(text: string): number;
  min: number;
  max: number;
  step: number;
  base: number;
}

const firstNumber = (...numbers: number[]): number => numbers.find((number) => !Number.isNaN(number)) ?? NaN;

/** A date steps by whole days, weeks or months, and a time by whole milliseconds. */
function wholeStep(type: string, step: number, unit: number): number {
  if (type === "number" || type === "range") return step;
  return type.includes("time") ? Math.max(1, Math.round(step * unit)) : Math.max(1, Math.round(step)) * unit;
}

export function stepRangeOf(input: HTMLInputElement): StepRange | undefined {
  if (!Object.hasOwn(SCALES, input.type)) return;
  const [parse, defaultStep, unit, defaultBase = 0] = SCALES[input.type]!;
  const read = (name: string): number => parse(input.getAttribute(name) ?? "");
  const stepText = input.getAttribute("step") ?? "";
  const given = parseNumber(stepText) > 0 ? +stepText : defaultStep;
  const step = stepText.toLowerCase() === "any" ? NaN : wholeStep(input.type, given, unit);
  const base = firstNumber(read("min"), read("value"), defaultBase);
  if (input.type !== "range") return { parse, min: read("min"), max: read("max"), step, base };
  const min = firstNumber(read("min"), 0);
  return { parse, min, max: Math.max(min, firstNumber(read("max"), 100)), step, base };
}

/** Drops the noise of binary fractions: Chromium counts in decimal, where 0.1 + 0.2 is 0.3. */
export const tidy = (number: number): number => Number(number.toPrecision(15));

export function isOffStep({ step, base }: StepRange, value: number): boolean {
  const steps = (value - base) / step;
  return Math.abs(steps - Math.round(steps)) > 2 ** -24 && Math.abs(steps) < 2 ** 52;
}

/** The nearest value that a slider can have. */
export function snap({ min, max, step, base }: StepRange, value: number): number {
  const within = Math.min(max, Math.max(min, Number.isNaN(value) ? tidy((min + max) / 2) : value));
  if (Number.isNaN(step)) return within;
  const decimals = Math.min(
    20,
    Math.max(0, 14 - Math.floor(Math.log10(Math.max(Math.abs(base), Math.abs(within), step)))),
  );
  const at = (steps: number): number => Number((base + steps * step).toFixed(decimals));
  const steps = Math.round(tidy((within - base) / step));
  return [steps, steps - 1, steps + 1].map(at).find((each) => each >= min && each <= max) ?? within;
}
