// The rules by which a computed value depends on another property, or on the parent's.

import { SIDES } from "../properties/table.js";
import { parseLength, resolve } from "../values/lengths.js";
import { precise } from "../values/primitives.js";

/** What the rules ask of a style. */
export interface Adjusted {
  readonly fontSize: number;
  /** It is the root, or a flex or grid item. */
  readonly mustBeBlock: boolean;
  get(name: string): string;
  /** A computed value before its adjustment. */
  unadjusted(name: string): string;
}

const BLOCK_FORMS: Record<string, string | undefined> = {
  "-webkit-inline-box": "-webkit-box",
  "inline list-item": "list-item",
  ruby: "block ruby",
};

function blockified(display: string): string {
  if (/^(inline|inline-block|table-.*|ruby-text)$/.test(display)) return "block";
  return BLOCK_FORMS[display] ?? display.replace("inline-", "");
}

const isOutOfFlow = (style: Adjusted): boolean => /^(absolute|fixed)$/.test(style.get("position"));
const scrolls = (overflow: string): boolean => overflow !== "visible" && overflow !== "clip";
const pixelsOf = (value: string, base: number): number => resolve(parseLength(value) ?? 0, base);

type Adjustment = (value: string, style: Adjusted) => string;

/** An axis cannot stay visible if the other one scrolls. */
const overflowBeside =
  (other: string): Adjustment =>
  (value, style) =>
    scrolls(value) || !scrolls(style.unadjusted(other)) ? value : value === "clip" ? "hidden" : "auto";

/** A line is a whole number of pixels wide, and at least one. */
function snapped(width: string): string {
  const pixels = pixelsOf(width, 0);
  return `${pixels > 0 ? Math.max(1, Math.floor(pixels)) : 0}px`;
}

const borderWidth =
  (side: string): Adjustment =>
  (value, style) =>
    /^(none|hidden)$/.test(style.get(`border-${side}-style`)) ? "0px" : snapped(value);

export const ADJUSTMENTS = new Map<string, Adjustment>([
  [
    "display",
    (value, style) =>
      style.mustBeBlock || isOutOfFlow(style) || style.get("float") !== "none" ? blockified(value) : value,
  ],
  ["float", (value, style) => (value !== "none" && isOutOfFlow(style) ? "none" : value)],
  ["overflow-x", overflowBeside("overflow-y")],
  ["overflow-y", overflowBeside("overflow-x")],
  ["outline-width", snapped],
  ["line-height", (value, style) => (value.includes("%") ? `${precise(pixelsOf(value, style.fontSize))}px` : value)],
  ...SIDES.map((side): [string, Adjustment] => [`border-${side}-width`, borderWidth(side)]),
]);

/** The keywords that are relative to the parent's value. */
export const RELATIVE_KEYWORDS = new Map<string, (inherited: number) => string>([
  ["font-weight bolder", (weight) => String(weight < 350 ? 400 : weight < 550 ? 700 : Math.max(weight, 900))],
  ["font-weight lighter", (weight) => String(weight < 550 ? Math.min(weight, 100) : weight < 750 ? 400 : 700)],
  ["font-size larger", (size) => `${size * 1.2}px`],
  ["font-size smaller", (size) => `${size / 1.2}px`],
]);
