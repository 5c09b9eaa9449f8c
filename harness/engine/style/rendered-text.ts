// An element's text as it is drawn, which is what `innerText` gives.

import { childrenOf, isElement, isHtml, isText, shadowRootOf } from "../tree/nodes.js";
import { flatParent } from "../tree/flat-tree.js";
import { isRendered, styleOf } from "./rendering.js";

/** They stand in a line as one piece, and their children are not drawn. */
const REPLACED = [
  "audio",
  "canvas",
  "embed",
  "iframe",
  "img",
  "input",
  "meter",
  "object",
  "progress",
  "textarea",
  "video",
];
const BLOCK = /^(block|flow-root|flex|grid|list-item|table|table-caption|-webkit-box)( |$)/;
const INLINE_BLOCK = /^(inline-|-webkit-inline)/;

/** Joins pieces of text. Spaces and line breaks wait until more text follows, since none is drawn at an edge. */
class TextWriter {
  text = "";
  #lineBreaks = 0;
  /** A collapsible space, or "" if it is hidden. */
  #space: string | undefined;
  #isAtLineStart = true;

  /** The empty text stands for something that takes room in the line. */
  write(text: string): void {
    const visible = (this.#space ?? "") + text;
    if (visible) {
      this.text += (this.text ? "\n".repeat(this.#lineBreaks) : "") + visible;
      this.#lineBreaks = 0;
    }
    this.#space = undefined;
    this.#isAtLineStart = text.endsWith("\n");
  }

  writeSpace(space: string): void {
    if (!this.#isAtLineStart) this.#space ??= space;
  }

  endLine(lineBreaks = 0): void {
    this.#lineBreaks = Math.max(this.#lineBreaks, lineBreaks);
    this.#space = undefined;
    this.#isAtLineStart = true;
  }

  writeSeparator(separator: string): void {
    this.endLine();
    this.write(separator);
    this.endLine();
  }

  get isInWord(): boolean {
    return !this.#isAtLineStart && this.#space === undefined && /[\p{L}\p{N}'’]$/u.test(this.text.slice(-2));
  }
}

function transformed(text: string, transform: string, isInWord: boolean): string {
  if (transform === "uppercase") return text.toUpperCase();
  if (transform === "lowercase") return text.toLowerCase();
  if (transform !== "capitalize") return text;
  return text.replace(/(?<![\p{L}\p{N}_]['’]?)\p{L}/gu, (letter, at) =>
    at === 0 && isInWord ? letter : letter.toUpperCase(),
  );
}

const isShown = (element: Element): boolean => styleOf(element, "visibility") === "visible";

function writeText(writer: TextWriter, data: string, parent: Element): void {
  const whiteSpace = styleOf(parent, "white-space");
  const text = transformed(data, styleOf(parent, "text-transform"), writer.isInWord);
  const shown = isShown(parent) ? String : () => "";
  if (/^(pre|pre-wrap|break-spaces)$/.test(whiteSpace)) return text ? writer.write(shown(text)) : undefined;
  for (const [piece] of text.matchAll(/\n|[ \t\r]+|[^ \t\r\n]+/g)) {
    if (piece === "\n" && whiteSpace === "pre-line") writer.writeSeparator(shown(piece));
    else if (/^[ \t\r\n]/.test(piece)) writer.writeSpace(shown(" "));
    else writer.write(shown(piece));
  }
}

/** Whether a text among an element's children is drawn. */
function showsText(parent: Element, text: Text): boolean {
  if (shadowRootOf(parent)) return flatParent(text)?.localName === "slot";
  if (isHtml(parent, "details")) return parent.hasAttribute("open");
  if (parent.namespaceURI?.endsWith("svg")) return /^(text|tspan|textPath|a|foreignObject)$/.test(parent.localName);
  return !isHtml(parent, "select", "optgroup");
}

function writeChildren(writer: TextWriter, parent: Element): void {
  if (isHtml(parent, ...REPLACED)) return;
  for (const child of childrenOf(parent)) {
    if (isElement(child)) writeElement(writer, child);
    else if (isText(child) && showsText(parent, child)) writeText(writer, child.data, parent);
  }
}

const displayOf = (element: Element): string =>
  isHtml(element, "option", "optgroup") ? "block" : styleOf(element, "display");

function hasNext(element: Element, isWanted: (sibling: Element) => boolean): boolean {
  let sibling = element.nextElementSibling;
  while (sibling && !isWanted(sibling)) sibling = sibling.nextElementSibling;
  return !!sibling;
}

const isCell = (element: Element): boolean => displayOf(element) === "table-cell";
const isRow = (element: Element): boolean => displayOf(element) === "table-row";
const isRowGroup = (element: Element): boolean => /^table-(row|header|footer)-group$/.test(displayOf(element));

const isRowFollowed = (row: Element): boolean =>
  hasNext(row, isRow) ||
  (isRowGroup(row.parentElement!) &&
    hasNext(row.parentElement!, (each) => isRowGroup(each) && [...each.children].some(isRow)));

function writeElement(writer: TextWriter, element: Element): void {
  if (!isRendered(element) && !isHtml(element, "option", "optgroup")) return;
  const [display, shown] = [displayOf(element), isShown(element)];
  if (isHtml(element, "br")) return writer.writeSeparator(shown ? "\n" : "");
  const isBlock = BLOCK.test(display);
  const isAtomic =
    !isBlock && (INLINE_BLOCK.test(display) || isHtml(element, ...REPLACED) || element.localName === "svg");
  const lineBreaks = shown ? (isHtml(element, "p") ? 2 : Number(isBlock)) : 0;
  const hasOwnLines = isBlock || isAtomic || lineBreaks > 0 || display.startsWith("table-");

  if (isAtomic) writer.write("");
  if (hasOwnLines) writer.endLine(lineBreaks);
  writeChildren(writer, element);
  if (hasOwnLines) writer.endLine(lineBreaks);
  if (isAtomic) writer.write("");
  if (shown && display === "table-cell" && hasNext(element, isCell)) writer.writeSeparator("\t");
  if (shown && display === "table-row" && isRowFollowed(element)) writer.writeSeparator("\n");
}

export function renderedTextOf(element: Element): string {
  if (!isRendered(element)) return element.textContent;
  const writer = new TextWriter();
  writeChildren(writer, element);
  return writer.text;
}
