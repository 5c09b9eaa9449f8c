// Inserting text, line breaks and paragraphs at a caret in rich text.

import { isText } from "../../../tree/nodes.js";
import { placeholderFor, removeEnding } from "./delete.js";
import type { Journal } from "./journal.js";
import {
  childHolding,
  closest,
  keepsWhitespace,
  nameOf,
  boundaryAfter,
  boundaryBefore,
  type BoundaryPoint,
} from "./nodes.js";
import { endOf, type Line, type TextMap } from "./text-map.js";
import { beyondHiddenSpace, dropHiddenSpace, protectSpace, rebalanceWhitespace } from "./whitespace.js";

export const linkAround = (node: Node, limit: Node) =>
  closest(node, (each) => each.localName === "a" && each.hasAttribute("href"), limit);

/** At either end of a link, new content goes outside it, so that typing does not lengthen the link. */
export function pointOutsideLink(map: TextMap, offset: number): BoundaryPoint | undefined {
  const link = linkAround(map.boundaryAt(offset).node, map.lineAt(offset).block);
  if (link && map.offsetOf({ node: link, offset: link.childNodes.length }) === offset) {
    return isText(link.nextSibling) ? { node: link.nextSibling, offset: 0 } : boundaryAfter(link);
  }
  return link && map.offsetOf(boundaryBefore(link)) === offset ? boundaryBefore(link) : undefined;
}

const insertionPoint = (journal: Journal, map: TextMap, offset: number): BoundaryPoint =>
  pointOutsideLink(map, offset) ?? dropHiddenSpace(journal, map, offset);

function dropPlaceholder(journal: Journal, line: Line): void {
  if (!line.text && line.isLast && line.ending) removeEnding(journal, line.ending);
}

/** Inserts text that has no line feed, and gives the spot after it. */
export function insertInline(journal: Journal, map: TextMap, offset: number, text: string): BoundaryPoint {
  const line = map.lineAt(offset);
  let { node, offset: at } = insertionPoint(journal, map, offset);
  if (!isText(node)) {
    node = journal.put(map.root.ownerDocument.createTextNode(""), node, node.childNodes[at] ?? null);
    at = 0;
  }
  journal.replaceText(node as Text, at, 0, text);
  if (line.ending?.node === node) line.ending.offset += text.length;
  dropPlaceholder(journal, line);
  rebalanceWhitespace(journal, { node, offset: at }, text.length);
  return { node, offset: at + text.length };
}

/** Overwrites a stretch that lies in one text node, which then stays the same node. Gives the spot after the text. */
export function overwrite(
  journal: Journal,
  map: TextMap,
  start: number,
  end: number,
  text: string,
): BoundaryPoint | undefined {
  const [from, to] = map.endsOf(start, end);
  if (start === end || !/^\S+$/.test(text) || !isText(from.node) || from.node !== to.node) return undefined;
  // What stays the same at the start is left alone, as an input method's updates mostly add to their text.
  let same = 0;
  while (from.offset + same < to.offset && from.node.data[from.offset + same] === text[same]) same++;
  journal.replaceText(from.node, from.offset + same, to.offset - from.offset - same, text.slice(same));
  return { node: from.node, offset: from.offset + text.length };
}

export function insertNodes(journal: Journal, map: TextMap, offset: number, nodes: Node[]): void {
  const line = map.lineAt(offset);
  const next = journal.split(insertionPoint(journal, map, offset), line.block);
  for (const node of nodes) journal.put(node, line.block, next);
  if (!isText(line.ending?.node)) dropPlaceholder(journal, line);
}

export function insertLineBreak(journal: Journal, map: TextMap, offset: number): void {
  const line = map.lineAt(offset);
  protectSpace(journal, map, offset, true);
  const spot = pointOutsideLink(map, offset) ?? beyondHiddenSpace(map, offset);
  const create = () =>
    keepsWhitespace(spot.node) ? map.root.ownerDocument.createTextNode("\n") : placeholderFor(line);
  const inserted = journal.put(create(), ...journal.open(spot));
  if (offset === endOf(line) && !line.ending) journal.putAfter(create(), inserted);
}

/** An empty line inside copies of the inline elements around `node`, so that typing there keeps their style. */
function emptyLine(journal: Journal, block: Node, line: Line, node: Node): void {
  let content = placeholderFor(line);
  for (let each = isText(node) ? node.parentNode! : node; each !== line.block; each = each.parentNode!) {
    if (nameOf(each) !== "a") content = each.cloneNode(false).appendChild(content).parentNode!;
  }
  journal.put(content, block, block.firstChild);
}

/** Enter in an empty list item ends the list, or goes up one level. Tells whether that was the case. */
export function leaveList(journal: Journal, map: TextMap, offset: number): boolean {
  const { block: item, text } = map.lineAt(offset);
  const list = item.parentElement;
  if (text || item.localName !== "li" || item.textContent.trim() || !list || list === map.root) return false;
  const outerItem = nameOf(list.parentNode) === "li" ? list.parentElement : undefined;
  const isNested = outerItem || /^[uo]l$/.test(nameOf(list.parentNode) ?? "");
  const block = journal.putAfter(item.ownerDocument.createElement(isNested ? "li" : "div"), outerItem ?? list);
  journal.put(placeholderFor(map.lineAt(offset)), block);
  if (item.nextElementSibling) journal.moveRest(item.nextSibling, journal.putAfter(list.cloneNode(false), block));
  journal.remove(item);
  if (!list.firstElementChild) journal.remove(list);
  return true;
}

/** Content that is empty gets a block for its first line as soon as there is to be a second. Enter leaves a bare `<br>` as it is. */
export function openFirstParagraph(
  journal: Journal,
  { text, root, lines: [line] }: TextMap,
  takesBreak: boolean,
): void {
  if (text || line.block !== root || (line.ending && !takesBreak)) return;
  const block = journal.put(root.ownerDocument.createElement("div"), root, root.firstChild);
  journal.put(line.ending?.node ?? placeholderFor(line), block);
}

export function insertParagraph(journal: Journal, map: TextMap, offset: number): void {
  const line = map.lineAt(offset);
  const { block } = line;
  if (/^t[dh]$/.test(block.localName)) return insertLineBreak(journal, map, offset);
  const isRoot = block === map.root;
  const followsBlock = isRoot && offset === line.start && map.lineAt(offset - 1)?.isLast;
  const isFirst = followsBlock || map.offsetOf({ node: block, offset: 0 }) === offset;
  const isLast = map.offsetOf({ node: block, offset: block.childNodes.length }) === offset;
  const endsHeading = isLast && /^h[1-6]$/.test(block.localName);
  const create = () => (isRoot || endsHeading ? block.ownerDocument.createElement("div") : block.cloneNode(false));
  const append = () => (isRoot ? journal.put(create(), block) : journal.putAfter(create(), block));
  const { node } = map.boundaryAt(offset);

  if (isLast) {
    emptyLine(journal, append(), line, node);
    openFirstParagraph(journal, map, false);
  } else if (isFirst) {
    const next = isRoot ? childHolding(block, (line.runs[0] ?? line.ending).node) : block;
    emptyLine(journal, journal.put(create(), next.parentNode, next), line, node);
  } else {
    protectSpace(journal, map, offset - 1);
    protectSpace(journal, map, offset, true);
    const next = journal.split(map.boundaryAt(offset), block);
    if (offset === line.start) journal.put(placeholderFor(line), block, next);
    const rest = journal.moveRest(next, append());
    if (offset === endOf(line) && !line.ending) journal.put(placeholderFor(line), rest, rest.firstChild);
  }
}
