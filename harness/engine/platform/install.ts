// Gives a new window, the top one or a frame's, the members of the platform.
import type { PageWindow } from "../adapters/emulator.js";
import { frameGlobals } from "./frame-globals.js";
import { host } from "./base/host.js";

function define(window: PageWindow, members: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(window, name, { ...descriptor, enumerable: /^[a-z]/.test(name) });
  }
}

export function installPlatform(window: PageWindow): void {
  Object.defineProperty(window, Symbol.toStringTag, { value: "Window", configurable: true });
  define(window, { requestAnimationFrame: host.requestFrame, cancelAnimationFrame: host.cancelFrame });
  if (window !== globalThis) define(window, frameGlobals(window));
}
