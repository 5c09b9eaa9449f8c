// Pasting plain text. Chromium does that by other rules than typing: it leaves the text around as it is.

import { isText } from "../../../tree/nodes.js";
import { placeholderFor, removeEnding } from "./delete.js";
import { FORMATS, hasFormat } from "./format.js";
import { insertParagraph, linkAround, openFirstParagraph, pointOutsideLink } from "./insert.js";
import type { Journal } from "./journal.js";
import { type BoundaryPoint, childHolding, isBlock, isPlainTextHost, keepsWhitespace } from "./nodes.js";
import { endOf, type Line, TextMap } from "./text-map.js";
import { balanced, dropHiddenSpace, protectSpace } from "./whitespace.js";

const endOfText = (node: Text): BoundaryPoint => ({ node, offset: node.length });

/** Spaces at the edges of pasted text must show, unless one alone comes to stand between two words. */
function fitted(text: string, before = "", after = ""): string {
  const isInk = (character: string): boolean => /\S/.test(character);
  let result = balanced(text, true, true);
  if (isInk(before)) result = result.replace(/^\u00a0(?=\S)/, " ");
  return isInk(after) ? result.replace(/(?<=\S)\u00a0$/, " ") : result;
}

function dropPlaceholder(journal: Journal, line: Line, root: Element): void {
  if (line.text || !line.isLast || !line.ending || isText(line.ending.node) || isPlainTextHost(root)) return;
  removeEnding(journal, line.ending);
}

function lastTextIn(node: Node): Text | undefined {
  return isText(node) ? node : node.lastChild ? lastTextIn(node.lastChild) : undefined;
}

/** In formatted text the paste is a node of its own, and the caret goes on to the end of the format. */
function pasteInFormat(journal: Journal, map: TextMap, offset: number, text: string): BoundaryPoint {
  const { block } = map.lineAt(offset);
  const point = map.boundaryAt(offset);
  const node = map.root.ownerDocument.createTextNode(text);
  if (isPlainTextHost(map.root)) return endOfText(journal.put(node, block, journal.split(point, block)));
  const isAtEnd = map.offsetOf({ node: childHolding(block, point.node), offset: Infinity }) === offset;
  if (isAtEnd) protectSpace(journal, map, offset);
  const joinsWords = isText(point.node) && /\S\u00a0$/.test(point.node.data.slice(0, point.offset)) && /^\S/.test(text);
  if (joinsWords && !keepsWhitespace(point.node)) journal.replaceText(point.node as Text, point.offset - 1, 1, " ");
  journal.put(node, ...journal.open(point));
  const own = childHolding(block, node);
  const next = isAtEnd && own.nextSibling && !isText(own.nextSibling) && !isBlock(own.nextSibling) && own.nextSibling;
  return endOfText((next && lastTextIn(next)) || lastTextIn(own) || node);
}

/** Pastes text that needs no new block, and gives the caret's place. */
function pasteInline(journal: Journal, map: TextMap, offset: number, offered: string): BoundaryPoint {
  const line = map.lineAt(offset);
  const point = pointOutsideLink(map, offset) ?? map.boundaryAt(offset);
  if (!offered) return point;
  const text = keepsWhitespace(point.node) ? offered : fitted(offered, map.text[offset - 1], map.text[offset]);
  const isFormatted = FORMATS.some((format) => hasFormat(point.node, format, line.block));
  let caret: BoundaryPoint;
  if (isFormatted && line.text && !linkAround(point.node, line.block))
    caret = pasteInFormat(journal, map, offset, text);
  else if (isText(point.node)) {
    journal.replaceText(point.node, point.offset, 0, text);
    caret = { node: point.node, offset: point.offset + text.length };
  } else caret = endOfText(journal.put(map.root.ownerDocument.createTextNode(text), ...journal.open(point)));
  dropPlaceholder(journal, line, map.root);
  return caret;
}

function blockOf(journal: Journal, line: Line, tag: string, text: string, parent: Node, next: Node | null): Element {
  const document = line.block.ownerDocument;
  const block = journal.put(document.createElement(tag), parent, next);
  journal.put(text ? document.createTextNode(fitted(text)) : placeholderFor(line), block);
  return block;
}

