// `calc()` and the other functions of CSS Values: parsing, types, simplification and serialisation.

import { functionOf, isDelim, keywordOf, splitAt, withoutSpaces, type Token } from "../syntax/tokens.js";
import { quantityOf, type Amount, type Quantity } from "./units.js";

/** `name` is a function's, or `+`, `*` or `/` for a sum, a product and a reciprocal. */
interface Call {
  name: string;
  terms: Term[];
}

/** A length that only layout knows, such as `anchor(top)`. */
interface Unknown {
  text: string;
}

export type Term = Amount | Call | Unknown;

export const isAmount = (term: Term): term is Amount => "unit" in term;
const isCall = (term: Term, name?: string): term is Call => "name" in term && (!name || term.name === name);

const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
const rounding =
  (round: (value: number) => number) =>
  (value: number, step = 1): number =>
    round(value / step) * step;

/** What each function gives (its arguments' type, unless one is named), and how. Angles arrive in radians. */
const FUNCTIONS: Record<string, [apply: (...values: number[]) => number, gives?: "number" | "angle"]> = {
  min: [Math.min],
  max: [Math.max],
  clamp: [(low, value, high) => Math.max(low, Math.min(value, high))],
  abs: [Math.abs],
  hypot: [Math.hypot],
  mod: [(value, step) => value - Math.floor(value / step) * step],
  rem: [(value, step) => value % step],
  round: [rounding(Math.round)],
  "round up": [rounding(Math.ceil)],
  "round down": [rounding(Math.floor)],
  "round to-zero": [rounding(Math.trunc)],
  sign: [Math.sign, "number"],
  pow: [Math.pow, "number"],
  sqrt: [Math.sqrt, "number"],
  exp: [Math.exp, "number"],
  log: [(value, base = Math.E) => Math.log(value) / Math.log(base), "number"],
  sin: [Math.sin, "number"],
  cos: [Math.cos, "number"],
  tan: [Math.tan, "number"],
  asin: [Math.asin, "angle"],
  acos: [Math.acos, "angle"],
  atan: [Math.atan, "angle"],
  atan2: [Math.atan2, "angle"],
};

const CONSTANTS = new Map(
  Object.entries({ pi: Math.PI, e: Math.E, infinity: Infinity, "-infinity": -Infinity, nan: NaN }),
);
const MINUS_ONE: Amount = { value: -1, unit: "" };

/** The numbers that keywords stand for, such as the channels of a relative colour. */
export type Keywords = ReadonlyMap<string, number>;

function operandOf(token: Token | undefined, keywords?: Keywords): Term | undefined {
  if (token?.type === "number") return { value: token.number, unit: token.value };
  if (token?.type === "block") return token.value === "(" ? sumOf(token.children, keywords) : undefined;
  if (/^anchor(-size)?$/.test(functionOf(token))) return { text: token!.text };
  const value = keywords?.get(keywordOf(token)) ?? CONSTANTS.get(keywordOf(token));
  return value === undefined ? token && parseMath(token, keywords) : { value, unit: "" };
}

function sumOf(spaced: readonly Token[], keywords?: Keywords): Term | undefined {
  const isSign = (token: Token): boolean => isDelim(token, "+") || isDelim(token, "-");
  if (
    spaced.some((token, at) => isSign(token) && (spaced[at - 1]?.type !== "space" || spaced[at + 1]?.type !== "space"))
  )
    return undefined;
  const tokens = withoutSpaces(spaced);
  const products: Term[][] = [];
  for (let at = 0; at <= tokens.length; at += 2) {
    const operand = operandOf(tokens[at], keywords);
    const operator = at === 0 ? "+" : tokens[at - 1].text;
    if (!operand || !/^[-+*/]$/.test(operator)) return undefined;
    if (operator === "+") products.push([operand]);
    else if (operator === "-") products.push([MINUS_ONE, operand]);
    else products.at(-1)!.push(operator === "*" ? operand : { name: "/", terms: [operand] });
  }
  const terms = products.map((factors) => (factors.length > 1 ? { name: "*", terms: factors } : factors[0]));
  return terms.length > 1 ? { name: "+", terms } : terms[0];
}

/** Undefined unless the token is a well-formed math function. */
export function parseMath(token: Token, keywords?: Keywords): Term | undefined {
  let name = functionOf(token);
  if (name === "calc" || name === "-webkit-calc") return sumOf(token.children, keywords);
  if (!Object.hasOwn(FUNCTIONS, name)) return undefined;
  const lists = splitAt(token.children, ",");
  const strategy = name === "round" ? keywordOf(withoutSpaces(lists[0])[0]) : "";
  if (/^(nearest|up|down|to-zero)$/.test(strategy)) {
    lists.shift();
    if (strategy !== "nearest") name += ` ${strategy}`;
  }
  const terms = lists.map((list) => sumOf(list, keywords));
  const isComplete = terms.length > 0 && (name !== "clamp" || terms.length === 3) && !terms.includes(undefined);
  return isComplete ? { name, terms: terms as Term[] } : undefined;
}

