// The DOM's algorithms that insert, remove and replace nodes. Every change of a tree's shape goes through here.
import { reviewFormStatesAround } from "./custom-form-state.js";
import { enqueueCallback } from "./custom-reactions.js";
import * as $ from "../idl/keys.js";
import { followInsertion, followRemoval } from "./range-boundary.js";
import { moveIteratorsOff } from "./node-iterator.js";
import { changeDocument, connect, disconnect, tellWatchers } from "./connection.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { checkInsertion, checkMove, notAChild } from "./hierarchy.js";
import type { Node } from "./node.js";
import { followRemovedNode, queueRecord, type Change } from "./mutation-observer.js";
import { reviewSlots } from "./slots.js";
import { childrenOf, elementFrom, isElement, isFragment, shadowIncludingElements } from "./walk.js";

const NONE: Node[] = [];

function insertInto<Item>(array: Item[] | undefined, item: Item, next: Item | null): void {
  if (next) array?.splice(array.indexOf(next), 0, item);
  else array?.push(item);
}

function removeFrom<Item>(array: Item[] | undefined, item: Item): void {
  if (array?.at(-1) === item) array.pop();
  else array?.splice(array.indexOf(item), 1);
}

function link(node: Node, parent: Node, next: Node | null): void {
  const previous = next ? next[$.previousSibling] : parent[$.lastChild];
  node[$.parentNode] = parent;
  node[$.previousSibling] = previous;
  node[$.nextSibling] = next;
  if (previous) previous[$.nextSibling] = node;
  else parent[$.firstChild] = node;
  if (next) next[$.previousSibling] = node;
  else parent[$.lastChild] = node;
  insertInto(parent[$.keptNodeArray], node, next);
  const elements = parent[$.keptElementArray];
  if (elements && isElement(node)) insertInto(elements, node, elementFrom(next, $.nextSibling));
}

function unlink(node: Node, parent: Node): void {
  const previous = node[$.previousSibling];
  const next = node[$.nextSibling];
  if (previous) previous[$.nextSibling] = next;
  else parent[$.firstChild] = next;
  if (next) next[$.previousSibling] = previous;
  else parent[$.lastChild] = previous;
  node[$.parentNode] = node[$.previousSibling] = node[$.nextSibling] = null;
  removeFrom(parent[$.keptNodeArray], node);
  if (isElement(node)) removeFrom(parent[$.keptElementArray], node);
}

function childListChange(
  target: Node,
  addedNodes: Node[],
  removedNodes: Node[],
  previousSibling: Node | null,
  nextSibling: Node | null,
): Change {
  return { type: "childList", target, addedNodes, removedNodes, previousSibling, nextSibling };
}

function takeOut(node: Node, parent: Node): Change {
  followRemoval(node, parent);
  moveIteratorsOff(node, parent);
  const change = childListChange(parent, NONE, [node], node[$.previousSibling], node[$.nextSibling]);
  unlink(node, parent);
  reviewSlots(parent, node);
  return change;
}

/** The steps of `parent[$.removeChild]`, which the engine hooks. A quiet removal makes no record of its own. */
export function removeChild(parent: Node, node: Node, isQuiet: boolean): void {
  if (node[$.parentNode] !== parent) return isQuiet ? undefined : notAChild("to be removed");
  const change = takeOut(node, parent);
  reviewFormStatesAround(node);
  const waiting: Element[] = [];
  if (node[$.isConnected]) disconnect(node, waiting);
  followRemovedNode(node, parent);
  parent[$.reportMutation](change);
  if (!isQuiet) queueRecord(change);
  tellWatchers(node, $.disconnectedFromNode);
  parent[$.childrenChanged]();
  for (const element of waiting) element[$.disconnectedFromDocument]();
}

export function remove(node: Node, isQuiet = false): void {
  node[$.parentNode]?.[$.removeChild](node, isQuiet);
}

export function adopt(node: Node, document: Document): void {
  remove(node);
  changeDocument(node, document);
}

