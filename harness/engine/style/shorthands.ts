// Shorthands, logical properties and old spellings, all turned into physical longhands.

import { CORNERS, INITIAL, SIDES } from "./properties.js";
import { splitOutside, wordsOf } from "./syntax.js";
import { splitTiming } from "./timing.js";

type Longhand = [name: string, value: string];

interface Shorthand {
  names: string[];
  /** One value for each of `names`. A missing one is the property's initial value. */
  split(value: string): (string | undefined)[];
}

export const isGlobalKeyword = (value: string): boolean => /^(inherit|initial|unset|revert(-layer)?)$/.test(value);

const BORDER_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/;
const BORDER_WIDTH = /^([\d.]|(calc|min|max|clamp)\(|(thin|medium|thick)$)/;
const FONT =
  /^((?:[a-z-]+\s+|\d00\s+)*?)([\d.]+[a-z%]+|0|(?:calc|clamp|min|max)\(.*?\)|(?:x+-)?(?:small|large)r?|medium)(?:\s*\/\s*(\S+))?\s+(.+)$/s;

const same = (...names: string[]): Shorthand => ({ names, split: (value) => names.map(() => value) });

const pair = (...names: string[]): Shorthand => ({
  names,
  split(value) {
    const [first, second = first] = wordsOf(value);
    return [first, second];
  },
});

const quad = (pattern: string, parts: readonly string[] = SIDES): Shorthand => ({
  names: parts.map((part) => pattern.replace("*", part)),
  split(value) {
    const [top, right = top, bottom = top, left = right] = wordsOf(splitOutside(value, "/")[0] ?? "");
    return [top, right, bottom, left];
  },
});

const border = (...sides: string[]): Shorthand => ({
  names: sides.flatMap((side) => [`border-${side}-width`, `border-${side}-style`]),
  split(value) {
    const words = wordsOf(value);
    return sides.flatMap(() => [BORDER_WIDTH, BORDER_STYLE].map((kind) => words.find((word) => kind.test(word))));
  },
});

/** A grid line that is left out repeats its counterpart if that is a name. */
const named = (line: string | undefined): string | undefined => (/^[a-z_][\w-]*$/.test(line ?? "") ? line : undefined);

const gridLines = (axis: string): Shorthand => ({
  names: [`grid-${axis}-start`, `grid-${axis}-end`],
  split(value) {
    const [start, end = named(start)] = splitOutside(value, "/");
    return [start, end];
  },
});

function splitTemplate(value: string): (string | undefined)[] {
  const [rows = "none", columns] = splitOutside(value, "/");
  const lines = [...rows.matchAll(/("[^"]*"|'[^']*')([^"']*)/g)];
  if (!lines.length) return [rows, columns, undefined];
  const sizes = lines.map((line) => line[2].replace(/\[.*?\]/g, "").trim() || "auto");
  return [sizes.join(" "), columns, lines.map((line) => line[1]).join(" ")];
}

function splitGrid(value: string): (string | undefined)[] {
  const [rows = "", columns = ""] = splitOutside(value, "/");
  const tracks = (text: string): string | undefined => text.replace(/auto-flow|dense/g, "").trim() || undefined;
  const dense = value.includes("dense") ? " dense" : "";
  if (rows.includes("auto-flow")) return [undefined, columns, undefined, `row${dense}`, tracks(rows)];
  if (columns.includes("auto-flow")) return [rows, undefined, undefined, `column${dense}`, undefined, tracks(columns)];
  return splitTemplate(value);
}

function splitFlex(value: string): string[] {
  if (value === "none") return ["0", "0", "auto"];
  const words = wordsOf(value);
  const factors = words.filter((word) => !Number.isNaN(Number(word))).slice(0, 2);
  const basis =
    words.length === 3 && !Number.isNaN(Number(words[0])) ? words[2] : words.find((word) => !factors.includes(word));
  return [factors[0] ?? "1", factors[1] ?? "1", basis ?? "0%"];
}

function splitFont(value: string): (string | undefined)[] {
  const [, prefix = "", size, lineHeight, family] = FONT.exec(value) ?? [];
  return [/italic|oblique/.exec(prefix)?.[0], /bold(er)?|lighter|\d00/.exec(prefix)?.[0], size, lineHeight, family];
}

const TEMPLATE = ["grid-template-rows", "grid-template-columns", "grid-template-areas"];

function shorthandsFor(start: string, end: string): Record<string, Shorthand> {
  const table: Record<string, Shorthand> = {
    all: same(...Object.keys(INITIAL).filter((name) => name !== "direction")),
    border: border(...SIDES),
    "border-width": quad("border-*-width"),
    "border-style": quad("border-*-style"),
    "border-radius": quad("border-*-radius", CORNERS),
    overflow: pair("overflow-x", "overflow-y"),
    "overscroll-behavior": pair("overscroll-behavior-x", "overscroll-behavior-y"),
    gap: pair("row-gap", "column-gap"),
    "grid-gap": pair("row-gap", "column-gap"),
    "grid-row-gap": same("row-gap"),
    "grid-column-gap": same("column-gap"),
    "word-wrap": same("overflow-wrap"),
    "-webkit-user-select": same("user-select"),
    "-webkit-transform": same("transform"),
    "text-wrap": same("text-wrap-mode"),
    flex: { names: ["flex-grow", "flex-shrink", "flex-basis"], split: splitFlex },
    "flex-flow": {
      names: ["flex-direction", "flex-wrap"],
      split: (value) => [/(row|column)\S*/.exec(value)?.[0], /\S*wrap\S*/.exec(value)?.[0]],
    },
    font: { names: ["font-style", "font-weight", "font-size", "line-height", "font-family"], split: splitFont },
    grid: { names: [...TEMPLATE, "grid-auto-flow", "grid-auto-rows", "grid-auto-columns"], split: splitGrid },
    "grid-template": { names: TEMPLATE, split: splitTemplate },
    container: { names: ["container-name", "container-type"], split: (value) => splitOutside(value, "/") },
    animation: {
      names: ["name", "duration", "delay", "iteration-count", "fill-mode", "direction"].map(
        (part) => `animation-${part}`,
      ),
      split: (value) => splitTiming(value, "none"),
    },
    transition: {
      names: ["property", "duration", "delay"].map((part) => `transition-${part}`),
      split: (value) => splitTiming(value, "all"),
    },
    columns: {
      names: ["column-count", "column-width"],
      split: (value) => [/^\d+$/, /\d[a-z]/].map((kind) => wordsOf(value).find((word) => kind.test(word))),
    },
    "list-style": { names: ["list-style-type"], split: (value) => [/\bnone\b/.exec(value)?.[0]] },
    "-webkit-appearance": same("appearance"),
    "-webkit-backface-visibility": same("backface-visibility"),
    "grid-row": gridLines("row"),
    "grid-column": gridLines("column"),
    "grid-area": {
      names: ["grid-row-start", "grid-column-start", "grid-row-end", "grid-column-end"],
      split(value) {
        const [row, column = named(row), rowEnd = named(row), columnEnd = named(column)] = splitOutside(value, "/");
        return [row, column, rowEnd, columnEnd];
      },
    },
  };
  for (const kind of ["items", "content", "self"]) table[`place-${kind}`] = pair(`align-${kind}`, `justify-${kind}`);
  for (const side of SIDES) table[`border-${side}`] = border(side);
  for (const bound of ["", "min-", "max-"]) {
    table[`${bound}inline-size`] = same(`${bound}width`);
    table[`${bound}block-size`] = same(`${bound}height`);
  }
  const logical = { inline: [start, end], block: ["top", "bottom"] };
  const boxes = ["margin", "padding", "scroll-margin", "scroll-padding"];
  for (const box of boxes) table[box] = quad(`${box}-*`);
  table.inset = quad("*");
  for (const [axis, sides] of Object.entries(logical)) {
    const ways = { [axis]: sides, [`${axis}-start`]: [sides[0]], [`${axis}-end`]: [sides[1]] };
    for (const [way, physical] of Object.entries(ways)) {
      table[`inset-${way}`] = pair(...physical);
      table[`border-${way}`] = border(...physical);
      for (const box of boxes) table[`${box}-${way}`] = pair(...physical.map((side) => `${box}-${side}`));
      for (const part of ["width", "style"]) {
        table[`border-${way}-${part}`] = pair(...physical.map((side) => `border-${side}-${part}`));
      }
    }
  }
  return table;
}

let leftToRight: Record<string, Shorthand> | undefined;
let rightToLeft: Record<string, Shorthand> | undefined;

const shorthandOf = (name: string, rtl: boolean): Shorthand | undefined =>
  (rtl ? (rightToLeft ??= shorthandsFor("right", "left")) : (leftToRight ??= shorthandsFor("left", "right")))[name];

export const isModelled = (name: string): boolean =>
  name.startsWith("--") || name in INITIAL || shorthandOf(name, false) !== undefined;

export function longhandsOf(name: string, value: string, rtl: boolean): Longhand[] {
  const shorthand = shorthandOf(name, rtl);
  if (!shorthand) return [[name, value]];
  const values = isGlobalKeyword(value) ? shorthand.names.map(() => value) : shorthand.split(value);
  return shorthand.names.map((longhand, index) => [longhand, values[index] ?? "initial"]);
}