/** Undefined if the term mixes quantities that cannot be mixed. A percentage counts as `percentage`. */
export function typeOf(term: Term, percentage: Quantity): Quantity | undefined {
  if (isAmount(term)) return term.unit === "%" ? percentage : quantityOf(term.unit);
  if (!isCall(term)) return "length";
  const typesOf = (terms: Term[]): (Quantity | undefined)[] => terms.map((each) => typeOf(each, percentage));
  if (term.name === "*") {
    const dimensionsOf = (terms: Term[]) => typesOf(terms).filter((type) => type !== "number");
    const above = dimensionsOf(term.terms.filter((each) => !isCall(each, "/")));
    for (const type of dimensionsOf(term.terms.filter((each) => isCall(each, "/")))) {
      if (!type || !above.includes(type)) return undefined;
      above.splice(above.indexOf(type), 1);
    }
    return above.length > 1 ? undefined : above.length ? above[0] : "number";
  }
  const [first, ...rest] = typesOf(term.terms);
  return first && rest.every((type) => type === first) ? (FUNCTIONS[term.name]?.[1] ?? first) : undefined;
}

function added(terms: Term[]): Term {
  const flat = terms.flatMap((term) => (isCall(term, "+") ? term.terms : term));
  const sums = new Map<string, number>();
  for (const { unit, value } of flat.filter(isAmount)) sums.set(unit, (sums.get(unit) ?? 0) + value);
  const amounts = [...sums.keys()].sort().map((unit) => ({ unit, value: sums.get(unit)! }));
  const all = [...amounts, ...flat.filter((term) => !isAmount(term))];
  return all.length > 1 ? { name: "+", terms: all } : all[0];
}

function multiplied(terms: Term[]): Term {
  let factor = 1;
  const rest: Term[] = [];
  for (const term of terms.flatMap((each) => (isCall(each, "*") ? each.terms : each))) {
    const divisor = isCall(term, "/") && isAmount(term.terms[0]) ? term.terms[0] : undefined;
    const like = divisor ? rest.findIndex((other) => isAmount(other) && other.unit === divisor.unit) : -1;
    if (isAmount(term) && !term.unit) factor *= term.value;
    else if (divisor && !divisor.unit) factor /= divisor.value;
    else if (divisor && like >= 0) factor *= (rest.splice(like, 1)[0] as Amount).value / divisor.value;
    else rest.push(term);
  }
  const number = { value: factor, unit: "" };
  if (!rest.length) return number;
  if (rest.length === 1 && isAmount(rest[0])) return { value: rest[0].value * factor, unit: rest[0].unit };
  if (rest.length === 1 && isCall(rest[0], "+")) return added(rest[0].terms.map((term) => multiplied([number, term])));
  return factor === 1 && rest.length === 1 ? rest[0] : { name: "*", terms: factor === 1 ? rest : [number, ...rest] };
}

/** Works out all that can be, once `convert` has been applied to each amount. */
export function simplify(term: Term, convert: (amount: Amount) => Amount): Term {
  if (!isCall(term)) return isAmount(term) ? convert(term) : term;
  const { name } = term;
  const terms = term.terms.map((each) => simplify(each, convert));
  if (name === "+") return added(terms);
  if (name === "*") return multiplied(terms);
  if (name === "/" || !terms.every(isAmount)) return { name, terms };
  const { unit } = terms[0];
  if (!/^(|px|deg|s|dppx|hz)$/.test(unit) || terms.some((each) => each.unit !== unit)) return { name, terms };
  const [apply, gives] = FUNCTIONS[name];
  const takesRadians = unit === "deg" && /^(sin|cos|tan)$/.test(name);
  const value = apply(...terms.map((each) => (takesRadians ? each.value / toDegrees(1) : each.value)));
  return gives === "angle" ? { value: toDegrees(value), unit: "deg" } : { value, unit: gives ? "" : unit };
}

export function serializeMath(root: Term, serializeNumber: (value: number) => string): string {
  function write(term: Term, isOperand = false): string {
    if (isAmount(term)) {
      if (Number.isFinite(term.value)) return serializeNumber(term.value) + term.unit;
      return String(term.value).replace("I", "i") + (term.unit && ` * 1${term.unit}`);
    }
    if (!isCall(term)) return term.text;
    const { name, terms } = term;
    if (name === "/") return `1 / ${write(terms[0], true)}`;
    if (name !== "+" && name !== "*") {
      const [callee, ...strategy] = name.split(" ");
      return `${callee}(${[...strategy, ...terms.map((each) => write(each))].join(", ")})`;
    }
    const text = terms
      .map((each) => write(each, true))
      .join(` ${name} `)
      .replaceAll(" + -", " - ")
      .replaceAll(" * 1 / ", " / ");
    return isOperand ? `(${text})` : text;
  }
  return isCall(root) && Object.hasOwn(FUNCTIONS, root.name) ? write(root) : `calc(${write(root)})`;
}
