// Members that every browser has, which applications therefore use without asking, and which happy-dom lacks.

import { propertiesOf, type PageWindow } from "../adapters/emulator.js";
import { HAPPY_DOM, provide, supply, type Repair } from "../adapters/patch.js";

/** The longest idle period that a browser grants. */
const IDLE_MS = 50;

/** An alias that an event may still be given a value of its own for. */
function alias(prototype: object, name: string, original: string): void {
  if (name in prototype) return;
  Object.defineProperty(prototype, name, {
    get() {
      return this[original];
    },
    set(value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
    configurable: true,
  });
}

/** Nothing zooms, and no keyboard covers the page, so it is the window. */
function visualViewportOf(window: PageWindow): EventTarget {
  const viewport = Object.assign(new window.EventTarget(), { offsetLeft: 0, offsetTop: 0, scale: 1 });
  const sources = { width: "innerWidth", height: "innerHeight", pageLeft: "scrollX", pageTop: "scrollY" } as const;
  for (const [name, source] of Object.entries(sources)) {
    Object.defineProperty(viewport, name, { get: () => window[source] });
  }
  window.addEventListener("resize", () => viewport.dispatchEvent(new window.Event("resize")));
  return viewport;
}

/** No font is ever fetched, so none is ever waited for. */
function fontsOf(window: PageWindow): object {
  const fonts = Object.assign(new window.EventTarget(), { status: "loaded", check: () => true, load: async () => [] });
  return Object.assign(fonts, { ready: Promise.resolve(fonts), forEach() {}, *[Symbol.iterator]() {} });
}

function idleCallbacks(window: PageWindow): object {
  return {
    requestIdleCallback(callback: IdleRequestCallback): number {
      const run = (): void => {
        const end = performance.now() + IDLE_MS;
        callback({ didTimeout: false, timeRemaining: () => Math.max(0, end - performance.now()) });
      };
      return Number(window.setTimeout(run, 0));
    },
    cancelIdleCallback: (handle: number): void => window.clearTimeout(handle),
  };
}

export const platformMemberRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window) {
    alias(window.Event.prototype, "srcElement", "target");
    alias(window.MouseEvent.prototype, "x", "clientX");
    alias(window.MouseEvent.prototype, "y", "clientY");
    supply(window.Event.prototype, {
      get returnValue() {
        return !(this as Event).defaultPrevented;
      },
      set returnValue(value: unknown) {
        if (!value) (this as Event).preventDefault();
      },
    });
  },
  window(window, emulator) {
    const { document } = window;
    const { classList, dataset } = document.createElement("div");
    const globals = {
      ...idleCallbacks(window),
      DOMStringMap: Object.getPrototypeOf(dataset).constructor,
      DOMTokenList: Object.getPrototypeOf(classList).constructor,
      reportError: (error: unknown): void => emulator.reportError(error),
      visualViewport: visualViewportOf(window),
    };
    for (const [name, value] of Object.entries(globals)) if (!propertiesOf(window)[name]) provide(window, name, value);
    supply(document, {
      compatMode: "CSS1Compat",
      fonts: fontsOf(window),
      get dir() {
        return document.documentElement.dir;
      },
      set dir(value: string) {
        document.documentElement.dir = value;
      },
    });
  },
};
