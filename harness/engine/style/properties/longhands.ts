// The value of one longhand: whether it is valid, how it is written, and what it computes to.

import standard from "css-tree/dist/data";
import { Memo, memoized } from "../syntax/memo.js";
import { keywordOf, someToken, textOf, tokensOf, withoutSpaces, type Token } from "../syntax/tokens.js";
import { compileGrammar, joined, matchAll, type Matcher, type Piece } from "../values/grammar.js";
import { primitiveOf } from "../values/primitives.js";
import { REWRITES, type Rewrite } from "./canonical.js";
import { CORNERS, longhandOf } from "./table.js";

const SIZE = "<length-percentage [0,∞]> | <calc-size()> | <anchor-size()>";
const SIZE_KEYWORDS = "auto | min-content | max-content | fit-content | stretch";

/** Where Chromium's grammar is not the one that css-tree has. */
const TYPES: Record<string, string | undefined> = {
  shadow: "<color>? && [ <length>{2} [ <length [0,∞]> <length>? ]? ] && inset?",
  "shadow-t": "<color>? && [ <length>{2} <length [0,∞]>? ]",
  "drop-shadow()": "drop-shadow( <shadow-t> )",
  image:
    "<url> | <gradient> | <image-set()> | <paint()> | -webkit-image-set( <any-value> ) | light-dark( <any-value> )",
  "line-width": "<length [0,∞]> | thin | medium | thick",
  "corner-radius": "<length-percentage [0,∞]>{1,2}",
  "position-axis": "center | [ [ left | right | top | bottom ]? <length-percentage>? ]!",
  "svg-length": "<number> | <length-percentage>",
  "calc-size()": "calc-size( <any-value> )",
  "attr()": "attr( <any-value> )",
  "grid-line": "auto | span && [ <integer [1,∞]> || <custom-ident> ] | <integer> && <custom-ident>? | <custom-ident>",
  "display-outside": "block | inline",
};

const PROPERTIES: Record<string, string | undefined> = {
  ...Object.fromEntries(CORNERS.map((corner) => [`border-${corner}-radius`, "<corner-radius>"])),
  ...Object.fromEntries(
    ["width", "height"].flatMap((axis) => ["", "min-", "max-"].map((bound) => [bound + axis, SIZE])),
  ),
  "flex-basis": `content | ${SIZE_KEYWORDS} | ${SIZE}`,
  "background-position-x": "<position-axis>#",
  "background-position-y": "<position-axis>#",
  "-webkit-mask-position-x": "<position-axis>#",
  "-webkit-mask-position-y": "<position-axis>#",
  "-webkit-border-horizontal-spacing": "<length>",
  "-webkit-border-vertical-spacing": "<length>",
  "-webkit-box-flex": "<number>",
  "-webkit-box-ordinal-group": "<integer>",
  "-webkit-line-clamp": "<integer [1,∞]>",
  "line-height": "normal | <number [0,∞]> | <length-percentage [0,∞]>",
  "vertical-align": "<length-percentage>",
  "text-align": "[ ]",
  "font-family": "<family-name>#",
  "transition-property": "none | [ all | <custom-ident> ]#",
  "border-image-outset": "[ <number [0,∞]> | <length [0,∞]> ]{1,4}",
  filter: "none | <filter-value-list>",
};

const NOTHING: Matcher = () => [];
const FOREIGN = /^-(moz|ms|o)-/i;

function rewritten(matcher: Matcher, rewrite: Rewrite | undefined): Matcher {
  if (!rewrite) return matcher;
  const { specified = String, computed } = rewrite;
  const apply = ({ text, compute }: Piece): Piece => {
    if (!compute && !computed) return { text: specified(text) };
    return { text: specified(text), compute: (context) => (computed ?? String)(specified(compute?.(context) ?? text)) };
  };
  return (tokens, at) => matcher(tokens, at).map(({ end, pieces }) => ({ end, pieces: [apply(joined(pieces))] }));
}

const keywordsOf = memoized(1000, (name): ReadonlyMap<string, Piece> | undefined => {
  const list = longhandOf(name)?.keywords;
  if (typeof list !== "string") return undefined;
  const entries = list
    .split("|")
    .filter(Boolean)
    .map((entry): [string, Piece] => {
      const [spelling, computed] = entry.split(">");
      const [keyword, text = keyword] = spelling.split("=");
      return [keyword, computed ? { text, compute: () => computed } : { text }];
    });
  return new Map(entries);
});

/** A keyword that stands alone is valid if Chromium takes it, whatever the grammar says. */
function propertyMatcher(name: string): Matcher {
  const keywords = keywordsOf(name);
  const grammar = PROPERTIES[name] ?? standard.properties[name] ?? "<any-value>";
  const refusesNegatives = longhandOf(name)?.refusesNegatives;
  let matcher: Matcher | undefined;
  return (tokens, at) => {
    const keyword = keywords?.get(keywordOf(tokens[at]));
    if (keyword && at + 1 === tokens.length) return [{ end: at + 1, pieces: [keyword] }];
    if (refusesNegatives && tokens[at]?.number < 0) return [];
    matcher ??= rewritten(compileGrammar(grammar, matcherFor), REWRITES[`'${name}'`]);
    const isKeyword = keywords && /^(?!--)./.test(keywordOf(tokens[at]));
    const matches = matcher(tokens, at).filter(({ end }) => !isKeyword || end !== at + 1);
    return keyword ? [...matches, { end: at + 1, pieces: [keyword] }] : matches;
  };
}

function typeMatcher(reference: string): Matcher {
  const [type, ...range] = reference.split(/[ [,\]]+/);
  const [low, high] = range.map((bound) => parseFloat(bound.replace("∞", "Infinity")));
  const grammar = TYPES[type] ?? standard.types[type];
  return (
    primitiveOf(type, low, high) ?? (grammar ? rewritten(compileGrammar(grammar, matcherFor), REWRITES[type]) : NOTHING)
  );
}

/** The matcher for `<reference>`. Its grammar is compiled when a value first reaches it. */
export const matcherFor: (reference: string) => Matcher = memoized(2000, (reference) => {
  let matcher: Matcher | undefined;
  return (tokens, at) =>
    (matcher ??= reference[0] === "'" ? propertyMatcher(reference.slice(1, -1)) : typeMatcher(reference))(tokens, at);
});

function parse(name: string, tokens: readonly Token[]): Piece | undefined {
  const takesNames = longhandOf(name)?.keywords === null;
  const isRefused = ({ type, value }: Token): boolean =>
    type === "bad" || ((type === "function" || (type === "ident" && !takesNames)) && FOREIGN.test(value));
  const pieces =
    textOf(tokens) && !someToken(tokens, isRefused) ? matchAll(matcherFor(`'${name}'`), tokens) : undefined;
  return pieces && joined(pieces);
}

const parsed = new Memo<Piece | null>(20_000);

/** Undefined if the longhand does not take the value, which must hold no `var()` and be no CSS-wide keyword. */
export function parseLonghand(name: string, text: string): Piece | undefined {
  const key = `${name}:${text}`;
  const known = parsed.get(key);
  return (
    (known === undefined ? parsed.set(key, parse(name, withoutSpaces(tokensOf(text))) ?? null) : known) ?? undefined
  );
}
