import { memoized } from "./memo.js";

export interface Viewport {
  width: number;
  height: number;
}

export interface UnitContext {
  viewport: Viewport;
  fontSize: number;
  rootFontSize: number;
}

/** Pixels, or a function of what a percentage refers to. */
export type Length = number | ((base: number) => number);

const ABSOLUTE: Record<string, number> = { pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 };
const OF_FONT: Record<string, number> = { em: 1, ex: 0.5, ch: 0.556, cap: 0.7, ic: 1, lh: 1.15 };
const DIMENSION = /(?<![\w.#-])([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]+)\b/g;

function pixelsPer(unit: string, { viewport, fontSize, rootFontSize }: UnitContext): number | undefined {
  if (unit in ABSOLUTE) return ABSOLUTE[unit];
  if (unit in OF_FONT) return OF_FONT[unit] * fontSize;
  if (unit[0] === "r" && unit.slice(1) in OF_FONT) return OF_FONT[unit.slice(1)] * rootFontSize;
  const side = /^(?:[sld]?v|cq)(w|h|i|b|min|max)$/.exec(unit)?.[1];
  if (side === "min" || side === "max") return Math[side](viewport.width, viewport.height) / 100;
  return side ? (side === "w" || side === "i" ? viewport.width : viewport.height) / 100 : undefined;
}

/** Rewrites every length in a value in pixels. */
export const inPixels = (value: string, context: UnitContext): string =>
  value.replace(DIMENSION, (whole, amount: string, unit: string) => {
    const factor = unit === "px" ? undefined : pixelsPer(unit, context);
    return factor === undefined ? whole : `${Number((Number(amount) * factor).toFixed(4))}px`;
  });

type Term = (base: number) => number;

const TOKEN = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[a-z%]*|[a-z-]*\(|[a-z]+|\S/g;
const SCALES: Record<string, number> = { "": 1, px: 1, deg: 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 };
const CONSTANTS: Record<string, number> = { pi: Math.PI, infinity: 2 ** 25 };
const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  "(": (value) => value,
  "calc(": (value) => value,
  "min(": Math.min,
  "max(": Math.max,
  "abs(": Math.abs,
  "clamp(": (low, value, high) => Math.max(low, Math.min(value, high)),
  "round(": (value, step = 1) => Math.round(value / step) * step,
};
const INVALID: Term = () => NaN;

function parseMath(text: string): Term {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;

  function operand(): Term {
    const token = tokens[at++] ?? "";
    if (token in CONSTANTS) return () => CONSTANTS[token];
    if (token in FUNCTIONS) {
      const terms = [sum()];
      while (tokens[at++] === ",") terms.push(sum());
      return tokens[at - 1] === ")" ? (base) => FUNCTIONS[token](...terms.map((term) => term(base))) : INVALID;
    }
    const amount = parseFloat(token);
    const unit = /[a-z%]*$/.exec(token)![0];
    return unit === "%" ? (base) => (amount * base) / 100 : () => amount * SCALES[unit];
  }

  function chain(next: () => Term, operators: Record<string, (a: number, b: number) => number>): Term {
    let result = next();
    while (tokens[at] in operators) {
      const [left, apply, right] = [result, operators[tokens[at++]], next()];
      result = (base) => apply(left(base), right(base));
    }
    return result;
  }

  const product = (): Term => chain(operand, { "*": (a, b) => a * b, "/": (a, b) => a / b });
  const sum = (): Term => chain(product, { "+": (a, b) => a + b, "-": (a, b) => a - b });
  const term = operand();
  return at === tokens.length ? term : INVALID;
}

/** Reads pixels, percentages, plain numbers, angles (as degrees) and their arithmetic. Null for anything else. */
export const parseLength: (text: string) => Length | null = memoized(5000, (text) => {
  const term = parseMath(text);
  if (Number.isNaN(term(100))) return null;
  return text.includes("%") ? term : term(0);
});

export const resolve = (length: Length, base: number): number => (typeof length === "number" ? length : length(base));
