// What a frame gets from the top window, where that has it from Node.
import type { PageWindow } from "../adapters/emulator.js";
import { guardedSchedulers, shareGlobals } from "./base/realms.js";

/** `Date` too, so that a frame follows virtual time. */
const FROM_THE_TOP = `clearTimeout clearInterval queueMicrotask btoa atob Date performance crypto Crypto CryptoKey
  SubtleCrypto console TextEncoder TextDecoder TextEncoderStream TextDecoderStream URL URLSearchParams ReadableStream
  WritableStream TransformStream CompressionStream DecompressionStream Performance PerformanceObserver PerformanceEntry
  PerformanceObserverEntryList getComputedStyle matchMedia CSS CSSStyleDeclaration CSSStyleSheet CSSRule CSSStyleRule
  CSSMediaRule`.split(/\s+/);

export function giveFrameGlobals(window: PageWindow): void {
  shareGlobals(window, FROM_THE_TOP);
  // A frame's timers and animation frames end with it.
  const schedulers = guardedSchedulers(
    (callback) =>
      (...args) =>
        window.closed || callback.apply(window, args),
  );
  Object.assign(window, schedulers, { globalThis: window });
}
