// The DOM tree, with shadow roots, closed ones included.

import type { PageWindow } from "../adapters/emulator.js";
import { findEmulator } from "../adapters/index.js";
import { storedChildrenOf, storedShadowRootOf } from "../adapters/nodes.js";
import { HTML_NAMESPACE } from "../dom/idl/infra.js";

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const CDATA_NODE = 4;
const FRAGMENT_NODE = 11;

export const isElement = (node: unknown): node is Element => (node as Node | null)?.nodeType === ELEMENT_NODE;

export const isText = (node: unknown): node is Text => (node as Node | null)?.nodeType === TEXT_NODE;

export const isShadowRoot = (node: unknown): node is ShadowRoot =>
  (node as Node | null)?.nodeType === FRAGMENT_NODE && !!(node as ShadowRoot).host;

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

export function windowOf(node: Node): PageWindow {
  const document = documentOf(node);
  return findEmulator(document)?.window ?? (document.defaultView as PageWindow);
}

export function childrenOf(node: Node): readonly Node[] {
  const stored = storedChildrenOf(node);
  if (stored) return stored;
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export function shadowRootOf(element: Element): ShadowRoot | null {
  const stored = storedShadowRootOf(element);
  return stored === undefined
    ? (findEmulator(element.ownerDocument)?.shadowRootOf(element) ?? element.shadowRoot)
    : stored;
}

/** The parent element, or the host of the shadow root that holds `node`. */
export function parentOrHost(node: Node): Element | null {
  const parent = node.parentNode;
  if (!parent || isElement(parent)) return parent;
  return isShadowRoot(parent) ? parent.host : null;
}

/** Like `contains`, through shadow roots. */
export function encloses(outer: Node, inner: Node | null): boolean {
  let node = inner;
  while (node && node !== outer) node = isShadowRoot(node) ? node.host : node.parentNode;
  return !!node;
}

/** happy-dom's `getRootNode` and `closest` can give the object behind a form's proxy, so this walks by itself. */
export function rootOf(node: Node): Node {
  let root = node;
  for (let parent = root.parentNode; parent; parent = root.parentNode) root = parent;
  return root;
}

/** The mark keeps TypeScript from concluding that an element with another name is no HTML element at all. */
type Named = HTMLElement & { namespaceURI: typeof HTML_NAMESPACE };

/** Whether it is an HTML element with one of these names. */
export const isHtml = (node: unknown, ...names: string[]): node is Named =>
  names.includes((node as Element | null)?.localName as string) && (node as Element).namespaceURI === HTML_NAMESPACE;

/** Makes an HTML element for the document of `node`, which may be an XML one. */
export const createHtml = (node: Node, name: string): HTMLElement =>
  documentOf(node).createElementNS(HTML_NAMESPACE, name);

/** The elements below `root` that `isWanted` takes, in tree order. Those below an element that `skips` are left out. */
export function descendantsOf(
  root: Node,
  isWanted: (element: Element) => boolean,
  skips?: (element: Element) => boolean,
  found: Element[] = [],
): Element[] {
  for (const child of childrenOf(root)) {
    if (!isElement(child)) continue;
    if (isWanted(child)) found.push(child);
    if (!skips?.(child)) descendantsOf(child, isWanted, skips, found);
  }
  return found;
}

/** The text of a node's own text nodes, without that of its elements. */
export const childTextOf = (node: Node): string =>
  childrenOf(node).reduce(
    (text, child) => (isText(child) || child.nodeType === CDATA_NODE ? text + child.nodeValue : text),
    "",
  );

export const domError = (node: Node, name: string, message: string): DOMException =>
  new (windowOf(node).DOMException)(message, name);
