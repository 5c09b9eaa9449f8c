// The inside of a worker: a realm of its own on the page's thread, so that it shares the spec's answers and clock.
import { EventTarget } from "../base/dom.js";
import { createRealm } from "../../adapters/bundle/windows.js";
import type { Realm } from "../base/clone.js";
import { exposeInterface, fire } from "../base/interfaces.js";
import { guardedSchedulers, shareGlobals, type Callback } from "../base/realms.js";
import { FileReaderSync } from "../files/file-reader.js";
import { loadResourceNow } from "../network/resources.js";

/** The page's own. Those of JavaScript are here so that what a message holds passes `instanceof`. */
const FROM_THE_PAGE = `AbortController AbortSignal ArrayBuffer BigInt64Array BigUint64Array Blob BroadcastChannel
  CloseEvent CompressionStream CustomEvent DOMException DOMMatrix DOMPoint DOMRect DataView Date DecompressionStream
  ErrorEvent Event EventSource EventTarget File FileReader Float32Array Float64Array FormData Headers IDBCursor
  IDBCursorWithValue IDBDatabase IDBFactory IDBIndex IDBKeyRange IDBObjectStore IDBOpenDBRequest IDBRequest
  IDBTransaction IDBVersionChangeEvent ImageBitmap ImageData Int16Array Int32Array Int8Array Intl Map MessageChannel
  MessageEvent MessagePort OffscreenCanvas Path2D ProgressEvent ReadableStream Request Response Set SharedArrayBuffer
  TextDecoder TextDecoderStream TextEncoder TextEncoderStream TransformStream URL URLSearchParams Uint16Array
  Uint32Array Uint8Array Uint8ClampedArray WebAssembly WebSocket Worker WritableStream XMLHttpRequest atob btoa caches
  cancelAnimationFrame clearInterval clearTimeout console createImageBitmap crypto fetch indexedDB isSecureContext
  navigator origin performance queueMicrotask structuredClone`.split(/\s+/);

const HANDLERS = "message messageerror connect error";

class WorkerEvents extends EventTarget {}

exposeInterface(WorkerEvents, { events: HANDLERS });

export class WorkerScope {
  isClosed = false;
  readonly realm: Realm;
  readonly #events = new WorkerEvents();
  readonly #evaluate: (source: string, filename?: string) => unknown;

  /** `members` are those that only its kind of worker has. `report` gets what its code throws. */
  constructor(
    url: URL,
    kind: "Dedicated" | "Shared",
    members: object,
    readonly report: (error: unknown) => void,
  ) {
    const scope: Record<string, unknown> = { ...members, ...this.#ownMembers(url), ...this.#eventMembers() };
    shareGlobals(scope, FROM_THE_PAGE);
    this.#defineHandlers(scope);
    this.#evaluate = createRealm(scope);
    const self = this.#evaluate("globalThis") as typeof globalThis;
    this.realm = { Object: self.Object, Array: self.Array };
    const Scope = Object.defineProperty(function () {}, Symbol.hasInstance, {
      value: (each: unknown) => each === self,
    });
    Object.assign(scope, { self, WorkerGlobalScope: Scope, [`${kind}WorkerGlobalScope`]: Scope });
  }

  run(source: string, filename: string): void {
    this.#guarded(() => this.#evaluate(source, filename))();
  }

  dispatch(event: Event): void {
    if (!this.isClosed) fire(this.#events, event);
  }

  /** An error inside belongs to the worker, and nothing runs once it has closed. */
  #guarded(callback: Callback): Callback {
    return (...args) => {
      try {
        if (!this.isClosed) callback(...args);
      } catch (error) {
        this.report(error);
      }
    };
  }

  #ownMembers(url: URL): object {
    return {
      ...guardedSchedulers((callback) => this.#guarded(callback)),
      FileReaderSync,
      location: url,
      close: () => void (this.isClosed = true),
      reportError: this.report,
      importScripts: (...addresses: string[]) => {
        for (const address of addresses) {
          const script = loadResourceNow(window, URL.parse(address, url) ?? address);
          this.#evaluate(script.text(), script.url);
        }
      },
    };
  }

  #eventMembers(): object {
    const events = this.#events;
    const guards = new WeakMap<object, Callback>();
    const guardOf = (listener: EventListenerOrEventListenerObject): Callback => {
      const call = (event: unknown): void =>
        typeof listener === "function" ? listener(event as Event) : listener.handleEvent(event as Event);
      return guards.get(listener) ?? guards.set(listener, this.#guarded(call)).get(listener)!;
    };
    type Arguments = Parameters<typeof addEventListener>;
    return {
      addEventListener: (...[type, listener, options]: Arguments) =>
        events.addEventListener(type, guardOf(listener), options),
      removeEventListener: (...[type, listener, options]: Arguments) =>
        events.removeEventListener(type, guardOf(listener), options),
      dispatchEvent: (event: Event) => events.dispatchEvent(event),
    };
  }

  #defineHandlers(scope: object): void {
    for (const name of HANDLERS.split(" ").map((type) => `on${type}`)) {
      let current: Callback | null = null;
      Object.defineProperty(scope, name, {
        configurable: true,
        get: () => current,
        set: (handler: Callback | null) => {
          current = handler;
          Reflect.set(this.#events, name, handler && this.#guarded(handler));
        },
      });
    }
  }
}
