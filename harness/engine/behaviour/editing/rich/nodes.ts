// Small questions about the nodes of editable content.

import { styleOf } from "../../../style/rendering.js";
import { isText } from "../../../tree/nodes.js";

/** A boundary point, as in a `Range`. */
export interface BoundaryPoint {
  node: Node;
  offset: number;
}

export const NBSP = "\u00a0";

export const nameOf = (node: Node | null): string | undefined => (node as Element | null)?.localName;

export const indexOf = (node: Node): number => Array.prototype.indexOf.call(node.parentNode!.childNodes, node);

export const boundaryBefore = (node: Node): BoundaryPoint => ({ node: node.parentNode!, offset: indexOf(node) });

export const boundaryAfter = (node: Node): BoundaryPoint => ({ node: node.parentNode!, offset: indexOf(node) + 1 });

export const sameBoundary = (a: BoundaryPoint, b: BoundaryPoint): boolean => a.node === b.node && a.offset === b.offset;

/** Pasted markup is read off the page, where only the tag can tell. */
export function displayOf(element: Element): string {
  if (element.isConnected) return styleOf(element, "display");
  if (/^(?:style|meta|link|title|template)$/.test(element.localName)) return "none";
  return /^(?:div|p|h[1-6]|[uod]l|li|d[dt]|pre|blockquote|table|tr|section|article)$/.test(element.localName)
    ? "block"
    : "inline";
}

export const isBlock = (node: Node): boolean =>
  node.nodeType === 1 && !/^(?:inline|contents|none|$)/.test(displayOf(node as Element));

const REPLACED = new Set("img input textarea select button svg video audio canvas iframe hr".split(" "));

/** True for what the caret steps over, and a delete key takes, as a whole. */
export const isAtomic = (element: Element): boolean =>
  REPLACED.has(element.localName) || element.getAttribute("contenteditable")?.toLowerCase() === "false";

/** Whether spaces and line feeds in the node show as they are. */
export function keepsWhitespace(node: Node): boolean {
  const element = isText(node) ? node.parentElement : (node as Element);
  if (!element) return false;
  if (!element.isConnected) return !!closest(element, ({ localName }) => localName === "pre");
  return /^(?:pre|break-spaces)/.test(styleOf(element, "white-space")) || !!closest(element, isPlainTextHost);
}

export const isPlainTextHost = (element: Element): boolean =>
  element.getAttribute("contenteditable")?.toLowerCase() === "plaintext-only";

/** The node or its nearest ancestor that passes the test, below `limit`. */
export function closest(node: Node, test: (element: Element) => boolean, limit?: Node): Element | undefined {
  for (let each: Node | null = node; each && each !== limit; each = each.parentNode) {
    if (each.nodeType === 1 && test(each as Element)) return each as Element;
  }
  return undefined;
}

/** The child of `ancestor` that holds the node. */
export function childHolding(ancestor: Node, node: Node): Node {
  let child = node;
  while (child.parentNode && child.parentNode !== ancestor) child = child.parentNode;
  return child;
}

/** True if nothing shows after the element. */
export function endsPage(element: Element): boolean {
  const shows = (node: Node): boolean =>
    isText(node) ? /\S/.test(node.data) : node.nodeType === 1 && displayOf(node as Element) !== "none";
  for (let next = element.nextSibling; next; next = next.nextSibling) if (shows(next)) return false;
  return !element.parentElement || endsPage(element.parentElement);
}

export const isCollapsible = (character: string | undefined): boolean =>
  character === " " || character === "\n" || character === "\t" || character === "\r";
