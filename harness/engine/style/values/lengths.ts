// Computed values as numbers, for layout.

import { memoized } from "../syntax/memo.js";
import { splitOutside } from "../syntax/scan.js";
import { tokensOf } from "../syntax/tokens.js";
import { isAmount, parseMath, simplify, type Term } from "./math.js";
import { canonical } from "./units.js";

/** Pixels, or a function of what a percentage refers to. */
export type Length = number | ((base: number) => number);

/** The largest length that Chromium lays out. */
export const LARGEST = 2 ** 25;

const PLAIN = /^(-?[\d.]+)(px|%)?$/;

function evaluate(term: Term, base: number): number {
  const result = simplify(term, (amount) =>
    amount.unit === "%" ? { value: (amount.value * base) / 100, unit: "px" } : canonical(amount),
  );
  const isKnown = isAmount(result) && /^(|px|deg|s)$/.test(result.unit);
  return isKnown ? Math.max(-LARGEST, Math.min(result.value, LARGEST)) : NaN;
}

/** Reads pixels, percentages, plain numbers, degrees, seconds and their arithmetic. Null for anything else. */
export const parseLength: (text: string) => Length | null = memoized(5000, (text) => {
  const [, number, unit] = PLAIN.exec(text) ?? [];
  if (number) return unit === "%" ? (base) => (Number(number) * base) / 100 : Number(number);
  const [token, excess] = tokensOf(text.trim());
  if (!token || excess) return null;
  const term = token.type === "number" ? { value: token.number, unit: token.value } : parseMath(token);
  if (!term || Number.isNaN(evaluate(term, 100))) return null;
  return text.includes("%") ? (base) => evaluate(term, base) : evaluate(term, 0);
});

export const resolve = (length: Length, base: number): number => (typeof length === "number" ? length : length(base));

/** A computed list of times. */
export const millisecondsOf = (list: string): number[] =>
  splitOutside(list, ",").map((time) => Math.round(resolve(parseLength(time) ?? 0, 0) * 1e6) / 1000);
