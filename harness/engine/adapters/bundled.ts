import type { PageWindow } from "./emulator.js";

/** A registered symbol, because the bundle holds a second copy of this module. */
const BUNDLED = Symbol.for("qtest-dom.bundled");

/** The build puts this on the HTML elements of our own copy of happy-dom. */
export const bundleMark = { [BUNDLED]: true };

export const isBundledWindow = (window: PageWindow): boolean => BUNDLED in window.HTMLElement.prototype;

/** Under this, the bundle's `Node` holds what its adapter works through. */
export const OWN_DOM = Symbol.for("qtest-dom.own-dom");

export interface OwnDom {
  keys: Record<string, symbol>;
  hooks: { dispatchClick?(target: Element, click: MouseEvent): boolean };
  dispatchSteps(origin: Node, event: Event, route?: { stopsAt(node: Node): boolean }): Generator<void, boolean, void>;
  reportException(error: unknown, window: PageWindow): void;
}

export const ownDomOf = (window: PageWindow): OwnDom | undefined => Reflect.get(window.Node, OWN_DOM);
