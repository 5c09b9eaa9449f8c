// Finds a document's connected elements by their id or name without a walk.
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import type { Node } from "./node.js";
import { firstElementIn, isDocument, precedes, rootOf } from "./walk.js";

/** The elements whose name is also a property of the document and of the window. */
const EXPOSED_BY_NAME = new Set(["EMBED", "FORM", "IFRAME", "IMG", "OBJECT"]);

export const isExposedByName = (element: Element): boolean => EXPOSED_BY_NAME.has(element[$.tagName]);

export class ElementsByKey {
  readonly #elements = new Map<string, Set<Element>>();

  constructor(readonly document: Document) {}

  add(key: string, element: Element): void {
    this.#elements.set(key, (this.#elements.get(key) ?? new Set()).add(element));
  }

  delete(key: string, element: Element): void {
    const elements = this.#elements.get(key);
    if (elements?.delete(element) && elements.size === 0) this.#elements.delete(key);
  }

  /** Those that are in no shadow tree, in no order. */
  get(key: string): Element[] {
    const elements = this.#elements.get(key);
    return elements ? [...elements].filter((element) => rootOf(element) === this.document) : [];
  }
}

export const inTreeOrder = (elements: Element[]): Element[] =>
  [...new Set(elements)].sort((a, b) => (precedes(a, b) ? -1 : 1));

export function elementById(root: Node, id: string): Element | null {
  if (!isDocument(root)) return id ? firstElementIn(root, (element) => element[$.id] === id) : null;
  const found = root[$.elementIndex].ids.get(id);
  return found.length > 0 ? found.reduce((a, b) => (precedes(a, b) ? a : b)) : null;
}
