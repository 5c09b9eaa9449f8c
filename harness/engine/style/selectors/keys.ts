// Keys are the names that an element has and a selector asks for: `tag`, `#id`, `.class`, `[attribute`, and `*` for any.

import { memoized } from "../syntax/memo.js";
import { splitOutside } from "../syntax/scan.js";
import { wordsIn } from "./simple.js";
import { argumentsOf, isChoice, isPseudoClass, isSideways, type Selector, type Simple } from "./syntax.js";

const classKeysOf = memoized(10_000, (classes) => wordsIn(classes).map((name) => `.${name}`));
export const attributeKeyOf: (name: string) => string = memoized(2000, (name) => `[${name.toLowerCase()}`);

export function keysOf(element: Element): string[] {
  const keys = ["*", element.localName.toLowerCase()];
  for (const name of element.getAttributeNames()) {
    keys.push(attributeKeyOf(name));
    if (name === "class") keys.push(...classKeysOf(element.getAttribute(name)!));
    else if (name === "id") keys.push(`#${element.getAttribute(name)}`);
  }
  return keys;
}

function keyOf(part: Simple): string | undefined {
  if (part.type === "id" || part.type === "class") return (part.type === "id" ? "#" : ".") + part.name;
  if (part.type === "attribute") return part.namespace.uri === null ? attributeKeyOf(part.name) : undefined;
  return part.type === "tag" && part.name !== "*" ? part.name.toLowerCase() : undefined;
}

/** How many elements some keys may stand for: the lower, the fewer. */
const breadthOf = (keys: string[]): number =>
  Math.max(...keys.map((key) => (key === "*" ? 3 : key[0] === "[" ? 2 : /^[#.]/.test(key) ? 0 : 1)));

/** An element that matches has at least one of these keys. */
export function subjectKeysOf(selector: Selector): string[] {
  const keysOfPart = (part: Simple): string[] =>
    isChoice(part) && argumentsOf(part).length
      ? [...new Set(argumentsOf(part).flatMap(subjectKeysOf))]
      : [keyOf(part) ?? "*"];
  // Of equals the last, since libraries put the class that all their elements share first.
  return selector
    .at(-1)!
    .parts.map(keysOfPart)
    .reduce((best, keys) => (breadthOf(keys) <= breadthOf(best) ? keys : best), ["*"]);
}

/** An element that matches has each of these keys, or an ancestor of it has. */
export function requiredKeysOf(selector: Selector): string[] {
  const keysOfPart = (part: Simple): string[] | string =>
    isChoice(part) && argumentsOf(part).length === 1 ? requiredKeysOf(argumentsOf(part)[0]) : (keyOf(part) ?? []);
  return selector.flatMap(({ parts }, at) =>
    isSideways(selector[at + 1]?.combinator) ? [] : parts.flatMap(keysOfPart),
  );
}

/** Calls `visit` for each key that a selector looks at, and tells whether it looks at its subject for it. */
export function visitKeys(
  selector: Selector,
  visit: (key: string, isOfSubject: boolean) => void,
  isSubject = true,
): void {
  for (const [at, { parts }] of selector.entries()) {
    const isOfSubject = isSubject && at === selector.length - 1;
    for (const part of parts) {
      const key = part.type === "attribute" ? attributeKeyOf(part.name) : keyOf(part);
      if (key) visit(key, isOfSubject);
      // The answer of a `:has()` is asked again after a change, whatever it names.
      if (isPseudoClass(part, /^has$/)) continue;
      for (const inner of argumentsOf(part))
        visitKeys(inner, visit, isOfSubject && !isPseudoClass(part, /^host-context$/));
    }
  }
}

const ARGUMENTS = /\\.|\([^()\\"']*\)|\[[^[\]\\]*\]/g;
const HARD_TO_READ = /[([+~"'/&]|::?(host|part|slotted)/i;
const LAST_CLASS = /^(?:\\.|[^\\])*\.((?:[\w\-\u0080-\uffff]|\\[^\da-f\n])+)(?![\w\-\\\u0080-\uffff])/i;

/**
 * Classes of which some element must have one before a list of selectors can match. They are found without parsing, as
 * most rules of a large sheet never are needed. Undefined if that takes a parser.
 */
export function triggersOf(selectors: string): string[] | undefined {
  const triggers: string[] = [];
  for (const selector of splitOutside(selectors, ",")) {
    const plain = selector.replace(ARGUMENTS, (found) => (found[0] === "\\" ? found : " "));
    const name = HARD_TO_READ.test(plain.replace(/\\./g, "")) ? undefined : LAST_CLASS.exec(plain)?.[1];
    if (!name) return undefined;
    triggers.push(`.${name.replace(/\\(.)/g, "$1")}`);
  }
  return triggers;
}
