// `@supports` and `CSS.supports()`.

import { isValid, splitDeclaration } from "../properties/declarations.js";
import { propertyNamed } from "../properties/table.js";
import { parseSelectors } from "../selectors/parse.js";
import { somePart, type Simple } from "../selectors/syntax.js";
import { functionOf, textOf, tokensOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import { parseCondition, type Condition } from "./conditions.js";

export function supportsValue(property: string, value: string): boolean {
  const name = propertyNamed(property);
  return name !== undefined && isValid(name, value.trim());
}

/** A rule forgives these, but they do not count as supported. */
const isForgiven = (part: Simple): boolean =>
  part.type === "pseudo-element"
    ? /^-webkit-(?!scrollbar|resizer|input|slider|search|inner-spin|outer-spin|file|progress|meter|date|calendar)/.test(
        part.name,
      )
    : part.type === "pseudo-class" && part.list?.length === 0;

function isSupported(token: Token): boolean {
  const text = textOf(token.children);
  if (token.type === "block") {
    const declaration = splitDeclaration(text);
    return declaration !== undefined && supportsValue(declaration.name, declaration.value);
  }
  if (functionOf(token) === "font-format") return /^(woff2?|truetype|opentype|collection)$/i.test(text);
  if (functionOf(token) === "font-tech")
    return /^(variations|palettes|features-(opentype|aat)|color-(colrv[01]|sbix|cbdt))$/i.test(text);
  const list = functionOf(token) === "selector" ? parseSelectors(text) : undefined;
  return list?.length === 1 && !somePart(list, isForgiven);
}

/** Undefined for an invalid condition. */
export const parseSupports = (text: string): Condition<void> | undefined =>
  parseCondition(withoutSpaces(tokensOf(text)), (token) => ({ text: token.text, holds: () => isSupported(token) }));

/** A lone declaration needs no parentheses. */
export const supportsCondition = (text: string): boolean =>
  (parseSupports(text) ?? parseSupports(`(${text})`))?.holds() === true;
