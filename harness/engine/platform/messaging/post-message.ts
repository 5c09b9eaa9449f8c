// Messages between windows.
import type { PageWindow } from "../../adapters/emulator.js";
import { queueTask } from "../base/host.js";
import { domError, requireArguments } from "../base/interfaces.js";
import { originOf } from "../network/fetch.js";
import { deliver, pack, type Transfer } from "./channels.js";

/**
 * A browser knows whose code calls `postMessage`, and we cannot. We take the frame that has just read its `parent` or
 * `top`, or that is handling a message. Otherwise it is the top window.
 */
let caller: PageWindow | undefined;

export function noteCaller(window: PageWindow): void {
  if (!caller) queueMicrotask(() => (caller = undefined));
  caller = window;
}

/** `seenFrom` gives a window as another one may see it. */
export function postMessageFor(window: PageWindow, seenFrom: (viewer: Window, seen: Window) => Window): unknown {
  return function postMessage(data: unknown, target?: string | WindowPostMessageOptions, transfer?: Transfer): void {
    const call = "execute 'postMessage' on 'Window'";
    requireArguments(call, arguments.length, 1);
    const sender = caller ?? (globalThis as PageWindow);
    const { targetOrigin = "/", ...options } = typeof target === "object" ? (target ?? {}) : { targetOrigin: target };
    const origin = originOf(sender);
    const wanted = targetOrigin === "/" ? origin : targetOrigin === "*" ? "*" : URL.parse(targetOrigin)?.origin;
    if (!wanted)
      throw domError("SyntaxError", call, `Invalid target origin '${targetOrigin}' in a call to 'postMessage'.`);
    const message = pack("Window", data, transfer ?? options, window);
    queueTask(() => {
      if (window.closed || (wanted !== "*" && wanted !== originOf(window))) return;
      noteCaller(window);
      deliver(window, message, { origin, source: seenFrom(window, sender) });
    });
  };
}
