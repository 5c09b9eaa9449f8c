import { fail, illegalConstructor } from "../idl/errors.js";
import { withItems } from "../idl/indexed.js";
import { asciiLowercase } from "../idl/infra.js";
import { tokensOf, toText, toUnsigned } from "../idl/values.js";
import { attributeIn, attributeValue, setAttributeValue } from "./attributes.js";
import type { Element } from "./element.js";
import { defineInterface } from "./interface.js";
import * as $ from "../idl/keys.js";

interface State {
  element: Element;
  name: string;
  supported: readonly string[] | undefined;
  /** The attribute's value when it was last split, and what that gave. */
  text: string;
  tokens: string[];
}

const state = Symbol("state");

function validTokens(given: unknown[]): string[] {
  const tokens = given.map(toText);
  if (tokens.includes("")) fail("SyntaxError", "The token provided must not be empty.");
  const spaced = tokens.find((token) => /[\t\n\f\r ]/.test(token));
  if (spaced) fail("InvalidCharacterError", `The token provided ('${spaced}') contains white space.`);
  return tokens;
}

function store(list: DOMTokenList, tokens: string[]): void {
  const { element, name } = list[state];
  if (tokens.length > 0 || attributeIn(element, null, name))
    setAttributeValue(element, name, [...new Set(tokens)].join(" "));
}

export class DOMTokenList {
  readonly [state]: State;

  constructor(key: symbol, element: Element, name: string, supported?: readonly string[]) {
    if (key !== $.illegalConstructor) illegalConstructor();
    this[state] = { element, name, supported, text: "", tokens: [] };
    return withItems(this);
  }

  get length(): number {
    return this[$.items].length;
  }

  get value(): string {
    return attributeValue(this[state].element, this[state].name);
  }

  set value(value: unknown) {
    setAttributeValue(this[state].element, this[state].name, toText(value));
  }

  item(index: number): string | null {
    return this[$.items][toUnsigned(index)] ?? null;
  }

  contains(token: string): boolean {
    return this[$.items].includes(toText(token));
  }

  add(...tokens: string[]): void {
    store(this, [...this[$.items], ...validTokens(tokens)]);
  }

  remove(...tokens: string[]): void {
    const unwanted = validTokens(tokens);
    store(
      this,
      this[$.items].filter((token) => !unwanted.includes(token)),
    );
  }

  toggle(given: string, force: unknown = undefined): boolean {
    const [[token], tokens] = [validTokens([given]), this[$.items]];
    const isPresent = tokens.includes(token);
    const isWanted = force === undefined ? !isPresent : !!force;
    if (isWanted !== isPresent) store(this, isWanted ? [...tokens, token] : tokens.filter((each) => each !== token));
    return isWanted;
  }

  replace(givenOld: string, givenNew: string): boolean {
    const [[old, replacement], tokens] = [validTokens([givenOld, givenNew]), this[$.items]];
    if (!tokens.includes(old)) return false;
    store(
      this,
      tokens.map((token) => (token === old ? replacement : token)),
    );
    return true;
  }

  supports(token: string): boolean {
    const { name, supported } = this[state];
    if (!supported && name === "class") throw new TypeError("DOMTokenList has no supported tokens.");
    return supported?.includes(asciiLowercase(toText(token))) ?? false;
  }

  toString(): string {
    return this.value;
  }

  get [$.items](): string[] {
    const own = this[state];
    const text = attributeValue(own.element, own.name);
    if (text !== own.text) [own.text, own.tokens] = [text, tokensOf(text)];
    return own.tokens;
  }
}

defineInterface(DOMTokenList);

const { entries, forEach, keys, values } = Array.prototype;
Object.assign(DOMTokenList.prototype, { entries, forEach, keys, values, [Symbol.iterator]: values });
