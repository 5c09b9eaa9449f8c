// A parsed selector, with its specificity and its serialisation.

import { serializeIdentifier, serializeString } from "../syntax/serialize.js";

export interface Namespace {
  /** Undefined for any namespace, and null for none. */
  uri: string | null | undefined;
  /** As CSSOM writes it, with its bar. */
  prefix: string;
}

export interface Pseudo {
  type: "pseudo-class" | "pseudo-element";
  name: string;
  list?: SelectorList;
  /** The `a` and `b` of `an+b`. */
  formula?: [step: number, first: number];
  /** The names that it is given, as in `:lang(en)` or `::part(a b)`. */
  names?: string[];
}

export interface Attribute {
  type: "attribute";
  name: string;
  namespace: Namespace;
  /** Empty if it only has to be there. */
  operator: string;
  value: string;
  flag: string;
}

export type Simple =
  | Pseudo
  | Attribute
  | { type: "tag"; name: string; namespace: Namespace }
  | { type: "id" | "class"; name: string }
  /** `&`. Outside a style rule it has no list, and is the scoping root. */
  | { type: "nesting"; list?: SelectorList; isImplied?: boolean }
  /** The element that the enclosing `:has()` is asked of. */
  | { type: "anchor" };

export type Combinator = " " | ">" | "+" | "~";

export interface Compound {
  /** What joins it to the compound before it. */
  combinator: Combinator;
  parts: Simple[];
}

export type Selector = readonly Compound[];
export type SelectorList = readonly Selector[];

export const isSideways = (combinator: Combinator | undefined): boolean => combinator === "+" || combinator === "~";

export const argumentsOf = (part: Simple): SelectorList => ("list" in part && part.list) || [];

export const isPseudoClass = (part: Simple, names: RegExp): boolean =>
  part.type === "pseudo-class" && names.test(part.name);

/** It matches if one of its arguments does. */
export const isChoice = (part: Simple): boolean =>
  part.type === "nesting" ? part.list !== undefined : isPseudoClass(part, /^(is|where|-webkit-any)$/);

export const somePart = (list: SelectorList, test: (part: Simple) => boolean): boolean =>
  list.some((selector) =>
    selector.some(({ parts }) => parts.some((part) => test(part) || somePart(argumentsOf(part), test))),
  );

const [ID, CLASS, TAG] = [1e6, 1e3, 1];

function weightOf(part: Simple): number {
  const inner = Math.max(0, ...argumentsOf(part).map(specificityOf));
  switch (part.type) {
    case "id":
      return ID;
    case "tag":
      return part.name === "*" ? 0 : TAG;
    case "pseudo-element":
      return TAG + inner;
    case "pseudo-class":
      return part.name === "where" ? 0 : /^(is|not|has)$/.test(part.name) ? inner : CLASS + inner;
    default:
      return part.type === "class" || part.type === "attribute" ? CLASS : inner;
  }
}

export const specificityOf = (selector: Selector): number =>
  selector.reduce((sum, { parts }) => parts.reduce((own, part) => own + weightOf(part), sum), 0);

function serializeFormula([step, first]: [number, number]): string {
  if (!step) return String(first);
  return `${step === 1 ? "" : step === -1 ? "-" : step}n${first > 0 ? "+" : ""}${first || ""}`;
}

function serializePseudo({ type, name, list, formula, names }: Pseudo): string {
  const selectors = list && serializeSelectors(list);
  const words = names
    ?.map((each) => (each === "*" ? each : serializeIdentifier(each)))
    .join(name === "part" ? " " : ", ");
  const argument = formula ? serializeFormula(formula) + (selectors ? ` of ${selectors}` : "") : (selectors ?? words);
  return `${type === "pseudo-class" ? ":" : "::"}${serializeIdentifier(name)}${argument === undefined ? "" : `(${argument})`}`;
}

function serializePart(part: Simple, isAlone: boolean): string {
  switch (part.type) {
    case "tag":
      if (part.name !== "*") return part.namespace.prefix + serializeIdentifier(part.name);
      return isAlone || part.namespace.prefix ? `${part.namespace.prefix}*` : "";
    case "id":
    case "class":
      return (part.type === "id" ? "#" : ".") + serializeIdentifier(part.name);
    case "attribute": {
      const test = part.operator && part.operator + serializeString(part.value) + (part.flag && ` ${part.flag}`);
      return `[${part.namespace.prefix}${serializeIdentifier(part.name)}${test}]`;
    }
    case "nesting":
      return part.isImplied && !part.list ? "" : "&";
    case "anchor":
      return "";
    default:
      return serializePseudo(part);
  }
}

function serializeSelector(selector: Selector): string {
  const compounds = selector.map(({ combinator, parts }) => {
    const text = parts.map((part) => serializePart(part, parts.length === 1)).join("");
    return combinator === " " ? text : `${combinator} ${text}`;
  });
  return compounds.filter(Boolean).join(" ");
}

export const serializeSelectors = (list: SelectorList): string => list.map(serializeSelector).join(", ");
