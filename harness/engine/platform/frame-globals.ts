// A frame has a realm of its own, which lacks all that is not JavaScript. It gets that from the top window.
import type { PageWindow } from "../adapters/emulator.js";

/** `Date` too, so that a frame follows virtual time. */
const FROM_THE_TOP = `clearTimeout clearInterval queueMicrotask btoa atob Date performance crypto Crypto CryptoKey
  SubtleCrypto console TextEncoder TextDecoder TextEncoderStream TextDecoderStream URL URLSearchParams ReadableStream
  WritableStream TransformStream CompressionStream DecompressionStream Performance PerformanceObserver PerformanceEntry
  PerformanceObserverEntryList getComputedStyle matchMedia CSS CSSStyleDeclaration CSSStyleSheet CSSRule CSSStyleRule
  CSSMediaRule`.split(/\s+/);

/** A frame's timers and animation frames end with it. */
const SCHEDULERS = ["setTimeout", "setInterval", "requestAnimationFrame"] as const;

type Callback = (...args: unknown[]) => unknown;

export function frameGlobals(window: PageWindow): object {
  const globals: Record<string, unknown> = { globalThis: window };
  for (const name of FROM_THE_TOP) {
    Object.defineProperty(globals, name, {
      configurable: true,
      get: () => Reflect.get(globalThis, name),
      set(value) {
        Object.defineProperty(window, name, { value, writable: true });
      },
    });
  }
  for (const name of SCHEDULERS) {
    globals[name] = (callback: Callback, ...rest: unknown[]): unknown => {
      const whileOpen: Callback = (...args) => window.closed || callback.apply(window, args);
      return Reflect.apply(globalThis[name], globalThis, [whileOpen, ...rest]);
    };
  }
  return globals;
}
