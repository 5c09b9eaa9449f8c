// Rules as CSSOM writes them, with Chromium's line breaks.

import { parseLonghand } from "../properties/longhands.js";
import { SpecifiedStyle } from "../properties/specified.js";
import { longhandOf } from "../properties/table.js";
import { parseSelectors } from "../selectors/parse.js";
import { serializeSelectors } from "../selectors/syntax.js";
import { serializeIdentifier, serializeString } from "../syntax/serialize.js";
import { tokensOf, type Token } from "../syntax/tokens.js";
import { urlOf } from "../values/primitives.js";
import { serializeMedia } from "./media.js";
import {
  parseContainerQuery,
  parseImport,
  parseLayerNames,
  parseName,
  parseNamespace,
  parsePageSelector,
  parseScope,
} from "./preludes.js";
import { descriptorsOf, isValidRule, placeInside, type Place, type Rule } from "./rules.js";

/** Stands for the rule around a nested one, which its text does not show. */
const ANY_PARENT = parseSelectors("*");

export function selectorTextOf({ prelude, namespaces }: Rule, place: Place): string {
  const list = parseSelectors(prelude, {
    namespaces,
    parent: place === "style" ? ANY_PARENT : undefined,
    isScoped: place === "scope",
  });
  return list ? serializeSelectors(list) : "";
}

export function scopeEdgesOf(rule: Rule): { start: string | null; end: string | null } {
  const { start, end } = parseScope(rule.prelude)!;
  const write = (prelude: string | undefined): string | null =>
    prelude === undefined ? null : selectorTextOf({ ...rule, prelude }, "scope");
  return { start: write(start), end: write(end) };
}

export function containerTextOf({ prelude }: Rule): string {
  const { name, condition } = parseContainerQuery(prelude)!;
  return `${name && serializeIdentifier(name)} ${condition?.text ?? ""}`.trim();
}

function writeToken(token: Token): string {
  if (urlOf(token) !== undefined) return `url(${serializeString(urlOf(token)!)})`;
  if (token.type === "function") return `${token.value}(${token.children.map(writeToken).join("")})`;
  return token.type === "string" ? serializeString(token.value) : token.type === "space" ? " " : token.text;
}

/** A descriptor is written as the property of its name would be, if that takes the value. */
export const serializeDescriptor = (name: string, value: string): string =>
  (longhandOf(name) && parseLonghand(name, value)?.text) || tokensOf(value).map(writeToken).join("");

export const descriptorTextOf = (rule: Rule): string =>
  [...descriptorsOf(rule)].map(([name, value]) => `${name}: ${serializeDescriptor(name, value)};`).join(" ");

function preludeOf(rule: Rule): string {
  const { type, prelude } = rule;
  switch (type) {
    case "media":
      return serializeMedia(prelude);
    case "container":
      return containerTextOf(rule);
    case "layer":
    case "layer-list":
      return parseLayerNames(prelude)?.join(", ") ?? "";
    case "page":
      return parsePageSelector(prelude)!;
    case "keyframes": {
      const name = parseName(prelude)!;
      return parseName(serializeIdentifier(name)) ? serializeIdentifier(name) : serializeString(name);
    }
    case "scope": {
      const { start, end } = scopeEdgesOf(rule);
      return [start && `(${start})`, end && `to (${end})`].filter(Boolean).join(" ");
    }
    case "namespace": {
      const { prefix, uri } = parseNamespace(prelude)!;
      return `${prefix && `${serializeIdentifier(prefix)} `}url(${serializeString(uri)})`;
    }
    case "import": {
      const { href, layer, supports, media } = parseImport(prelude)!;
      const layered = layer === null ? "" : layer ? `layer(${layer})` : "layer";
      return [`url(${serializeString(href)})`, layered, supports && `supports(${supports})`, serializeMedia(media)]
        .filter(Boolean)
        .join(" ");
    }
    default:
      return prelude;
  }
}

const inOneLine = (head: string, declarations: string): string => `${head} { ${declarations}${declarations && " "}}`;
const inLines = (head: string, lines: string[]): string => `${head}${lines.map((line) => `\n  ${line}`).join("")}\n}`;

export function serializeRule(rule: Rule, place: Place): string {
  const { type } = rule;
  const inside = placeInside(type, place);
  const children = rule.children
    .filter((child) => isValidRule(child, inside))
    .map((child) => serializeRule(child, inside))
    .filter(Boolean);
  const declarations = (): string => SpecifiedStyle.of(rule.block).text;
  if (type === "declarations") return declarations();
  if (type === "keyframe") return inOneLine(rule.prelude, declarations());
  if (type === "style") {
    const selector = selectorTextOf(rule, place);
    return children.length
      ? inLines(`${selector} {`, [declarations(), ...children].filter(Boolean))
      : inOneLine(selector, declarations());
  }
  const prelude = preludeOf(rule);
  const head = `@${type.replace("-list", "")}${prelude || type === "media" ? " " : ""}${prelude}`;
  if (/^(import|namespace|layer-list)$/.test(type)) return `${head};`;
  if (/^(media|supports|container|layer|scope|starting-style)$/.test(type)) return inLines(`${head} {`, children);
  if (type === "keyframes") return inLines(`${head} { `, children);
  return inOneLine(head, type === "page" || type === "position-try" ? declarations() : descriptorTextOf(rule));
}
