// What stands between an at-rule's name and its block. Each parser gives undefined for an invalid prelude.

import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { splitDeclaration } from "../properties/declarations.js";
import { memoized } from "../syntax/memo.js";
import { serializeIdentifier, serializeNumber } from "../syntax/serialize.js";
import { functionOf, keywordOf, splitAt, textOf, tokensOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import { isCssWideKeyword, urlOf } from "../values/primitives.js";
import { parseCondition, type Condition } from "./conditions.js";
import { parseFeature, type Medium } from "./media.js";

const wordsOf = (prelude: string): Token[] => withoutSpaces(tokensOf(prelude));
const addressOf = (token: Token | undefined): string | undefined =>
  token?.type === "string" ? token.value : urlOf(token);

export function parseLayerNames(prelude: string): string[] | undefined {
  const names = splitAt(tokensOf(prelude), ",").map((name) => splitAt(tokensOf(textOf(name)), "."));
  const isName = (parts: Token[][]): boolean => parts.every((part) => part.length === 1 && part[0].type === "ident");
  return names.every(isName)
    ? names.map((parts) => parts.map(([{ value }]) => serializeIdentifier(value)).join("."))
    : undefined;
}

export interface Import {
  href: string;
  /** Empty for an anonymous layer. */
  layer: string | null;
  supports: string | null;
  media: string;
}

export function parseImport(prelude: string): Import | undefined {
  const [address, ...rest] = wordsOf(prelude);
  const href = addressOf(address);
  const layer = (keywordOf(rest[0]) || functionOf(rest[0])) === "layer" ? textOf(rest.shift()!.children) : null;
  const supports = functionOf(rest[0]) === "supports" ? textOf(rest.shift()!.children) : null;
  return href === undefined ? undefined : { href, layer, supports, media: textOf(rest, " ") };
}

export function parseNamespace(prelude: string): { prefix: string; uri: string } | undefined {
  const words = wordsOf(prelude);
  const prefix = words[0]?.type === "ident" ? words.shift()!.value : "";
  const uri = words.length === 1 ? addressOf(words[0]) : undefined;
  return uri === undefined ? undefined : { prefix, uri };
}

/** The name of `@keyframes` or `@counter-style`. */
export function parseName(prelude: string): string | undefined {
  const [name, excess] = wordsOf(prelude);
  const isName =
    name?.type === "string" ||
    (name?.type === "ident" && !isCssWideKeyword(name.value) && !/^(none|default)$/.test(keywordOf(name)));
  return isName && !excess ? name.value : undefined;
}

/** A keyframe's selector, in percentages. */
export function parseOffsets(prelude: string): string | undefined {
  const offsets = splitAt(wordsOf(prelude), ",").map(([token, excess]) => {
    const offset = token?.value === "%" ? token.number : { from: 0, to: 100 }[keywordOf(token)];
    return offset !== undefined && offset >= 0 && offset <= 100 && !excess ? `${serializeNumber(offset)}%` : undefined;
  });
  return offsets.includes(undefined) ? undefined : offsets.join(", ");
}

export function parsePageSelector(prelude: string): string | undefined {
  const [found, name = "", pseudo = ""] = /^([a-z_-][\w-]*)?((?::(?:first|left|right))*)$/i.exec(prelude) ?? [];
  return found === undefined ? undefined : name + pseudo.toLowerCase();
}

/** The selectors of `@scope (start) to (end)`, as text. */
export function parseScope(prelude: string): { start?: string; end?: string } | undefined {
  const words = wordsOf(prelude);
  const take = (): string | undefined =>
    words[0]?.type === "block" && words[0].value === "(" ? textOf(words.shift()!.children) : undefined;
  const start = take();
  const end = keywordOf(words[0]) === "to" && words.length === 2 && words.shift() ? take() : undefined;
  return words.length ? undefined : { start, end };
}

export interface QueryContainer {
  /** Undefined before the first layout. */
  size(): Medium | undefined;
  variable(customProperty: string): string;
}

export interface ContainerQuery {
  name: string;
  condition: Condition<QueryContainer> | undefined;
  /** The values of `container-type` that can answer it. */
  types: RegExp;
}

function parseStyleTest(token: Token): Condition<QueryContainer> | undefined {
  const inner = parseCondition(withoutSpaces(token.children), parseStyleTest);
  if (inner) return { text: token.text, holds: inner.holds };
  const text = textOf(token.children);
  const { name, value } = splitDeclaration(text) ?? { name: text, value: undefined };
  if (!name.startsWith("--")) return undefined;
  return {
    text: token.text,
    holds: (container) => (value === undefined ? container.variable(name) !== "" : container.variable(name) === value),
  };
}

function holdsScrollState(): undefined {
  warnUnmodelled("scroll-state() container queries", "their rules never apply");
}

export const parseContainerQuery: (prelude: string) => ContainerQuery | null = memoized(1000, (prelude) => {
  const words = wordsOf(prelude);
  const name = words[0]?.type === "ident" && keywordOf(words[0]) !== "not" ? words.shift()!.value : "";
  let types = /./;
  const condition = parseCondition<QueryContainer>(words, (token) => {
    if (functionOf(token) === "style") return parseStyleTest(token);
    if (functionOf(token) === "scroll-state") return { text: token.text, holds: holdsScrollState };
    const feature = parseFeature(token);
    if (!feature) return undefined;
    types =
      /height|block-size|ratio|orientation/.test(feature.text) || !types.test("inline-size") ? /(?<!-)size/ : /size/;
    const holds = (container: QueryContainer): boolean | undefined => {
      const size = container.size();
      return size && feature.holds(size);
    };
    return { text: feature.text, holds };
  });
  return condition || (name && !words.length) ? { name, condition, types } : null;
});
