// Where the caret goes in a text.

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
import type { Lines, Place } from "./lines.js";

export type Unit = "character" | "word" | "lineEdge" | "line" | "paragraphEdge" | "paragraph" | "page" | "document";

export interface Motion {
  unit: Unit;
  direction: Direction;
  extend: boolean;
}

export interface Caret {
  anchor: number;
  focus: number;
  /** Whether `focus`, where a line wraps, is at the end of that line. */
  isUpstream?: boolean;
  /** The x that a run of vertical moves aims at, kept across lines that are too short. */
  goal?: number;
}

function acrossLines(lines: Lines, from: Place, forward: boolean, goal: number, pageLines = 0): Place {
  const neighbourOf = (start: number): number | undefined =>
    forward ? lines.after(start).next : start > 0 ? lines.startOf({ offset: start - 1 }) : undefined;
  let start: number | undefined = lines.startOf(from);
  for (let moved = 0; start !== undefined && moved < Math.max(1, pageLines); moved++) start = neighbourOf(start);
  if (start !== undefined && !(pageLines && neighbourOf(start) === undefined)) return lines.nearest(start, goal);
  return { offset: forward ? lines.text.length : 0 };
}

/** Goes line by line until it is in another paragraph. */
function acrossParagraphs(lines: Lines, { offset }: Place, forward: boolean, goal: number): Place {
  const edge = (forward ? lineEnd : lineStart)(lines.text, offset);
  return acrossLines(lines, { offset: edge }, forward, goal);
}

function alongLine(lines: Lines, from: Place, unit: Unit, forward: boolean): Place {
  const [{ text }, { offset }] = [lines, from];
  if (unit === "character") return { offset: (forward ? nextCharacter : previousCharacter)(text, offset) };
  if (unit === "word") return { offset: (forward ? nextWord : previousWord)(text, offset) };
  if (unit === "paragraphEdge") return { offset: (forward ? lineEnd : lineStart)(text, offset) };
  if (unit !== "lineEdge") return { offset: forward ? text.length : 0 };
  return forward ? lines.after(lines.startOf(from)).end : { offset: lines.startOf(from) };
}

export function moveCaret(lines: Lines, caret: Caret, { unit, direction, extend }: Motion, pageLines: number): Caret {
  const forward = direction === "forward";
  const collapses = !extend && caret.anchor !== caret.focus;
  const from = { offset: caret.focus, isUpstream: caret.isUpstream };
  let to: Place;
  let goal: number | undefined;
  if (unit === "line" || unit === "paragraph" || unit === "page") {
    goal = caret.goal ?? Math.floor(lines.xOf(from));
    const isAtLineStart = (): boolean => caret.focus === lines.startOf(from);
    if (collapses && caret.focus > caret.anchor && forward && unit === "line" && isAtLineStart()) to = from;
    else if (unit === "paragraph") to = acrossParagraphs(lines, from, forward, goal);
    else to = acrossLines(lines, from, forward, goal, unit === "page" ? pageLines : 0);
  } else if (collapses && unit === "character") {
    to = { offset: (forward ? Math.max : Math.min)(caret.anchor, caret.focus) };
  } else {
    to = alongLine(lines, from, unit, forward);
    if (unit === "character" && to.offset === from.offset) goal = caret.goal;
  }
  const { offset: focus, isUpstream } = to;
  return { anchor: extend ? caret.anchor : focus, focus, isUpstream, goal: unit === "page" ? undefined : goal };
}

/** The far end of what a delete key takes from a caret. */
export function deletionEnd(lines: Lines, { focus, isUpstream }: Caret, unit: Unit, direction: Direction): number {
  if (unit === "character" && direction === "backward") return backspaceStart(lines.text, focus);
  const reachOf = (by: Unit): number =>
    alongLine(lines, { offset: focus, isUpstream }, by, direction === "forward").offset;
  const reach = reachOf(unit);
  return reach === focus ? reachOf("character") : reach;
}
