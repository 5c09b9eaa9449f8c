// What happens to a subtree that joins a document, leaves one, or passes from one to another.
import { enqueueCallback } from "./custom-reactions.js";
import { tryToUpgrade } from "./custom-upgrade.js";
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { indexElement } from "./named-access.js";
import type { Node } from "./node.js";
import { isElement, visitShadowIncluding } from "./walk.js";

/** The hooks of an element that has none. */
export function doNothing(): void {}

type AncestryHook = typeof $.connectedToNode | typeof $.disconnectedFromNode;

const hasWatchers = (node: Node): boolean => node[$.holdsWatchers] || node[$.connectedToNode] !== doNothing;

/** Calls a hook of the elements that have it, and visits no branch without one. */
export function tellWatchers(root: Node, hook: AncestryHook): void {
  if (!hasWatchers(root)) return;
  for (let parent = root[$.parentNode]; parent && !parent[$.holdsWatchers]; parent = parent[$.parentNode])
    parent[$.holdsWatchers] = true;
  root[hook]();
  for (let child = root[$.firstChild]; child; child = child[$.nextSibling]) tellWatchers(child, hook);
}

/** Adds to `waiting` the elements that act once all is in place, such as scripts and frames. */
export function connect(root: Node, waiting: Element[]): void {
  const hasWindow = !!root[$.ownerDocument][$.defaultView];
  visitShadowIncluding(root, (node) => {
    node[$.isConnected] = true;
    if (!isElement(node)) return;
    indexElement(node, "add");
    if (node[$.customState] === "custom") enqueueCallback(node, "connectedCallback");
    else tryToUpgrade(node);
    if (hasWindow && node[$.connectedToDocument] !== doNothing) waiting.push(node);
  });
}

export function disconnect(root: Node, waiting: Element[]): void {
  const document = root[$.ownerDocument];
  visitShadowIncluding(root, (node) => {
    node[$.isConnected] = false;
    if (!isElement(node)) return;
    indexElement(node, "delete");
    if (document[$.activeElement] === node) document[$.activeElement] = null;
    if (node[$.customState] === "custom") enqueueCallback(node, "disconnectedCallback");
    if (document[$.defaultView] && node[$.disconnectedFromDocument] !== doNothing) waiting.push(node);
  });
}

export function changeDocument(root: Node, document: Document): void {
  const previous = root[$.ownerDocument];
  if (previous === document) return;
  visitShadowIncluding(root, (node) => {
    node[$.ownerDocument] = document;
    if (!isElement(node)) return;
    for (const attribute of node[$.attributeList]) if (attribute.node) attribute.node[$.ownerDocument] = document;
    if (node[$.customState] === "custom") enqueueCallback(node, "adoptedCallback", previous, document);
    if (node[$.content]) changeDocument(node[$.content]!, document[$.templateDocument]);
  });
}
