// Where the caret goes in plain text. Lines end at "\n" and nowhere else: soft wrapping depends on fonts.

import {
  backspaceStart,
  type Direction,
  lineEnd,
  lineStart,
  nextCharacter,
  nextWord,
  previousCharacter,
  previousWord,
} from "./boundaries.js";

export type Unit = "character" | "word" | "lineEdge" | "line" | "paragraph" | "page" | "document";

export interface Motion {
  unit: Unit;
  direction: Direction;
  extend: boolean;
}

export interface Caret {
  anchor: number;
  focus: number;
  /** The column that a run of vertical moves aims at, kept across lines that are too short. */
  column?: number;
}

const WIDE = /^[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

const widthOf = (character: string): number => (WIDE.test(character) ? 2 : 1);

function columnAt(text: string, offset: number): number {
  let column = 0;
  for (let at = lineStart(text, offset); at < offset;)
    column += widthOf(text.slice(at, (at = nextCharacter(text, at))));
  return column;
}

/** The offset nearest to `column` in the line that begins at `start`. */
export function offsetAtColumn(text: string, start: number, column: number): number {
  let at = start;
  for (let left = column; at < text.length && text[at] !== "\n";) {
    const next = nextCharacter(text, at);
    const width = widthOf(text.slice(at, next));
    if (left <= width / 2) break;
    left -= width;
    at = next;
  }
  return at;
}

function acrossLines(text: string, offset: number, forward: boolean, column: number, pageLines = 0): number {
  const isPage = pageLines > 0;
  let start = lineStart(text, offset);
  for (let moved = 0; moved < Math.max(1, pageLines); moved++) {
    const edge = forward ? lineEnd(text, start) : start;
    if (edge === (forward ? text.length : 0)) return edge;
    start = forward ? edge + 1 : lineStart(text, edge - 1);
  }
  if (isPage && (forward ? lineEnd(text, start) === text.length : start === 0)) return forward ? text.length : 0;
  return offsetAtColumn(text, start, column);
}

function alongLine(text: string, offset: number, unit: Unit, forward: boolean): number {
  if (unit === "character") return (forward ? nextCharacter : previousCharacter)(text, offset);
  if (unit === "word") return (forward ? nextWord : previousWord)(text, offset);
  if (unit === "lineEdge") return (forward ? lineEnd : lineStart)(text, offset);
  return forward ? text.length : 0;
}

export function moveCaret(text: string, caret: Caret, { unit, direction, extend }: Motion, pageLines: number): Caret {
  const forward = direction === "forward";
  const collapses = !extend && caret.anchor !== caret.focus;
  let focus: number;
  let column: number | undefined;
  if (unit === "line" || unit === "paragraph" || unit === "page") {
    column = caret.column ?? columnAt(text, caret.focus);
    const staysPut =
      collapses &&
      caret.focus > caret.anchor &&
      forward &&
      unit === "line" &&
      caret.focus === lineStart(text, caret.focus);
    focus = staysPut ? caret.focus : acrossLines(text, caret.focus, forward, column, unit === "page" ? pageLines : 0);
  } else if (collapses && unit === "character") {
    focus = (forward ? Math.max : Math.min)(caret.anchor, caret.focus);
  } else {
    focus = alongLine(text, caret.focus, unit, forward);
  }
  return { anchor: extend ? caret.anchor : focus, focus, column: unit === "page" ? undefined : column };
}

/** The far end of what a delete key takes from a caret at `offset`. */
export function eraseReach(text: string, offset: number, unit: Unit, direction: Direction): number {
  if (unit === "character" && direction === "backward") return backspaceStart(text, offset);
  const reach = alongLine(text, offset, unit, direction === "forward");
  return reach === offset ? alongLine(text, offset, "character", direction === "forward") : reach;
}
