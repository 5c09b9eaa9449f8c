// The declarations of a rule or a `style` attribute, as the cascade reads them. A value is parsed when it is asked for.

import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { memoized } from "../syntax/memo.js";
import { findOutside, itemsOf, trimmed } from "../syntax/scan.js";
import { functionOf, isDelim, keywordOf, someToken, tokensOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import type { Piece } from "../values/grammar.js";
import { isCssWideKeyword } from "../values/primitives.js";
import { isLogical } from "./logical.js";
import { parseLonghand } from "./longhands.js";
import { expandShorthand } from "./shorthands.js";
import { isCustomProperty, longhandOf, longhandsOf, propertyNamed, translateLegacyValue } from "./table.js";

export interface Declaration {
  name: string;
  /** As it was written. */
  value: string;
  important: boolean;
  /** The value is that of this shorthand, which cannot be split before its `var()` is substituted. */
  shorthand?: string;
}

const IMPORTANT = /!(?:\s|\/\*.*?\*\/)*important$/i;

/** Splits `name: value !important`, whatever the name is. */
export function splitDeclaration(text: string): Declaration | undefined {
  const colon = findOutside(text, ":");
  if (colon === text.length) return undefined;
  const written = trimmed(text.slice(0, colon));
  const name = /^[\w-]+$/.test(written)
    ? written
    : tokensOf(written).reduce((_, token, at) => (at || token.type !== "ident" ? "" : token.value), "");
  const full = trimmed(text.slice(colon + 1));
  const important = IMPORTANT.test(full);
  return { name, value: important ? trimmed(full.replace(IMPORTANT, "")) : full, important };
}

export const declarationsIn = (text: string): Declaration[] =>
  itemsOf(text, true).flatMap(({ head, body }) => (body === undefined && splitDeclaration(head)) || []);

export const hasSubstitution = (value: string): boolean =>
  value.includes("(") && /(?<![\w-])(var|env)\(/i.test(value.replace(/"[^"]*"|'[^']*'/g, ""));

function isMalformed(token: Token): boolean {
  if (functionOf(token) !== "var") return token.type === "bad";
  const [name, next] = withoutSpaces(token.children);
  return !isCustomProperty(keywordOf(name)) || (next !== undefined && !isDelim(next, ","));
}

/** All that can be asked of a value that is kept as text. */
const isWellFormed = memoized(10_000, (value) => {
  if (!/[^\w\s#.,%-]/.test(value)) return true;
  const tokens = tokensOf(value);
  return !tokens.some((token) => isDelim(token, "!") || isDelim(token, ";")) && !someToken(tokens, isMalformed);
});

const UNMODELLED_FUNCTION = /(?<![\w-])(if|attr|sibling-index|sibling-count|progress|contrast-color|--[\w-]+)\(/;

/** `name` is a property's standard name. */
export function isValid(name: string, value: string): boolean {
  if (isCssWideKeyword(value)) return true;
  if (isCustomProperty(name) || hasSubstitution(value)) return isWellFormed(value);
  if (longhandsOf(name) ? expandShorthand(name, value) : parseLonghand(name, value)) return true;
  const call = UNMODELLED_FUNCTION.exec(value)?.[0];
  if (call) warnUnmodelled(`${call}) in a value of ${name}`, "that declaration is dropped");
  return false;
}

/** A longhand's parsed value, a custom property's text, or a CSS-wide keyword in lower case. */
export type Specified = Piece | "inherit" | "initial" | "unset" | "revert" | "revert-layer";

/** A declaration under one of its longhands. */
export class Candidate {
  readonly hasSubstitution: boolean;
  #isValid: boolean | undefined;
  #specified: Specified | undefined;

  constructor(
    readonly declaration: Declaration,
    readonly longhand: string,
    readonly position: number,
    /** The one before it, which stands if this one is invalid. */
    readonly earlier: Candidate | undefined,
  ) {
    this.hasSubstitution = hasSubstitution(declaration.value);
  }

  get isValid(): boolean {
    return (this.#isValid ??= isValid(this.declaration.name, this.declaration.value));
  }

  /** For one without a substitution. */
  get specified(): Specified {
    return (this.#specified ??= this.specifiedBy(this.declaration.value));
  }

  /** `value` is the declaration's after substitution, and undefined if a variable is missing. */
  specifiedBy(value: string | undefined): Specified {
    const { longhand, declaration } = this;
    if (value !== undefined && isCssWideKeyword(value)) return value.toLowerCase() as Specified;
    if (isCustomProperty(longhand)) return value === undefined ? "initial" : { text: value };
    const property = declaration.shorthand ?? declaration.name;
    if (value === undefined || !isValid(property, value)) return "unset";
    const own = property === longhand ? value : expandShorthand(property, value)![longhand];
    return own === "initial" ? own : parseLonghand(longhand, own)!;
  }
}

export type Candidates = ReadonlyMap<string, Candidate>;

export interface FiledDeclarations {
  normal: Candidates;
  important: Candidates;
  /** It sets something that children inherit. */
  isInherited: boolean;
  /** It may copy from the parent what is not inherited anyway. */
  saysInherit: boolean;
  hasLogical: boolean;
}

function file(declarations: readonly Declaration[]): FiledDeclarations {
  const [normal, important] = [new Map<string, Candidate>(), new Map<string, Candidate>()];
  const filed = { normal, important, isInherited: false, saysInherit: false, hasLogical: false };
  for (const [position, declaration] of declarations.entries()) {
    const candidates = declaration.important ? important : normal;
    const saysInherit = /inherit/i.test(declaration.value);
    for (const name of longhandsOf(declaration.name) ?? [declaration.name]) {
      candidates.set(name, new Candidate(declaration, name, position, candidates.get(name)));
      const isInherited = longhandOf(name)?.isInherited;
      filed.isInherited ||= isInherited ?? true;
      filed.saysInherit ||= saysInherit && !isInherited;
      filed.hasLogical ||= isLogical(name);
    }
  }
  return filed;
}

let lastId = 0;

/** Immutable, so that every window of the process can share one. */
export class DeclarationBlock {
  readonly id = ++lastId;
  /** The text that it was made from, if any. */
  readonly source: string;
  #declarations: readonly Declaration[] | undefined;
  #filed: FiledDeclarations | undefined;

  constructor(source: string, declarations?: readonly Declaration[]) {
    this.source = source;
    this.#declarations = declarations;
  }

  /** Those of known properties, under their standard names, valid or not. */
  get declarations(): readonly Declaration[] {
    return (this.#declarations ??= declarationsIn(this.source).flatMap((declaration) => {
      const name = propertyNamed(declaration.name);
      return name ? { ...declaration, name, value: translateLegacyValue(declaration.name, declaration.value) } : [];
    }));
  }

  /** Its source, or for an edited block a text that says the same. */
  get text(): string {
    return this.source || this.declarations.map(({ name, value }) => `${name}:${value}`).join(";");
  }

  get filed(): FiledDeclarations {
    return (this.#filed ??= file(this.declarations));
  }
}

export const blockOf: (text: string) => DeclarationBlock = memoized(20_000, (text) => new DeclarationBlock(text));
