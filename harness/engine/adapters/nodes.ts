// Short cuts to a node's parts in happy-dom. They run for every node of a walk, and so do not look up its window.

import { read, type Keys } from "./happy-dom-internals.js";

/** The symbols of each copy of happy-dom that this process has met. */
export const knownKeys: Keys[] = [];

/** Those of the copies whose forms and selects are proxies. Our own has none. */
export const proxyKeys: Keys["proxy"][] = [];

/** happy-dom calls the methods of a form or a select on the object behind its proxy, which no page has seen. */
export function publicObjectOf<T extends object | undefined>(object: T): T {
  for (const proxy of proxyKeys) {
    const shown = object && read(object, proxy);
    if (shown) return shown as T;
  }
  return object;
}

/** happy-dom's `childNodes` is a proxy, and its `nextSibling` searches the parent. */
export function storedChildrenOf(node: Node): readonly Node[] | undefined {
  for (const { nodeArray } of knownKeys) {
    const children = read(node, nodeArray);
    if (children) return children;
  }
}

/** Undefined for an element that is not happy-dom's. */
export function storedShadowRootOf(element: Element): ShadowRoot | null | undefined {
  for (const { shadowRoot } of knownKeys) {
    const root = read(element, shadowRoot);
    if (root !== undefined) return root;
  }
}
