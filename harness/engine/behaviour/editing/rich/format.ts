// Inline formats and links.

import { isText } from "../../../tree/nodes.js";
import type { Format } from "../caret/editor.js";
import type { Journal } from "./journal.js";
import { closest, nameOf, boundaryAfter, boundaryBefore } from "./nodes.js";
import { TextMap } from "./text-map.js";

/** The elements that give each format. The first is the one that editing writes. */
const TAGS: Record<Format, string[]> = {
  bold: ["b", "strong"],
  italic: ["i", "em"],
  underline: ["u"],
  strikeThrough: ["strike", "s"],
  subscript: ["sub"],
  superscript: ["sup"],
};

export const FORMATS = Object.keys(TAGS) as Format[];

const formattingAncestorOf = (node: Node, tags: string[], root: Node) =>
  closest(node, ({ localName }) => tags.includes(localName), root);

export const hasFormat = (node: Node, format: Format, root: Node): boolean =>
  !!formattingAncestorOf(node, TAGS[format], root);

/** The text nodes that show anything between two offsets. */
export function textsBetween(map: TextMap, start: number, end: number): Node[] {
  const runs = map.lines.flatMap((line) =>
    line.runs.filter(({ column, length }) => line.start + column < end && line.start + column + length > start),
  );
  return [...new Set(runs.map((run) => run.node).filter(isText))];
}

function strip(journal: Journal, node: Node, tags: string[], root: Element): void {
  for (let giver; (giver = formattingAncestorOf(node, tags, root));) {
    journal.split(boundaryAfter(node), giver.parentNode!);
    journal.unwrap(journal.split(boundaryBefore(node), giver.parentNode!)!);
  }
}

/** Puts the node in a copy of `model`, which joins its neighbours if they are the same. */
function wrap(journal: Journal, node: Node, model: Element): void {
  const isSame = (other: Node | null): other is Element =>
    nameOf(other) === model.localName && (other as Element).getAttribute("href") === model.getAttribute("href");
  const previous = node.previousSibling;
  const wrapper = isSame(previous) ? previous : journal.put(model.cloneNode(), node.parentNode, node);
  journal.put(node, wrapper);
  for (let next; isSame((next = wrapper.nextSibling)); journal.remove(next)) journal.moveRest(next.firstChild, wrapper);
}

/** Splits the text at both offsets, and gives the nodes between them. */
function isolate(journal: Journal, map: TextMap, start: number, end: number): Node[] {
  const from = map.boundaryAt(start, "downstream");
  journal.open(map.boundaryAt(end));
  journal.open(from);
  return textsBetween(new TextMap(map.root), start, end);
}

export function setFormat(
  journal: Journal,
  map: TextMap,
  start: number,
  end: number,
  format: Format,
  isOn: boolean,
): void {
  const { root } = map;
  const isWrong = (node: Node) => hasFormat(node, format, root) !== isOn;
  if (!textsBetween(map, start, end).some(isWrong)) return;
  for (const node of isolate(journal, map, start, end).filter(isWrong)) {
    if (isOn) wrap(journal, node, root.ownerDocument.createElement(TAGS[format][0]));
    else strip(journal, node, TAGS[format], root);
  }
}

export function removeFormats(journal: Journal, map: TextMap, start: number, end: number): void {
  for (const format of FORMATS) setFormat(journal, new TextMap(map.root), start, end, format, false);
}

export function linkTo(document: Document, address: string): Element {
  const link = document.createElement("a");
  link.setAttribute("href", address);
  return link;
}

/** Makes a stretch a link, or with no address takes its links away. */
export function setLink(journal: Journal, map: TextMap, start: number, end: number, address?: string): void {
  for (const node of isolate(journal, map, start, end)) {
    strip(journal, node, ["a"], map.root);
    if (address) wrap(journal, node, linkTo(map.root.ownerDocument, address));
  }
}
