// Changing the kind of block that lines are in: headings, quotes and lists.

import { placeholderFor } from "./delete.js";
import type { Journal } from "./journal.js";
import { childHolding, isBlock, nameOf, boundaryAfter, boundaryBefore } from "./nodes.js";
import { endOf, isOnlyLine, type Line, startOf, TextMap } from "./text-map.js";

const linesBetween = (map: TextMap, start: number, end: number): Line[] =>
  map.lines.filter((line) => endOf(line) >= start && (line.start < end || line.start === start));

/** Calls `change` for each line of a stretch, as it is after the calls before. */
function forEachLine(map: TextMap, start: number, end: number, change: (line: Line, map: TextMap) => void): void {
  for (const line of linesBetween(map, start, end)) {
    const current = new TextMap(map.root);
    change(current.lineAt(line.start), current);
  }
}

/** Moves a line into `block`, and puts that where the line began. */
function enclose(journal: Journal, map: TextMap, line: Line, block: Element): void {
  const stop = line.ending ? journal.split(startOf(line.ending, 1), line.block) : null;
  const first = journal.split(map.boundaryAt(line.start, "downstream"), line.block);
  journal.put(block, line.block, first);
  for (let node; (node = block.nextSibling) && node !== stop && !isBlock(node);) journal.put(node, block);
  if (line.text && nameOf(block.lastChild) === "br") journal.remove(block.lastChild!);
  if (!block.firstChild) journal.put(placeholderFor(line), block);
}

export function setBlock(journal: Journal, whole: TextMap, start: number, end: number, tag: string): void {
  forEachLine(whole, start, end, (line, map) => {
    const { block } = line;
    if (block.localName === tag && block !== map.root) return;
    const replacement = block.ownerDocument.createElement(tag);
    if (block === map.root || /^(?:li|t[dh])$/.test(block.localName) || !isOnlyLine(map, line)) {
      return enclose(journal, map, line, replacement);
    }
    journal.moveRest(block.firstChild, journal.putAfter(replacement, block));
    journal.remove(block);
  });
}

/** The kind of list that a line is an item of. */
const listOf = ({ block }: Line, root: Element): string | undefined =>
  block.localName === "li" && block !== root && block.parentNode !== root ? nameOf(block.parentNode) : undefined;

export const isInList = (map: TextMap, start: number, end: number, tag: string): boolean =>
  linesBetween(map, start, end).every((line) => listOf(line, map.root) === tag);

/** Splits the list around an item. Gives the list that then holds the item alone. */
function splitListAround(journal: Journal, item: Element): Node {
  const outer = item.parentNode!.parentNode!;
  if (item.nextElementSibling) journal.split(boundaryAfter(item), outer);
  if (item.previousElementSibling) journal.split(boundaryBefore(item), outer);
  return childHolding(outer, item);
}

function unwrapFromList(journal: Journal, line: Line): void {
  const list = splitListAround(journal, line.block);
  while (line.block.firstChild) journal.put(line.block.firstChild, list.parentNode, list);
  const isOpen = !line.ending && list.nextSibling && !isBlock(list.nextSibling);
  const follows = line.start > 0 && line.runs[0] && childHolding(list.parentNode!, line.runs[0].node).previousSibling;
  if (follows && !isBlock(follows) && nameOf(follows) !== "br") journal.putAfter(placeholderFor(line), follows);
  if (isOpen) journal.putAfter(placeholderFor(line), list);
  journal.remove(list);
}

function wrapInList(journal: Journal, map: TextMap, line: Line, tag: string): void {
  const document = map.root.ownerDocument;
  const list = document.createElement(tag);
  if (listOf(line, map.root)) {
    const old = splitListAround(journal, line.block);
    journal.put(line.block, journal.putAfter(list, old));
    journal.remove(old);
  } else {
    const item = document.createElement("li");
    enclose(journal, map, line, item);
    journal.put(item, journal.putAfter(list, item));
  }
  const previous = new TextMap(map.root).lineAt(line.start - 1);
  const joined =
    previous && listOf(previous, map.root) === tag
      ? journal.moveRest(list.firstChild, previous.block.parentNode!)
      : list;
  if (joined !== list) journal.prune(list, map.root);
  const next = joined.nextSibling;
  if (next && nameOf(next) === tag) {
    journal.moveRest(next.firstChild, joined);
    journal.remove(next);
  }
}

/** Makes lines items of a `ul` or an `ol`, or plain lines again if all of them are. */
export function toggleList(journal: Journal, whole: TextMap, start: number, end: number, tag: string): void {
  const isOn = isInList(whole, start, end, tag);
  forEachLine(whole, start, end, (line, map) => {
    if (isOn) unwrapFromList(journal, line);
    else if (listOf(line, map.root) !== tag) wrapInList(journal, map, line, tag);
  });
}
