import type { PageWindow } from "./emulator.js";

/** A registered symbol, because the bundle holds a second copy of this module. */
const BUNDLED = Symbol.for("qtest-dom.bundled");

/** The build puts this on the HTML elements of our own copy of happy-dom. */
export const bundleMark = { [BUNDLED]: true };

export const isBundledWindow = (window: PageWindow): boolean => BUNDLED in window.HTMLElement.prototype;
