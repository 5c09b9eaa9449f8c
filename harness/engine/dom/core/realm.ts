// The windows. Our classes are shared by all of them, so `new Text()` and the like belong to the top one.
import type { CustomElementRegistry } from "./custom-registry.js";
import type { Event } from "./event.js";
import type { EventTarget } from "./event-target.js";
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { Node } from "./node.js";
import type { Element } from "./element.js";

export interface Window extends EventTarget {
  document: Document;
  /** A polyfill may replace `customElements`. */
  [$.ownRegistry]: CustomElementRegistry;
  location: { href: string; hostname: string };
  /** The real one, though a spec may have replaced `location`. */
  [$.location]: { href: string };
  closed: boolean;
  event: Event | undefined;
  [$.readyStateManager]: { waitUntilComplete(): Promise<void> };
  [$.dispatchError](error: object): void;
  [$.evaluateScript](code: string, options: { filename: string }): unknown;
}

export const mainWindow = (): Window => globalThis as unknown as Window;

/** What the engine adds to the DOM. */
export const hooks: {
  /** Dispatches a script's click, with all that a click does. */
  dispatchClick?(target: Node, click: Event): boolean;
  /** A point of the viewport, as a mouse event at the element gives it in `offsetX` and `offsetY`. */
  offsetIn?(element: Element, point: { x: number; y: number }): { x: number; y: number };
} = {};

let isReporting = false;

/** An error of a callback goes to the window, and not to the code that caused the call. */
export function reportException(error: unknown, window: Window = mainWindow()): void {
  if (isReporting) return console.error(error);
  isReporting = true;
  try {
    window[$.dispatchError](typeof error === "object" && error ? error : new Error(String(error)));
  } finally {
    isReporting = false;
  }
}

const resolved = Promise.resolve();

/** A test may have faked `queueMicrotask`. */
export const queueMicrotask = (callback: () => void): void => void resolved.then(callback);
