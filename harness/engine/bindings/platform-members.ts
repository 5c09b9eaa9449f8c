// Members that every browser has, which applications therefore use without asking, and which happy-dom lacks.

import { propertiesOf, type PageWindow } from "../adapters/emulator.js";
import { HAPPY_DOM, provide, type Repair } from "../adapters/patch.js";

/** The longest idle period that a browser grants. */
const IDLE_MS = 50;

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
  window(window, emulator) {
    const globals = {
      ...idleCallbacks(window),
      reportError: (error: unknown): void => emulator.reportError(error),
      visualViewport: visualViewportOf(window),
    };
    for (const [name, value] of Object.entries(globals)) if (!propertiesOf(window)[name]) provide(window, name, value);
  },
};
