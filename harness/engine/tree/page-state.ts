import type { PageWindow } from "../adapters/emulator.js";
import { emulatorOf, findEmulator } from "../adapters/index.js";

/** A key as its default actions see it. */
export interface KeyStroke {
  key: string;
  code: string;
  keyCode: number;
  shiftKey: boolean;
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
}

export type FocusCause = "keyboard" | "mouse" | "script";

const states = new WeakMap<Document, unknown[]>();
let stateCount = 0;

/** Declares a piece of state that each document has its own copy of, until `forgetState`. */
export function perDocument<T>(create: (document: Document) => T): (document: Document) => T {
  const index = stateCount++;
  return (document) => {
    let state = states.get(document);
    if (!state) states.set(document, (state = []));
    return (state[index] ??= create(document)) as T;
  };
}

export const forgetState = (document: Document): void => void states.delete(document);

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

export function windowOf(node: Node): PageWindow {
  const document = documentOf(node);
  return findEmulator(document)?.window ?? (document.defaultView as PageWindow);
}

/** The element that has focus, inside shadow roots too. Null when only the page has it. */
export const focusedElement = (document: Document): Element | null => emulatorOf(document).focused();
