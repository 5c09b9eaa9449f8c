// Questions about the tree. They read a node's own state, so a page that overrides a member cannot mislead them.
import { wrongType } from "../idl/errors.js";
import { HTML_NAMESPACE } from "../idl/infra.js";
import type { CharacterData, Text } from "./character-data.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import type { Node } from "./node.js";
import type { ShadowRoot } from "./shadow-root.js";
import * as $ from "../idl/keys.js";

export const ELEMENT_NODE = 1;
export const ATTRIBUTE_NODE = 2;
export const TEXT_NODE = 3;
export const CDATA_SECTION_NODE = 4;
export const PROCESSING_INSTRUCTION_NODE = 7;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
export const DOCUMENT_TYPE_NODE = 10;
export const DOCUMENT_FRAGMENT_NODE = 11;

const typeOf = (value: unknown): number | undefined => (value as Node | null | undefined)?.[$.nodeType];

export const isNode = (value: unknown): value is Node => typeOf(value) !== undefined;
export const isElement = (value: unknown): value is Element => typeOf(value) === ELEMENT_NODE;
export const isDocument = (value: unknown): value is Document => typeOf(value) === DOCUMENT_NODE;
export const isDoctype = (value: unknown): boolean => typeOf(value) === DOCUMENT_TYPE_NODE;
export const isFragment = (value: unknown): boolean => typeOf(value) === DOCUMENT_FRAGMENT_NODE;
export const isShadowRoot = (node: Node): node is ShadowRoot => isFragment(node) && $.mode in node;
export const isCharacterData = (node: Node): node is CharacterData => node[$.nodeType] > 2 && node[$.nodeType] < 9;
export const isText = (value: unknown): value is Text =>
  typeOf(value) === TEXT_NODE || typeOf(value) === CDATA_SECTION_NODE;

/** The mark keeps TypeScript from concluding that an element of another name is no element at all. */
type NamedElement = Element & { [$.namespaceURI]: typeof HTML_NAMESPACE };

export const isHtmlElement = (value: unknown, localName: string): value is NamedElement =>
  isElement(value) && value[$.localName] === localName && value[$.namespaceURI] === HTML_NAMESPACE;

export const asNode = (value: unknown): Node => (isNode(value) ? value : wrongType("Node"));

export function childrenOf(parent: Node): Node[] {
  const children = [];
  for (let child = parent[$.firstChild]; child; child = child[$.nextSibling]) children.push(child);
  return children;
}

export const indexOf = (node: Node): number =>
  node[$.previousSibling] ? node[$.parentNode]![$.nodeArray].indexOf(node) : 0;

/** The number of places in a node that a range can begin or end at, less one. */
export const lengthOf = (node: Node): number =>
  isCharacterData(node) ? node[$.data].length : node[$.nodeArray].length;

export function rootOf(node: Node): Node {
  let root = node;
  for (let parent; (parent = root[$.parentNode]);) root = parent;
  return root;
}

export function outermostRootOf(node: Node): Node {
  const root = rootOf(node);
  return isShadowRoot(root) ? outermostRootOf(root[$.host]) : root;
}

export function contains(outer: Node, inner: Node | null): boolean {
  while (inner && inner !== outer) inner = inner[$.parentNode];
  return !!inner;
}

/** Like `contains`, through shadow roots. */
export function encloses(outer: Node, inner: Node | null): boolean {
  while (inner && inner !== outer) inner = isShadowRoot(inner) ? inner[$.host] : inner[$.parentNode];
  return !!inner;
}

/** `node` as seen from `viewer`: a host stands in for what is in a shadow tree that the viewer is outside of. */
export function retarget(node: Node, viewer: Node | null): Node {
  const root = rootOf(node);
  return isShadowRoot(root) && !encloses(root, viewer) ? retarget(root[$.host], viewer) : node;
}

/** The first node in tree order that comes after `node` and all that is in it, within `root`. */
export function nodeAfter(node: Node, root: Node | null): Node | null {
  for (let each: Node | null = node; each && each !== root; each = each[$.parentNode]) {
    if (each[$.nextSibling]) return each[$.nextSibling];
  }
  return null;
}

export const nextNode = (node: Node, root: Node | null): Node | null => node[$.firstChild] ?? nodeAfter(node, root);

export function lastNodeIn(node: Node): Node {
  while (node[$.lastChild]) node = node[$.lastChild]!;
  return node;
}

export function previousNode(node: Node, root: Node): Node | null {
  if (node === root) return null;
  return node[$.previousSibling] ? lastNodeIn(node[$.previousSibling]!) : node[$.parentNode];
}

export function elementsIn(root: Node, test: (element: Element) => unknown): Element[] {
  const found = [];
  for (let node = root[$.firstChild]; node; node = nextNode(node, root))
    if (isElement(node) && test(node)) found.push(node);
  return found;
}

export function firstElementIn(root: Node, test: (element: Element) => unknown): Element | null {
  for (let node = root[$.firstChild]; node; node = nextNode(node, root)) if (isElement(node) && test(node)) return node;
  return null;
}

/** Visits a node and all that is in it. A shadow tree comes before its host's children. */
export function visitShadowIncluding(root: Node, visit: (node: Node) => void): void {
  for (let node: Node | null = root; node; node = nextNode(node, root)) {
    visit(node);
    if (node[$.shadowRoot]) visitShadowIncluding(node[$.shadowRoot]!, visit);
  }
}

export function shadowIncludingElements(root: Node): Element[] {
  const elements: Element[] = [];
  visitShadowIncluding(root, (node) => isElement(node) && elements.push(node));
  return elements;
}

/** The first element among a node and its siblings on one side. */
export function elementFrom(node: Node | null, side: typeof $.nextSibling | typeof $.previousSibling): Element | null {
  while (node && !isElement(node)) node = node[side];
  return node;
}

export const firstChildNamed = (parent: Node, localName: string): Element | null =>
  parent[$.elementArray].find((child) => isHtmlElement(child, localName)) ?? null;

export function closestAncestor(node: Node, localName: string): Element | null {
  let each = node[$.parentNode];
  while (each && !isHtmlElement(each, localName)) each = each[$.parentNode];
  return each;
}

export function descendantText(root: Node): string {
  let text = "";
  for (let node = root[$.firstChild]; node; node = nextNode(node, root)) if (isText(node)) text += node[$.data];
  return text;
}

export function ancestorsOf(node: Node): Node[] {
  const chain = [];
  for (let each: Node | null = node; each; each = each[$.parentNode]) chain.push(each);
  return chain.reverse();
}

/** Whether `a` comes before `b` in tree order. They must have one root. */
export function precedes(a: Node, b: Node): boolean {
  const [chainA, chainB] = [ancestorsOf(a), ancestorsOf(b)];
  const depth = chainA.findIndex((each, index) => each !== chainB[index]);
  if (depth < 0) return a !== b;
  return depth < chainB.length && indexOf(chainA[depth]) < indexOf(chainB[depth]);
}

export const isBody = (node: unknown): boolean => isHtmlElement(node, "body") || isHtmlElement(node, "frameset");

export function htmlOf({ documentElement }: Document): Element | null {
  return isHtmlElement(documentElement, "html") ? documentElement : null;
}

export const bodyOf = (document: Document): Element | null => htmlOf(document)?.[$.elementArray].find(isBody) ?? null;
