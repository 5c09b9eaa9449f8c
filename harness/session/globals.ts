// Makes the names of a window global, as they are in a browser.

/** The names on a happy-dom window. The build lists them, so that they are known without loading it. */
declare const WINDOW_NAMES: string;

/** Node's are the same as a browser's, or better than happy-dom's. The window gives the global's, faked or not. */
const KEPT_FROM_NODE = new Set(
  `setTimeout clearTimeout setInterval clearInterval queueMicrotask Date performance console crypto structuredClone
  atob btoa ReadableStream WritableStream TransformStream TextEncoder TextDecoder MessageChannel MessagePort
  URLSearchParams PerformanceObserver PerformanceEntry PerformanceObserverEntryList`.split(/\s+/),
);

/** Node has these too, and a spec must get the window's: the others would not work with the page, or not be guarded. */
const TAKEN_FROM_NODE = new Set(
  `Event CustomEvent EventTarget MessageEvent CloseEvent ErrorEvent DOMException AbortController AbortSignal Blob File
  FormData Headers Request Response fetch WebSocket Navigator navigator Storage localStorage sessionStorage`.split(
    /\s+/,
  ),
);

/** The window's own extends Node's, so reading it is no reason to open a window. */
const TAKEN_ONCE_OPEN = "URL";

type Names = Record<string, unknown>;

function forward(target: object, name: string, source: () => Names): void {
  Object.defineProperty(target, name, {
    configurable: true,
    get: () => source()[name],
    set(value: unknown) {
      Reflect.set(source(), name, value);
    },
  });
}

function namesOn(window: object): string[] {
  const names = new Set<string>();
  for (let link = window; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) names.add(name);
  }
  return [...names];
}

export class DomGlobals {
  /** What each name was before: a property of Node's, or nothing. */
  readonly #replaced = new Map<string, PropertyDescriptor | undefined>();

  constructor(readonly openWindow: () => object) {}

  get areOffered(): boolean {
    return this.#replaced.size > 0;
  }

  offer(): void {
    this.#define(WINDOW_NAMES.split(" "), () => this.openWindow() as Names);
  }

  bind(window: object): void {
    for (const name of KEPT_FROM_NODE) if (name in globalThis) forward(window, name, () => globalThis as Names);
    this.#define(namesOn(window), () => window as Names, TAKEN_ONCE_OPEN);
  }

  withdraw(): void {
    for (const [name, descriptor] of this.#replaced) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
    this.#replaced.clear();
  }

  #define(names: string[], window: () => Names, alsoTaken?: string): void {
    for (const name of names) {
      if (name in globalThis && !TAKEN_FROM_NODE.has(name) && name !== alsoTaken) continue;
      if (!this.#replaced.has(name)) this.#replaced.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
      forward(globalThis, name, window);
    }
  }
}