function removeChildren(parent: Node): Node[] {
  const children = childrenOf(parent);
  while (parent[$.firstChild]) remove(parent[$.firstChild]!, true);
  return children;
}

/** Takes a node from its place, or a fragment's children from theirs. */
function detach(node: Node): Node[] {
  if (!isFragment(node)) {
    remove(node);
    return [node];
  }
  const nodes = removeChildren(node);
  if (nodes.length > 0) queueRecord(childListChange(node, NONE, nodes, null, null));
  return nodes;
}

/** Puts detached nodes before `child`. Its one record also tells of the nodes that they replace. */
function attach(nodes: Node[], parent: Node, child: Node | null, replaced: Node[]): void {
  // A listener for the `blur` of a removed node can have changed anything.
  if (child && child[$.parentNode] !== parent) notAChild("before which the new node is to be inserted");
  const previous = child ? child[$.previousSibling] : parent[$.lastChild];
  if (child) followInsertion(parent, child, nodes.length);
  const waiting: Element[] = [];
  for (const node of nodes) {
    adopt(node, parent[$.ownerDocument]);
    link(node, parent, child);
    reviewSlots(parent, node);
    if (parent[$.isConnected]) connect(node, waiting);
    reviewFormStatesAround(node);
  }
  if (nodes.length + replaced.length > 0) queueRecord(childListChange(parent, nodes, replaced, previous, child));
  if (nodes.length === 0) return;
  parent[$.reportMutation](childListChange(parent, nodes, NONE, previous, child));
  for (const node of nodes) tellWatchers(node, $.connectedToNode);
  parent[$.childrenChanged]();
  for (const element of waiting) if (element[$.isConnected]) element[$.connectedToDocument]();
}

/** For a caller that knows the insertion to be valid. */
export function insert(node: Node, parent: Node, child: Node | null = null): void {
  attach(detach(node), parent, child, NONE);
}

export function checkAndInsert<Inserted extends Node>(node: Inserted, parent: Node, child: Node | null): Inserted {
  checkInsertion(node, parent, child);
  insert(node, parent, child === node ? node[$.nextSibling] : child);
  return node;
}

export function replace(child: Node, node: Node, parent: Node): void {
  checkInsertion(node, parent, child, true);
  const next = child[$.nextSibling] === node ? node[$.nextSibling] : child[$.nextSibling];
  const nodes = detach(node);
  const replaced = child[$.parentNode] ? [child] : NONE;
  remove(child, true);
  attach(nodes, parent, next, replaced);
}

export function replaceAll(node: Node | null, parent: Node): void {
  const nodes = node ? detach(node) : NONE;
  attach(nodes, parent, null, removeChildren(parent));
}

export function replaceAllWithText(text: string, parent: Node): void {
  replaceAll(text ? parent[$.ownerDocument].createTextNode(text) : null, parent);
}

function announceMove(element: Element): void {
  if (element[$.customState] !== "custom") return;
  if (element[$.definition]!.callbacks.connectedMoveCallback) return enqueueCallback(element, "connectedMoveCallback");
  enqueueCallback(element, "disconnectedCallback");
  enqueueCallback(element, "connectedCallback");
}

/** Moves a node without its leaving the document, so that it keeps its focus and its frames their pages. */
export function move(node: Node, parent: Node, child: Node | null): void {
  checkMove(node, parent, child);
  const next = child === node ? node[$.nextSibling] : child;
  const removal = takeOut(node, node[$.parentNode]!);
  const insertion = childListChange(parent, [node], NONE, next ? next[$.previousSibling] : parent[$.lastChild], next);
  if (next) followInsertion(parent, next, 1);
  link(node, parent, next);
  reviewSlots(parent, node);
  if (node[$.isConnected]) shadowIncludingElements(node).forEach(announceMove);
  reviewFormStatesAround(node);
  for (const change of [removal, insertion]) {
    change.target[$.reportMutation](change);
    queueRecord(change);
  }
  tellWatchers(node, $.connectedToNode);
  for (const { target } of [removal, insertion]) target[$.childrenChanged]();
}
