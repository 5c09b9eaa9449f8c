// `var()`, `env()` and the custom properties that `@property` registers.

import { matcherFor } from "../properties/longhands.js";
import { descriptorsOf, type Rule } from "../sheets/rules.js";
import { memoized } from "../syntax/memo.js";
import { findOutside, trimmed } from "../syntax/scan.js";
import { tokensOf, withoutSpaces } from "../syntax/tokens.js";
import { compileGrammar, joined, matchAll, type Piece } from "../values/grammar.js";

const REFERENCE = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<![\w-])(var|env)\(/gi;

/** A value that has grown this long through references is invalid, as in Chromium. */
const LONGEST = 2 ** 21;

/** A comment keeps two tokens from running into one, as a number and a `px` after it would. */
const join = (left: string, right: string): string =>
  /\w$/.test(left) && /^[\w%(-]/.test(right) ? `${left}/**/${right}` : left + right;

/** Undefined if a variable is missing and has no fallback. */
export function substitute(value: string, lookUp: (name: string) => string | undefined): string | undefined {
  let [result, done] = ["", 0];
  for (const { index, 1: kind } of value.matchAll(REFERENCE)) {
    if (!kind || index < done) continue;
    const comma = findOutside(value, ",)", index + 4);
    const end = value[comma] === "," ? findOutside(value, ")", comma) : comma;
    const written = trimmed(value.slice(index + 4, comma));
    const name = written.includes("\\") ? tokensOf(written)[0].value : written;
    const known = kind.toLowerCase() === "var" ? lookUp(name) : /^(safe-area|keyboard)-/.test(name) ? "0px" : undefined;
    const found = known ?? (comma < end ? substitute(trimmed(value.slice(comma + 1, end)), lookUp) : undefined);
    if (found === undefined || result.length + found.length > LONGEST) return undefined;
    result = join(join(result, value.slice(done, index)), found);
    done = end + 1;
  }
  return join(result, value.slice(done));
}

export interface Registration {
  isInherited: boolean;
  initial: string | undefined;
  /** Undefined for a value that its syntax does not allow. */
  parse(value: string): Piece | undefined;
}

const matcherOf = memoized(200, (syntax) => compileGrammar(syntax, matcherFor));

export function registrationOf(syntax: string, isInherited: boolean, initial: string | undefined): Registration {
  const parse = (text: string): Piece | undefined => {
    if (syntax.trim() === "*") return { text };
    const pieces = matchAll(matcherOf(syntax), withoutSpaces(tokensOf(text)));
    return pieces && joined(pieces);
  };
  return { isInherited, initial, parse };
}

export function registrationIn(rule: Rule): Registration {
  const descriptors = descriptorsOf(rule);
  const isInherited = descriptors.get("inherits")!.toLowerCase() === "true";
  return registrationOf(descriptors.get("syntax")!.slice(1, -1), isInherited, descriptors.get("initial-value"));
}
