// HTML collapses spaces, so an editor writes no-break spaces wherever a typed space would vanish.

import { isText } from "../../../tree/nodes.js";
import type { Journal } from "./journal.js";
import { isCollapsible, keepsWhitespace, NBSP, type BoundaryPoint } from "./nodes.js";
import { endOf, type TextMap } from "./text-map.js";

const isBlank = (character: string | undefined): boolean => character === NBSP || isCollapsible(character);

/** A run of spaces that all show: no two plain ones in a row, and none at an edge that would swallow it. */
function visibleSpaces(count: number, atStart: boolean, atEnd: boolean): string {
  if (count === 1) return atStart || atEnd ? NBSP : " ";
  const spaces = `${NBSP} `.repeat(count).slice(0, count);
  return atEnd ? spaces.slice(0, -1) + NBSP : spaces;
}

/** A text with each run of spaces made to show. The flags say whether its ends are edges that would swallow a space. */
export const balanced = (text: string, atStart: boolean, atEnd: boolean): string =>
  text.replace(/[ \t\n\r\u00a0]+/g, (run, index: number) =>
    visibleSpaces(run.length, atStart && index === 0, atEnd && index + run.length === text.length),
  );

/** Rewrites each run of spaces that lies in or touches the `length` characters at a spot. */
export function rebalanceWhitespace(journal: Journal, { node, offset }: BoundaryPoint, length = 0): void {
  if (!isText(node)) return;
  const { data, nextSibling: next } = node;
  let [start, end] = [offset, offset + length];
  while (isBlank(data[start - 1])) start--;
  while (isBlank(data[end])) end++;
  const part = data.slice(start, end);
  if (!/[ \t\n\r\u00a0]/.test(part) || keepsWhitespace(node)) return;
  const continues = isText(next) && next.length > 0 && !isCollapsible(next.data[0]);
  journal.replaceText(node, start, part.length, balanced(part, start === 0, end === data.length && !continues));
}

/** Makes the character at an offset a no-break space if it is a space that could collapse. `dropsHidden` also removes the collapsed ones after it. */
export function protectSpace(journal: Journal, map: TextMap, offset: number, dropsHidden = false): void {
  if (map.text[offset] !== " ") return;
  const spot = map.boundaryAt(offset, "downstream");
  if (!isText(spot.node) || keepsWhitespace(spot.node)) return;
  let end = spot.offset + 1;
  if (dropsHidden) while (isCollapsible(spot.node.data[end])) end++;
  journal.replaceText(spot.node, spot.offset, end - spot.offset, NBSP);
}

/** Removes the collapsed white space around a caret, which typing there would bring to light. */
export function dropHiddenSpace(journal: Journal, map: TextMap, offset: number): BoundaryPoint {
  const spot = map.boundaryAt(offset);
  const { node } = spot;
  if (!isText(node) || keepsWhitespace(node)) return spot;
  let [start, end] = [spot.offset, spot.offset];
  if (map.text[offset - 1] !== " ") while (isCollapsible(node.data[start - 1])) start--;
  if (map.text[offset] !== " ") while (isCollapsible(node.data[end])) end++;
  journal.replaceText(node, start, end - start, "");
  return { node, offset: start };
}

/** The place of an offset, which at either end of a line takes in the collapsed white space there. */
export function beyondHiddenSpace(map: TextMap, offset: number): BoundaryPoint {
  const [point, line] = [map.boundaryAt(offset), map.lineAt(offset)];
  const { node } = point;
  if (!isText(node) || keepsWhitespace(node)) return point;
  if (offset === line.start) while (isCollapsible(node.data[point.offset - 1])) point.offset--;
  else if (offset === endOf(line)) while (isCollapsible(node.data[point.offset])) point.offset++;
  return point;
}
