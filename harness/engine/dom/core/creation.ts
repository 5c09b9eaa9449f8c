// happy-dom's element classes pass nothing on to their base, so a new node learns of its document from here.
import type { Document } from "./document.js";

let pending: Document | undefined;

export function createNode<Args extends unknown[], Made>(
  document: Document,
  Class: new (...args: Args) => Made,
  ...args: Args
): Made {
  pending = document;
  return new Class(...args);
}

/** For a base class that was reached by a page's own `new`. */
export function provideDocument(document: Document): void {
  pending = document;
}

/** False in a constructor that a page has called. */
export const isBeingCreated = (): boolean => pending !== undefined;

export function takeDocument(): Document | undefined {
  const document = pending;
  pending = undefined;
  return document;
}
