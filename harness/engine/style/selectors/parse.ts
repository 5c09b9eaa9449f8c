// Reads selectors, and refuses the ones that Chromium refuses.

import { asciiLowercase } from "../../dom/idl/infra.js";
import { Memo } from "../syntax/memo.js";
import { serializeIdentifier } from "../syntax/serialize.js";
import { isDelim, isIdentifier, keywordOf, splitAt, tokensOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import { isPseudoElement, LEGACY_PSEUDO_ELEMENT, mayFollow, PSEUDO_FUNCTIONS, STRUCTURAL } from "./names.js";
import { STATES } from "./states.js";
import {
  isPseudoClass,
  somePart,
  type Attribute,
  type Combinator,
  type Compound,
  type Namespace,
  type Pseudo,
  type Selector,
  type SelectorList,
  type Simple,
} from "./syntax.js";

/** By prefix. The default namespace has the empty one. */
export type Namespaces = ReadonlyMap<string, string>;

export interface Surroundings {
  namespaces?: Namespaces;
  /** The selectors of the style rule around it. */
  parent?: SelectorList;
  /** It stands directly in `@scope`. */
  isScoped?: boolean;
}

interface Place extends Surroundings {
  isArgument?: boolean;
  isInHas?: boolean;
  mustBeCompound?: boolean;
  /** The pseudo-element that an enclosing `:is()` follows. */
  after?: string;
}

const FORMULA = /^(?:([+-]?\d*)n(?: ?([+-]) ?(\d+))?|([+-]?\d+))$/;

function parseFormula(tokens: readonly Token[]): [number, number] | undefined {
  const text = tokens.map((token) => keywordOf(token) || (token.type === "space" ? " " : token.text.toLowerCase()));
  const written = text
    .join("")
    .trim()
    .replace(/^odd$/, "2n+1")
    .replace(/^even$/, "2n");
  const [found, factor, sign = "", offset = "0", constant] = FORMULA.exec(written) ?? [];
  if (!found) return undefined;
  return constant ? [0, Number(constant)] : [Number(/\d/.test(factor) ? factor : `${factor}1`), Number(sign + offset)];
}

function parseNames(tokens: readonly Token[], kind: string): string[] | undefined {
  const words = withoutSpaces(tokens);
  const names =
    kind === "name list" ? splitAt(words, ",").map((item) => (item.length === 1 ? item[0] : undefined)) : words;
  const isName = (token: Token | undefined): boolean =>
    token?.type === "ident" || (kind === "name or *" && isDelim(token, "*"));
  const fits = names.length > 0 && (names.length === 1 || kind === "names" || kind === "name list");
  return fits && names.every(isName) ? names.map((token) => token!.value) : undefined;
}

function parseArguments(key: string, tokens: readonly Token[], outer: Place): Partial<Pseudo> | undefined {
  const kind = PSEUDO_FUNCTIONS.get(key);
  const place = { ...outer, isArgument: true };
  const listed = (list: SelectorList | undefined): Partial<Pseudo> | undefined => list && { list };
  switch (kind) {
    case undefined:
      return undefined;
    case "forgiving list":
      return { list: splitAt(tokens, ",").flatMap((item) => parseList(item, place) ?? []) };
    case "list":
      return listed(parseList(tokens, place));
    case "compound list":
    case "compound": {
      const list = parseList(tokens, { ...place, mustBeCompound: true });
      return kind === "compound" && list?.length !== 1 ? undefined : listed(list);
    }
    case "relative list":
      if (place.isInHas || place.mustBeCompound) return undefined;
      return listed(parseList(tokens, { ...place, isInHas: true }, () => ({ type: "anchor" })));
    case "formula":
    case "formula of": {
      const of = kind === "formula" ? -1 : tokens.findIndex((token) => keywordOf(token) === "of");
      const formula = parseFormula(of < 0 ? tokens : tokens.slice(0, of));
      const list = of < 0 ? undefined : parseList(tokens.slice(of + 1), place);
      return formula && (of < 0 || list) ? { formula, list } : undefined;
    }
    default: {
      const names = parseNames(tokens, kind);
      return names && { names };
    }
  }
}

function parsePseudo(token: Token | undefined, hasTwoColons: boolean, place: Place): Pseudo | undefined {
  if (token?.type !== "ident" && token?.type !== "function") return undefined;
  const name = asciiLowercase(token.value);
  const isElement = hasTwoColons || LEGACY_PSEUDO_ELEMENT.test(name);
  const pseudo: Pseudo = { type: isElement ? "pseudo-element" : "pseudo-class", name };
  if ((isElement && place.isArgument) || (place.after && !mayFollow(place.after, pseudo))) return undefined;
  if (token.type === "function") {
    const given = parseArguments(`${isElement ? "::" : ":"}${name}`, token.children, place);
    return given && { ...pseudo, ...given };
  }
  const isKnown = isElement
    ? isPseudoElement(name)
    : STRUCTURAL.test(name) || (STATES.has(name) && !PSEUDO_FUNCTIONS.has(`:${name}`));
  return isKnown ? pseudo : undefined;
}

/** A name with its namespace, such as `a`, `*`, `svg|a` or `*|a`. Null if its prefix was never declared. */
function parseQualifiedName(
  tokens: readonly Token[],
  at: number,
  defaultUri: Namespace["uri"],
  namespaces: Namespaces | undefined,
): { name: string; namespace: Namespace; end: number } | undefined | null {
  const isName = (token: Token | undefined): boolean => token?.type === "ident" || isDelim(token, "*");
  const bar = isDelim(tokens[at], "|") ? at : isName(tokens[at]) && isDelim(tokens[at + 1], "|") ? at + 1 : -1;
  if (bar < 0 || !isName(tokens[bar + 1])) {
    return isName(tokens[at])
      ? { name: tokens[at].value, namespace: { uri: defaultUri, prefix: "" }, end: at + 1 }
      : undefined;
  }
  const isDeclared = bar > at && tokens[at].type === "ident";
  if (isDeclared && !namespaces?.has(tokens[at].value)) return null;
  const uri = isDeclared ? namespaces!.get(tokens[at].value) || null : bar > at ? undefined : null;
  const prefix = isDeclared ? `${serializeIdentifier(tokens[at].value)}|` : bar > at ? "*|" : "|";
  return { name: tokens[bar + 1].value, namespace: { uri, prefix: uri === defaultUri ? "" : prefix }, end: bar + 2 };
}

function parseAttribute(spaced: readonly Token[], { namespaces }: Place): Attribute | undefined {
  const qualified = parseQualifiedName(spaced, spaced[0]?.type === "space" ? 1 : 0, null, namespaces);
  if (!qualified || spaced[qualified.end - 1].type !== "ident") return undefined;
  const { name, namespace } = qualified;
  const rest = spaced.slice(qualified.end);
  const attribute: Attribute = { type: "attribute", name, namespace, operator: "", value: "", flag: "" };
  if (!withoutSpaces(rest).length) return attribute;
  const cut = rest.findIndex((token) => isDelim(token, "=")) + 1;
  const operator = rest
    .slice(0, cut)
    .reduce((text, token) => text + token.text, "")
    .trimStart();
  const [value, flag, excess] = withoutSpaces(rest.slice(cut));
  const isValid = /^[~|^$*]?=$/.test(operator) && /^(ident|string)$/.test(value?.type) && !excess;
  return isValid && (!flag || /^[is]$/.test(keywordOf(flag)))
    ? { ...attribute, operator, value: value.value, flag: keywordOf(flag) }
    : undefined;
}

function parseCompound(tokens: readonly Token[], outer: Place): Simple[] | undefined {
  const defaultUri = outer.namespaces?.get("");
  const tag = parseQualifiedName(tokens, 0, defaultUri === "" ? null : defaultUri, outer.namespaces);
  if (tag === null || (tag && outer.after)) return undefined;
  const parts: Simple[] = tag ? [{ type: "tag", name: tag.name, namespace: tag.namespace }] : [];
  if (!tag && defaultUri !== undefined && !outer.isArgument)
    parts.push({ type: "tag", name: "*", namespace: { uri: defaultUri || null, prefix: "" } });
  let place = outer;
  for (let at = tag?.end ?? 0; at < tokens.length; at++) {
    const token = tokens[at];
    let part: Simple | undefined;
    if (isDelim(token, ":")) {
      const hasTwoColons = isDelim(tokens[at + 1], ":");
      at += hasTwoColons ? 2 : 1;
      part = parsePseudo(tokens[at], hasTwoColons, place);
      if (part?.type === "pseudo-element") place = { ...place, after: part.name };
    } else if (place.after) return undefined;
    else if (isDelim(token, ".") && tokens[at + 1]?.type === "ident")
      part = { type: "class", name: tokens[++at].value };
    else if (token.type === "hash" && isIdentifier(token.text.slice(1))) part = { type: "id", name: token.value };
    else if (token.type === "block" && token.value === "[") part = parseAttribute(token.children, place);
    else if (isDelim(token, "&")) part = { type: "nesting", list: place.parent };
    if (!part) return undefined;
    parts.push(part);
  }
  return parts;
}

const isCombinator = (token: Token): boolean => token.type === "delim" && ">+~".includes(token.value);

/** Gives what a relative selector starts from, or undefined if the selector is whole as it is. */
type Start = (selector: Selector) => Simple | undefined;

function parseSelector(tokens: readonly Token[], place: Place, startOf: Start | undefined): Selector | undefined {
  const selector: Compound[] = [];
  let combinator: Combinator = " ";
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at].type === "space") continue;
    if (selector.at(-1)?.parts.some(({ type }) => type === "pseudo-element")) return undefined;
    if (isCombinator(tokens[at])) {
      if (combinator !== " ") return undefined;
      combinator = tokens[at].value as Combinator;
      continue;
    }
    const first = at;
    while (at + 1 < tokens.length && tokens[at + 1].type !== "space" && !isCombinator(tokens[at + 1])) at++;
    const parts = parseCompound(tokens.slice(first, at + 1), place);
    if (!parts) return undefined;
    selector.push({ combinator, parts });
    combinator = " ";
  }
  if (!selector.length || combinator !== " " || (place.mustBeCompound && selector.length > 1)) return undefined;
  const start = startOf?.(selector);
  if (start) return [{ combinator: " ", parts: [start] }, ...selector];
  return selector[0].combinator === " " ? selector : undefined;
}

function parseList(tokens: readonly Token[], place: Place, startOf?: Start): SelectorList | undefined {
  const list = splitAt(tokens, ",").map((item) => parseSelector(item, place, startOf));
  return list.includes(undefined) ? undefined : (list as SelectorList);
}

const parsed = new Memo<SelectorList | null>(20_000);

/** Undefined for an invalid list. In a rule or a scope, a selector that does not name it is relative to it. */
export function parseSelectors(text: string, surroundings: Surroundings = {}): SelectorList | undefined {
  const { namespaces, parent, isScoped } = surroundings;
  if (!namespaces && !parent && !isScoped) {
    const known = parsed.get(text);
    return (known === undefined ? parsed.set(text, parseList(tokensOf(text), {}) ?? null) : known) ?? undefined;
  }
  const isStart = (part: Simple): boolean => part.type === "nesting" || (!parent && isPseudoClass(part, /^scope$/));
  const startOf: Start = (selector) =>
    selector[0].combinator === " " && somePart([selector], isStart)
      ? undefined
      : { type: "nesting", list: parent, isImplied: true };
  return parseList(tokensOf(text), surroundings, parent || isScoped ? startOf : undefined);
}
