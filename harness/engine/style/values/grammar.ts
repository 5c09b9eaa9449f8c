// The value definition syntax of the CSS standards, such as `none | <length>{1,2}`, compiled to matchers.

import { functionOf, isDelim, keywordOf, textOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import type { ValueContext } from "./units.js";

/** A part of a value, in its canonical form. */
export interface Piece {
  text: string;
  /** Absent if `text` is the computed value too. */
  compute?(context: ValueContext): string;
  /** In a shorthand, the longhand that this part is for. */
  longhand?: string;
}

export interface Match {
  end: number;
  pieces: readonly Piece[];
}

/** Gives one match for each place where a match can end, the preferred one first. */
export type Matcher = (tokens: readonly Token[], at: number) => readonly Match[];

/** Gives the matcher for what stands between `<` and `>`. */
export type References = (reference: string) => Matcher;

const NO_MATCH: readonly Match[] = [];

export function joined(pieces: readonly Piece[], open = "", close = ""): Piece {
  const join = (write: (piece: Piece) => string): string =>
    open + pieces.reduce((text, piece) => text + (text && piece.text !== "," ? " " : "") + write(piece), "") + close;
  const text = join((piece) => piece.text);
  if (!pieces.some((piece) => piece.compute)) return { text };
  return { text, compute: (context) => join((piece) => piece.compute?.(context) ?? piece.text) };
}

export const single =
  (read: (token: Token) => Piece | undefined): Matcher =>
  (tokens, at) => {
    const piece = at < tokens.length && read(tokens[at]);
    return piece ? [{ end: at + 1, pieces: [piece] }] : NO_MATCH;
  };

/** Undefined unless the matcher takes all the tokens. */
export const matchAll = (matcher: Matcher, tokens: readonly Token[]): readonly Piece[] | undefined =>
  matcher(tokens, 0).find(({ end }) => end === tokens.length)?.pieces;

function add(matches: Match[], match: Match): void {
  if (!matches.some(({ end }) => end === match.end)) matches.push(match);
}

/** Each way to go on from one of `matches` with `matcher`. */
function extend(matches: readonly Match[], matcher: Matcher, tokens: readonly Token[]): Match[] {
  const longer: Match[] = [];
  for (const { end, pieces } of matches)
    for (const next of matcher(tokens, end)) add(longer, { end: next.end, pieces: [...pieces, ...next.pieces] });
  return longer;
}

const sequence =
  (matchers: Matcher[]): Matcher =>
  (tokens, at) =>
    matchers.reduce((matches, matcher) => extend(matches, matcher, tokens), [{ end: at, pieces: [] }] as Match[]);

const oneOf =
  (matchers: Matcher[]): Matcher =>
  (tokens, at) => {
    const matches: Match[] = [];
    for (const matcher of matchers) for (const match of matcher(tokens, at)) add(matches, match);
    return matches;
  };

/** `a && b` and `a || b`. Whatever order the parts came in, the pieces are in that of the grammar. */
const inAnyOrder =
  (needsAll: boolean) =>
  (matchers: Matcher[]): Matcher =>
  (tokens, start) => {
    const matches: Match[] = [];
    const visit = (at: number, taken: (readonly Piece[] | undefined)[]): void => {
      for (const [index, matcher] of matchers.entries()) {
        if (taken[index]) continue;
        for (const { end, pieces } of matcher(tokens, at)) if (end > at) visit(end, taken.with(index, pieces));
      }
      const mayBeEmpty = (matcher: Matcher): boolean => matcher(tokens, at).some(({ end }) => end === at);
      if (needsAll ? matchers.every((matcher, index) => taken[index] || mayBeEmpty(matcher)) : at > start)
        add(matches, { end: at, pieces: taken.flatMap((pieces) => pieces ?? []) });
    };
    visit(
      start,
      Array.from(matchers, () => undefined),
    );
    return matches;
  };

const literal = (text: string): Matcher => {
  const [piece, keyword] = [{ text }, text.toLowerCase()];
  return single((token) => (keywordOf(token) === keyword || isDelim(token, text) ? piece : undefined));
};

const SEPARATOR = literal(",");

/** A comma is left out where the part before it or after it is. */
const comma: Matcher = (tokens, at) => {
  if (at === 0 || at === tokens.length || isDelim(tokens[at - 1], ",")) return [{ end: at, pieces: [] }];
  return at + 1 < tokens.length ? SEPARATOR(tokens, at) : NO_MATCH;
};

function repeated(matcher: Matcher, least: number, most: number, hasCommas = false): Matcher {
  const later = hasCommas ? sequence([SEPARATOR, matcher]) : matcher;
  return (tokens, at) => {
    const matches: Match[] = [];
    let round: Match[] = [{ end: at, pieces: [] }];
    for (let count = 0; round.length && count <= Math.min(most, tokens.length - at + least); count++) {
      if (count >= least) matches.unshift(...round.filter(({ end }) => !matches.some((match) => match.end === end)));
      round = count < most ? extend(round, count ? later : matcher, tokens) : [];
    }
    return matches;
  };
}

function enclosed(inner: Matcher, open: string, close: string): Matcher {
  const name = open.slice(0, -1).toLowerCase();
  return single((token) => {
    const fits = name ? functionOf(token) === name : token.type === "block" && token.value === open;
    const pieces = fits && matchAll(inner, withoutSpaces(token.children));
    return pieces ? joined(pieces, open, close) : undefined;
  });
}

/** The same tokens as they were written, marked as a longhand's. */
export const captured =
  (longhand: string, matcher: Matcher): Matcher =>
  (tokens, at) =>
    matcher(tokens, at).map(({ end }) => ({ end, pieces: [{ longhand, text: textOf(tokens.slice(at, end), " ") }] }));

const GRAMMAR_TOKEN = /<[^>]+>|'.'|[\w-]+\(?|\|\||&&|#?\{[\d,]+\}|\S/g;
const COUNTS: Record<string, [number, number]> = { "?": [0, 1], "*": [0, Infinity], "+": [1, Infinity] };

export function compileGrammar(grammar: string, references: References): Matcher {
  const words = grammar.match(GRAMMAR_TOKEN) ?? [];
  let at = 0;

  function term(): Matcher {
    const word = words[at++];
    if (word[0] === "<") return references(word.slice(1, -1));
    if (word !== "[" && word !== "'['" && !word.endsWith("("))
      return word === "," ? comma : literal(word.replaceAll("'", ""));
    const inner = choice();
    at++;
    return word === "[" ? inner : word === "'['" ? enclosed(inner, "[", "]") : enclosed(inner, word, ")");
  }

  function multiplied(): Matcher {
    let matcher = term();
    for (; /^[?*+#!{]/.test(words[at] ?? ""); at++) {
      const [word, inner] = [words[at], matcher];
      const [, least, range, most] = /\{(\d+)(,)?(\d+)?\}/.exec(word) ?? [];
      const counts = least ? [Number(least), range ? Number(most ?? Infinity) : Number(least)] : COUNTS[word];
      if (word === "!") matcher = (tokens, start) => inner(tokens, start).filter(({ end }) => end > start);
      else matcher = repeated(inner, counts?.[0] ?? 1, counts?.[1] ?? Infinity, word[0] === "#");
    }
    return matcher;
  }

  function adjacent(): Matcher {
    const matchers: Matcher[] = [];
    while (at < words.length && !/^(\|\|?|&&|\]|\)|'\]')$/.test(words[at])) matchers.push(multiplied());
    return matchers.length === 1 ? matchers[0] : sequence(matchers);
  }

  const combined = (operator: string, operand: () => Matcher, combine: (matchers: Matcher[]) => Matcher) => () => {
    const matchers = [operand()];
    while (words[at] === operator && ++at) matchers.push(operand());
    return matchers.length === 1 ? matchers[0] : combine(matchers);
  };
  const choice: () => Matcher = combined(
    "|",
    combined("||", combined("&&", adjacent, inAnyOrder(true)), inAnyOrder(false)),
    oneOf,
  );
  return choice();
}