const endOfBlock = (block: Element): BoundaryPoint =>
  isText(block.firstChild) ? endOfText(block.firstChild) : { node: block, offset: 0 };

/** The line feed at the end of what is pasted opens an empty block, of the default kind. */
function openBlockAfter(journal: Journal, root: Element, line: Line): BoundaryPoint {
  const { block } = line;
  const [parent, next] = block === root ? [root, null] : [block.parentNode!, block.nextSibling];
  return endOfBlock(blockOf(journal, line, block.localName === "li" ? "li" : "div", "", parent, next));
}

/** Text that is in no block of its own stays in none: its lines are parted by breaks, or get blocks before it. */
function pasteInBareText(journal: Journal, map: TextMap, offset: number, texts: string[]): BoundaryPoint {
  const [line, { root }] = [map.lineAt(offset), map];
  if (offset === line.start) {
    const next = journal.split(map.boundaryAt(offset), root);
    for (const text of texts.slice(0, -1)) blockOf(journal, line, "div", text, root, next);
    if (!texts.at(-1)) return map.boundaryAt(offset);
    return endOfText(journal.put(root.ownerDocument.createTextNode(fitted(texts.at(-1)!)), root, next));
  }
  pasteInline(journal, map, offset, texts[0]);
  const [parent, next] = journal.open(new TextMap(root).boundaryAt(offset + texts[0].length));
  for (const text of texts.slice(1)) {
    journal.put(placeholderFor(line), parent, next);
    if (text) journal.put(root.ownerDocument.createTextNode(fitted(text)), parent, next);
  }
  return new TextMap(root).boundaryAt(offset + texts.join("\n").length);
}

function pasteParagraphs(
  journal: Journal,
  map: TextMap,
  offset: number,
  texts: string[],
  endsBlock: boolean,
): BoundaryPoint {
  const { root } = map;
  dropHiddenSpace(journal, map, offset);
  openFirstParagraph(journal, map, true);
  let [at, caret] = [offset, map.boundaryAt(offset)];
  for (const [index, text] of texts.entries()) {
    const current = new TextMap(root);
    if (endsBlock && !text && index === texts.length - 1) return openBlockAfter(journal, root, current.lineAt(at));
    if (index) insertParagraph(journal, current, at++);
    caret = pasteInline(journal, index ? new TextMap(root) : current, at, text);
    at += text.length;
  }
  // The last line does not join the text after it.
  journal.open(caret);
  return caret;
}

/** Pastes at a caret, and gives its new place. */
export function pasteText(journal: Journal, map: TextMap, offset: number, text: string): BoundaryPoint {
  const [line, { root }, texts] = [map.lineAt(offset), map, text.split("\n")];
  const { block } = line;
  const endsBlock = map.offsetOf({ node: block, offset: block.childNodes.length }) === offset;
  if (texts.length === 1 || keepsWhitespace(block)) {
    const caret = pasteInline(journal, map, offset, text);
    if (!text.endsWith("\n")) return caret;
    return endsBlock ? openBlockAfter(journal, root, line) : new TextMap(root).boundaryAt(offset + text.length);
  }
  if (block === root && offset < endOf(line)) return pasteInBareText(journal, map, offset, texts);
  const isEmptyDiv = block !== root && block.localName === "div" && !block.textContent;
  if (!endsBlock || !(isEmptyDiv || (block.localName === "li" && line.text)))
    return pasteParagraphs(journal, map, offset, texts, endsBlock);

  // An empty `div` holds the new blocks, and a list item is followed by one for each line.
  const next = isEmptyDiv ? null : block.nextSibling;
  const opensBlock = isEmptyDiv && text.endsWith("\n");
  const blocks = (opensBlock ? texts.slice(0, -1) : texts).map((each) =>
    blockOf(journal, line, block.localName, each, isEmptyDiv ? block : block.parentNode!, next),
  );
  dropPlaceholder(journal, line, root);
  return opensBlock ? openBlockAfter(journal, root, line) : endOfBlock(blocks.at(-1)!);
}
