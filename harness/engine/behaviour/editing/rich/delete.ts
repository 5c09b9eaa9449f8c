// Deleting a stretch of rich text, and joining the lines at its two ends.

import { isText } from "../../../tree/nodes.js";
import type { Journal } from "./journal.js";
import {
  childHolding,
  closest,
  isBlock,
  isCollapsible,
  keepsWhitespace,
  nameOf,
  boundaryBefore,
  type BoundaryPoint,
} from "./nodes.js";
import { endOf, isOnlyLine, startOf, TextMap, type Line, type Run } from "./text-map.js";
import { protectSpace, rebalanceWhitespace } from "./whitespace.js";

/** What holds an empty line open. */
export const placeholderFor = (line: Line): Node => line.block.ownerDocument.createElement("br");

export function removeEnding(journal: Journal, { node, offset }: Run): void {
  if (isText(node) && node.length > 1) journal.replaceText(node, offset, 1, "");
  else journal.remove(node);
}

/** Puts an empty element at a spot. Unlike the spot, it keeps its place while the nodes around it change. */
const markAt = (journal: Journal, spot: BoundaryPoint): Element =>
  journal.put(spot.node.ownerDocument!.createElement("wbr"), ...journal.open(spot));

function removeBetween(journal: Journal, first: Node, last: Node): void {
  const isCell = (node: Node) => /^(?:td|th)$/.test(nameOf(node) ?? "");
  let node = first;
  while (node !== last) {
    if (!node.nextSibling) node = node.parentNode!;
    else if (isCell(node.nextSibling) && !node.nextSibling.contains(last)) {
      node = node.nextSibling;
      while (node.firstChild) journal.remove(node.firstChild);
    } else if (!node.nextSibling.contains(last)) journal.remove(node.nextSibling);
    else {
      node = node.nextSibling;
      while (node !== last) {
        while (!node.firstChild!.contains(last)) journal.remove(node.firstChild!);
        node = node.firstChild!;
      }
    }
  }
}

/** Moves the line that begins at `from` to just after `to`, which is in another block. */
function joinLines(journal: Journal, root: Element, to: Element, target: Element, from: Element, line: Line): void {
  const map = new TextMap(root);
  const rest = map.lineAt(map.offsetOf(boundaryBefore(from)));
  const ending = line.ending && rest.block === line.block ? rest.ending : undefined;
  const stop = ending ? journal.split(startOf(ending, 1), line.block) : null;
  if (ending) removeEnding(journal, ending);
  let previous = childHolding(target, to);
  for (let node: Node | null = childHolding(line.block, from); node && node !== stop && !isBlock(node);) {
    const next: Node | null = node.nextSibling;
    previous = journal.putAfter(node, previous);
    node = next;
  }
  if (!line.block.firstElementChild && !line.block.textContent.trim() && line.block !== root) {
    while (line.block.firstChild) journal.remove(line.block.firstChild);
  }
  journal.prune(line.block, root);
  const follower = previous.nextSibling;
  if (follower && !isBlock(follower) && follower.textContent?.trim()) journal.putAfter(placeholderFor(line), previous);
}

function unmark(journal: Journal, mark: Element, root: Element, joinsText: boolean): void {
  const { parentNode, previousSibling } = mark;
  journal.remove(mark);
  if (joinsText) journal.joinNext(previousSibling);
  if (parentNode) journal.prune(parentNode, root);
}

const cellOf = (line: Line, root: Element) => closest(line.block, ({ localName }) => /^t[dh]$/.test(localName), root);

/** The ends of a stretch in the DOM. At the edge of a line they take in the collapsed white space there. */
function endsOf(map: TextMap, start: number, end: number): [from: BoundaryPoint, to: BoundaryPoint] {
  const [from, to] = [map.boundaryAt(start, "downstream"), map.boundaryAt(end, "downstream")];
  const isHidden = ({ node }: BoundaryPoint, at: number) =>
    isText(node) && isCollapsible(node.data[at]) && !keepsWhitespace(node);
  if (start === map.lineAt(start).start) while (isHidden(from, from.offset - 1)) from.offset--;
  if (end === endOf(map.lineAt(end))) while (isHidden(to, to.offset)) to.offset++;
  return [from, to];
}

function deleteInText(journal: Journal, map: TextMap, start: number, end: number): boolean {
  const [from, to] = endsOf(map, start, end);
  const { node } = from;
  if (!isText(node) || node !== to.node || to.offset - from.offset === node.length) return false;
  const line = map.lineAt(start);
  if (start === line.start && end === endOf(map.lineAt(end))) return false;
  journal.replaceText(node, from.offset, to.offset - from.offset, "");
  return true;
}

function deleteNodes(journal: Journal, map: TextMap, start: number, end: number): void {
  const { root } = map;
  const [first, last] = [map.lineAt(start), map.lineAt(end)];
  const [from, to] = endsOf(map, start, end);
  const tail = markAt(journal, to);
  const head = markAt(journal, from);
  removeBetween(journal, head, tail);

  const emptiesFirst = start === first.start;
  const emptiesLast = end === endOf(last);
  const joins = first.block !== last.block && cellOf(first, root) === cellOf(last, root);
  // An empty line gives way to the one after it, which keeps its kind of block.
  const givesWay =
    joins &&
    emptiesFirst &&
    !emptiesLast &&
    !first.text &&
    end === last.start &&
    last.block !== root &&
    (first.block === root || isOnlyLine(map, first));
  if (joins && !givesWay) joinLines(journal, root, head, first.block, tail, last);
  if (emptiesFirst && emptiesLast && (joins || !last.ending)) {
    journal.putAfter(placeholderFor(first), childHolding(first.block, head));
  }
  for (const mark of [tail, head]) unmark(journal, mark, root, joins);
}

export function deleteRange(journal: Journal, map: TextMap, start: number, end: number): void {
  const { text } = map;
  const followsSpace = text[start - 1] === " ";
  if (followsSpace && end === endOf(map.lineAt(end))) protectSpace(journal, map, start - 1);
  const opensNode =
    map.boundaryAt(start, "downstream").offset === 0 &&
    map.boundaryAt(start, "downstream").node === map.boundaryAt(end, "downstream").node;
  if (followsSpace || opensNode || start === map.lineAt(start).start) protectSpace(journal, map, end, true);
  if (!deleteInText(journal, map, start, end)) deleteNodes(journal, map, start, end);
  rebalanceWhitespace(journal, new TextMap(map.root).boundaryAt(start));
}
