// The members that several kinds of node share.
import { HTMLCollection } from "./html-collection.js";
import { byClassName, byTagName, byTagNameNS } from "./searches.js";
import { toNamespace, toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Element } from "./element.js";
import { elementById } from "./element-index.js";
import { checkInsertion } from "./hierarchy.js";
import { checkAndInsert, move, remove, replace, replaceAll } from "./mutation.js";
import type { Node } from "./node.js";
import { asNode, elementFrom, isNode, retarget, rootOf } from "./walk.js";

/** Nodes and texts as one node. */
function gather(items: unknown[], near: Node): Node {
  const document = near[$.ownerDocument];
  const nodes = items.map((item) => (isNode(item) ? item : document.createTextNode(toText(item))));
  if (nodes.length === 1) return nodes[0];
  const fragment = document.createDocumentFragment();
  for (const node of nodes) checkAndInsert(node, fragment, null);
  return fragment;
}

/** The nearest sibling on one side that is not about to move. */
function stayingSibling(
  node: Node,
  side: typeof $.nextSibling | typeof $.previousSibling,
  moving: unknown[],
): Node | null {
  let sibling = node[side];
  while (sibling && moving.includes(sibling)) sibling = sibling[side];
  return sibling;
}

/** Types a mixin's `this`. */
export const mixin = <Self>(members: object & ThisType<Self>): object => members;

export const PARENT_UNSCOPABLES = ["append", "prepend", "replaceChildren"];
export const CHILD_UNSCOPABLES = ["before", "after", "replaceWith", "remove"];

export const parentNode = mixin<Node & { [$.children]?: HTMLCollection }>({
  get children() {
    return (this[$.children] ??= new HTMLCollection($.illegalConstructor, () => this[$.elementArray]));
  },
  get firstElementChild() {
    return elementFrom(this[$.firstChild], $.nextSibling);
  },
  get lastElementChild() {
    return elementFrom(this[$.lastChild], $.previousSibling);
  },
  get childElementCount() {
    return this[$.elementArray].length;
  },
  prepend(...items: unknown[]) {
    const node = gather(items, this);
    checkAndInsert(node, this, this[$.firstChild]);
  },
  append(...items: unknown[]) {
    checkAndInsert(gather(items, this), this, null);
  },
  moveBefore(node: Node, child: Node | null) {
    move(asNode(node), this, child == null ? null : asNode(child));
  },
  replaceChildren(...items: unknown[]) {
    const node = gather(items, this);
    checkInsertion(node, this, null);
    replaceAll(node, this);
  },
});

export const childNode = mixin<Node>({
  before(...items: unknown[]) {
    const [parent, previous] = [this[$.parentNode], stayingSibling(this, $.previousSibling, items)];
    if (!parent) return;
    const node = gather(items, this);
    checkAndInsert(node, parent, previous ? previous[$.nextSibling] : parent[$.firstChild]);
  },
  after(...items: unknown[]) {
    const [parent, next] = [this[$.parentNode], stayingSibling(this, $.nextSibling, items)];
    if (parent) checkAndInsert(gather(items, this), parent, next);
  },
  replaceWith(...items: unknown[]) {
    const [parent, next] = [this[$.parentNode], stayingSibling(this, $.nextSibling, items)];
    if (!parent) return;
    const node = gather(items, this);
    if (this[$.parentNode] === parent) replace(this, node, parent);
    else checkAndInsert(node, parent, next);
  },
  remove() {
    remove(this);
  },
});

export const elementSiblings = mixin<Node>({
  get previousElementSibling() {
    return elementFrom(this[$.previousSibling], $.previousSibling);
  },
  get nextElementSibling() {
    return elementFrom(this[$.nextSibling], $.nextSibling);
  },
});

export const searchById = mixin<Node>({
  getElementById(id: string) {
    return elementById(this, toText(id));
  },
});

export const searches = mixin<Node>({
  getElementsByTagName(name: string) {
    return byTagName(this, toText(name));
  },
  getElementsByTagNameNS(namespace: string | null, localName: string) {
    return byTagNameNS(this, toNamespace(namespace), toText(localName));
  },
  getElementsByClassName(names: string) {
    return byClassName(this, toText(names));
  },
});

/** The element of a document or a shadow root that has focus, or that hosts the one which has. */
export function focusedIn(root: Node): Element | null {
  const focused = root[$.ownerDocument][$.activeElement];
  const seen = focused && retarget(focused, root);
  return seen && rootOf(seen) === root ? (seen as Element) : null;
}
