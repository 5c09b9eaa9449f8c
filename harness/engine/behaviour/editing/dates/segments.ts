// The parts of a date or time field in en-US: which there are, their ranges, and the value that they make.

import { LAST_YEAR, sanitize } from "../../../state/controls/sanitize.js";

export type Part = "year" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond" | "half";

/** Hours run from 1 to 12, and `half` is 1 for AM and 2 for PM. */
export type Parts = Partial<Record<Part, number>>;

export interface Segment {
  part: Part;
  /** What the arrow keys cycle through. Typing may go beyond it. */
  min: number;
  max: number;
  step: number;
  stepBase: number;

  /** For a segment that shows words. */
  names?: string[];
}

export const LIMITS: Record<Part, [min: number, max: number]> = {
  year: [1, LAST_YEAR],
  month: [1, 12],
  week: [1, 53],
  day: [1, 31],
  hour: [1, 12],
  minute: [0, 59],
  second: [0, 59],
  millisecond: [0, 999],
  half: [1, 2],
};

const MONTHS = "january february march april may june july august september october november december".split(" ");

const DATE_PARTS: Record<string, Part[]> = {
  date: ["month", "day", "year"],
  "datetime-local": ["month", "day", "year"],
  month: ["month", "year"],
  week: ["week", "year"],
  time: [],
};

/** Each part of a time, with the milliseconds in one of it and in one turn of it. */
const CLOCK: [Part, unit: number, turn: number][] = [
  ["hour", 3_600_000, 43_200_000],
  ["minute", 60_000, 3_600_000],
  ["second", 1000, 60_000],
  ["millisecond", 1, 1000],
];

const VALUE =
  /^(?:(?<year>\d{4,})-(?:W(?<week>\d\d)|(?<month>\d\d)(?:-(?<day>\d\d))?))?T?(?:(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<millisecond>\d+))?)?)?$/;

export function partsOf(value: string): Parts {
  const parts: Parts = {};
  for (const [part, digits] of Object.entries(VALUE.exec(value)?.groups ?? {})) {
    if (digits) parts[part as Part] = Number(part === "millisecond" ? digits.padEnd(3, "0") : digits);
  }
  if (parts.hour === undefined) return parts;
  return { second: 0, millisecond: 0, ...parts, hour: parts.hour % 12 || 12, half: parts.hour < 12 ? 1 : 2 };
}

const hourOfDay = ({ hour = 0, half = 1 }: Parts): number => (hour % 12) + (half - 1) * 12;

export function valueOf(element: HTMLInputElement, segments: Segment[], parts: Parts): string {
  if (segments.some(({ part }) => parts[part] === undefined)) return "";
  const has = (wanted: Part) => segments.some(({ part }) => part === wanted);
  const write = (prefix: string, part: Part, width = 2) =>
    has(part) ? prefix + String(parts[part]).padStart(width, "0") : "";
  const date = write("", "year", 4) + write("-W", "week") + write("-", "month") + write("-", "day");
  if (!has("hour")) return sanitize(element, date);
  const rest = write(":", "minute") + write(":", "second") + write(".", "millisecond", 3);
  return sanitize(element, `${date && `${date}T`}${String(hourOfDay(parts)).padStart(2, "0")}${rest}`);
}

const segmentFor = (part: Part): Segment => ({
  part,
  min: LIMITS[part][0],
  max: LIMITS[part][1],
  step: 1,
  stepBase: 0,
});

function clockSegments(element: HTMLInputElement, current: Parts, min: Parts): Segment[] {
  const step = Number(element.getAttribute("step")) > 0 ? Number(element.getAttribute("step")) * 1000 : 60_000;

  const needs = (part: Part, turn: number) => Boolean(current[part] || min[part] || step % turn);
  const count = needs("millisecond", 1000) ? 4 : needs("second", 60_000) ? 3 : 2;
  const segments = CLOCK.slice(0, count).map(([part, unit, turn]): Segment => {
    const stepBase = min[part] ?? 0;
    const own = step % turn === 0 ? turn : step;

    const stepping = turn % own === 0 && own % unit === 0 && { step: own / unit, stepBase };
    return { ...segmentFor(part), ...stepping };
  });
  return [...segments, { ...segmentFor("half"), names: ["am", "pm"] }];
}

const BY_SIGNIFICANCE: Part[] = ["year", "month", "week", "day", "half", "hour", "minute", "second", "millisecond"];

/** From the year down, `min` and `max` narrow each segment for as long as they agree on the ones above it. */
function narrow(segments: Segment[], min: Parts, max: Parts): void {
  for (const part of BY_SIGNIFICANCE) {
    const segment = segments.find((each) => each.part === part);
    if (!segment) continue;
    const [low, high] = [min[part], max[part]];
    if (part === "year") Object.assign(segment, { min: low ?? 1, max: high ?? LAST_YEAR });
    if (low === undefined || high === undefined || low > high) return;
    if (part !== "half") Object.assign(segment, { min: low, max: high });
    if (low !== high) return;
  }
}

export function segmentsOf(element: HTMLInputElement, current: Parts): Segment[] {
  const [min, max] = ["min", "max"].map((name) => partsOf(sanitize(element, element.getAttribute(name) ?? "")));
  const segments = DATE_PARTS[element.type].map(segmentFor);
  if (element.type === "month") segments[0].names = MONTHS;
  if (element.type.includes("time")) segments.push(...clockSegments(element, current, min));
  narrow(segments, min, max);
  return segments;
}
