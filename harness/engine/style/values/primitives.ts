// The types that the standards define in prose: numbers, colours, names and strings.

import { serializeIdentifier, serializeNumber, serializeString } from "../syntax/serialize.js";
import { functionOf, isInteger, keywordOf, textOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import { serializeColor } from "./color-spaces.js";
import { parseColor } from "./color.js";
import { single, type Matcher, type Piece } from "./grammar.js";
import { LARGEST } from "./lengths.js";
import { isAmount, parseMath, serializeMath, simplify, typeOf } from "./math.js";
import { canonical, quantityOf, type Amount, type Quantity, type ValueContext } from "./units.js";

export const isCssWideKeyword = (text: string): boolean => /^(inherit|initial|unset|revert(-layer)?)$/i.test(text);

/** A computed number keeps more digits than CSSOM shows, since layout goes on from it. */
export const precise = (value: number): string => String(Number(value.toFixed(6)));

interface NumericType {
  quantity: Quantity;
  takesPercentage?: boolean;
  isWhole?: boolean;
}

const NUMERIC_TYPES: Record<string, NumericType | undefined> = {
  number: { quantity: "number" },
  integer: { quantity: "number", isWhole: true },
  percentage: { quantity: "percentage" },
  length: { quantity: "length" },
  "length-percentage": { quantity: "length", takesPercentage: true },
  angle: { quantity: "angle" },
  "angle-percentage": { quantity: "angle", takesPercentage: true },
  time: { quantity: "time" },
  frequency: { quantity: "frequency" },
  resolution: { quantity: "resolution" },
  flex: { quantity: "flex" },
};

function numeric({ quantity, takesPercentage, isWhole }: NumericType, low: number, high: number): Matcher {
  const computed = ({ value, unit }: Amount): string => {
    const bounded = Math.max(low, -LARGEST, Math.min(value || 0, high, quantity === "length" ? LARGEST : 2 ** 31 - 1));
    return precise(isWhole ? Math.round(bounded) : bounded) + unit;
  };
  function plain(token: Token): Piece | undefined {
    const amount = { value: token.number, unit: token.value || (quantity === "length" && !token.number ? "px" : "") };
    const fits = quantityOf(amount.unit) === quantity || (takesPercentage && amount.unit === "%");
    if (!fits || (isWhole && !isInteger(token)) || amount.value < low || amount.value > high) return undefined;
    const text = (isWhole ? amount.value : serializeNumber(amount.value)) + amount.unit;
    const isFinal = canonical(amount, { pixelsPer: () => NaN }).unit === amount.unit && computed(amount) === text;
    return isFinal ? { text } : { text, compute: (context) => computed(canonical(amount, context)) };
  }
  return single((token) => {
    if (token.type === "number") return plain(token);
    const term = parseMath(token);
    if (!term || typeOf(term, takesPercentage ? quantity : "percentage") !== quantity) return undefined;
    const compute = (context: ValueContext): string => {
      const result = simplify(term, (amount) => canonical(amount, context));
      return isAmount(result) ? computed(result) : serializeMath(result, precise);
    };
    return { text: serializeMath(simplify(term, canonical), serializeNumber), compute };
  });
}

function color(token: Token): Piece | undefined {
  const value = parseColor(token);
  // The keyword is inherited as it is, and stands for each element's own colour.
  if (!value || value.text === "currentcolor") return value && { text: value.text };
  return { text: value.text, compute: (context) => serializeColor(value.resolve(context)) };
}

/** The address in `url(a)` or `url("a")`. */
export function urlOf(token: Token | undefined): string | undefined {
  if (token?.type === "url") return token.value;
  const [address, excess] = functionOf(token) === "url" ? withoutSpaces(token!.children) : [];
  return address?.type === "string" && !excess ? address.value : undefined;
}

function url(token: Token): Piece | undefined {
  const address = urlOf(token);
  return address === undefined ? undefined : { text: `url(${serializeString(address)})` };
}

const name = (accepts: (token: Token) => boolean): Matcher =>
  single((token) =>
    token.type === "ident" && accepts(token) ? { text: serializeIdentifier(token.value) } : undefined,
  );

const rest: Matcher = (tokens, at) =>
  at < tokens.length
    ? [{ end: tokens.length, pieces: [{ text: textOf(tokens.slice(at), " ").replaceAll(" ,", ",") }] }]
    : [];

const dashed = name(({ value }) => value.startsWith("--"));

const OTHER_TYPES: Record<string, Matcher | undefined> = {
  color: single(color),
  url: single(url),
  string: single((token) => (token.type === "string" ? { text: serializeString(token.value) } : undefined)),
  zero: single(({ number, value }) => (number === 0 && !value ? { text: "0deg" } : undefined)),
  ident: name(() => true),
  "custom-ident": name((token) => !isCssWideKeyword(token.value) && keywordOf(token) !== "default"),
  "dashed-ident": dashed,
  "custom-property-name": dashed,
  "declaration-value": rest,
  "any-value": rest,
};

/** Undefined for a type that has a grammar. */
export function primitiveOf(type: string, low = -Infinity, high = Infinity): Matcher | undefined {
  const numericType = NUMERIC_TYPES[type];
  return numericType ? numeric(numericType, low, high) : OTHER_TYPES[type];
}
