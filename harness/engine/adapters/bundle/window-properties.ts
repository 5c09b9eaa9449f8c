import EventTarget from "happy-dom/lib/event/EventTarget.js";

/** Stands between `Window` and `EventTarget`, as in a browser. The top window is no new object, but the global one. */
export class WindowProperties extends EventTarget {
  constructor(isGlobal?: boolean) {
    super();
    if (!isGlobal) return;
    Object.setPrototypeOf(globalThis, new.target.prototype);
    return Object.defineProperties(globalThis, Object.getOwnPropertyDescriptors(this)) as never;
  }
}
