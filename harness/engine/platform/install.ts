// Gives a new window, the top one or a frame's, the members of the platform.
import { setWindowOf } from "../adapters/bundle/windows.js";
import type { PageWindow } from "../adapters/emulator.js";
import { structuredClone } from "./base/clone.js";
import { host } from "./base/host.js";
import { fire, INTERNAL } from "./base/interfaces.js";
import { Navigator } from "./device/navigator.js";
import { Scheduler } from "./device/scheduler.js";
import { UNMODELLED } from "./device/unmodelled-globals.js";
import { childWindowsOf, seenFrom } from "./documents/frames.js";
import { giveFrameGlobals } from "./frame-globals.js";
import { historyMembers, openFor } from "./history/window-history.js";
import { BOUND_TO_WINDOW, INTERFACES } from "./interfaces.js";
import { createImageBitmap } from "./media/bitmaps.js";
import { postMessageFor } from "./messaging/post-message.js";
import { fetchFor, originOf } from "./network/fetch.js";
import { CacheStorage } from "./storage/caches.js";
import { INDEXED_DB } from "./storage/indexed-db.js";
import { storageFor } from "./storage/web-storage.js";

const OLD_NAMES = { webkitURL: "URL", WebKitCSSMatrix: "DOMMatrix", WebKitMutationObserver: "MutationObserver" };

/** Later versions of Node have these themselves. */
const FROM_PACKAGES: Record<string, () => unknown> = {
  Temporal: () => host.load<{ Temporal: unknown }>("temporal-polyfill").Temporal,
  URLPattern: () => host.load<{ URLPattern: unknown }>("urlpattern-polyfill/urlpattern").URLPattern,
};

function define(window: PageWindow, members: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(window, name, { ...descriptor, enumerable: /^[a-z]/.test(name) });
  }
}

/** Each is made on its first use, and a spec may replace it. */
function defineLazily(window: PageWindow, makers: Record<string, () => unknown>): void {
  for (const [name, make] of Object.entries(makers)) {
    let value: unknown;
    // A polyfill looks for the global of its own name while it loads.
    let isBeingMade = false;
    Object.defineProperty(window, name, {
      configurable: true,
      enumerable: /^[a-z]/.test(name) && !(name in UNMODELLED),
      get() {
        if (value !== undefined || isBeingMade) return value;
        isBeingMade = true;
        try {
          return (value = make());
        } finally {
          isBeingMade = false;
        }
      },
      set(given) {
        define(window, { [name]: given });
      },
    });
  }
}

function boundInterfaces(window: PageWindow): Record<string, () => unknown> {
  const bind = (name: string): unknown => {
    const { [name]: Bound } = { [name]: class extends (INTERFACES[name] as ObjectConstructor) {} };
    setWindowOf(Bound.prototype, window);
    return Bound;
  };
  return Object.fromEntries(BOUND_TO_WINDOW.map((name) => [name, () => bind(name)]));
}

function plainMembers(window: PageWindow): object {
  return {
    requestAnimationFrame: host.requestFrame,
    cancelAnimationFrame: host.cancelFrame,
    createImageBitmap,
    fetch: fetchFor(window),
    open: openFor(window),
    postMessage: postMessageFor(window, seenFrom),
    structuredClone,
    crossOriginIsolated: false,
    frameElement: null,
    isSecureContext: true,
    status: "",
    get length() {
      return childWindowsOf(window.document).length;
    },
    set length(value) {
      define(window, { length: value });
    },
    get origin() {
      return originOf(window);
    },
    set origin(value) {
      define(window, { origin: value });
    },
    print() {
      for (const type of ["beforeprint", "afterprint"]) fire(window, type);
    },
    moveBy() {},
    moveTo() {},
    stop() {},
  };
}

export function installPlatform(window: PageWindow, url = "about:blank"): void {
  Object.defineProperty(window, Symbol.toStringTag, { value: "Window", configurable: true });
  for (const members of [INTERFACES, historyMembers(window, url), plainMembers(window)]) define(window, members);
  defineLazily(window, {
    ...INDEXED_DB,
    ...Object.fromEntries(Object.entries(OLD_NAMES).map(([old, name]) => [old, () => Reflect.get(window, name)])),
    ...Object.fromEntries(Object.entries(FROM_PACKAGES).filter(([name]) => !(name in window))),
    ...UNMODELLED,
    caches: () => new CacheStorage(),
    clientInformation: () => window.navigator,
    localStorage: () => storageFor(window, "localStorage", originOf(window)),
    navigator: () => new Navigator(INTERNAL, window),
    scheduler: () => new Scheduler(),
    sessionStorage: () => storageFor(window, "sessionStorage", originOf(window)),
  });
  if (window === globalThis) return;
  giveFrameGlobals(window);
  defineLazily(window, boundInterfaces(window));
}
