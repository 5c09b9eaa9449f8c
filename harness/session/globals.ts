// The global object is the window. This offers its names before it is open, and gives Node's back once it has closed.

/** The names that a window adds to the global object or replaces there. The build lists them. */
declare const WINDOW_NAMES: string;

/** Node has these too, and its own do not work with a page or are not guarded. To read one opens the window. */
const TAKEN_FROM_NODE = new Set(
  `Event CustomEvent EventTarget MessageEvent CloseEvent ErrorEvent DOMException AbortController AbortSignal Blob File
  FormData Headers Request Response fetch WebSocket Navigator navigator Storage localStorage sessionStorage
  structuredClone MessageChannel MessagePort BroadcastChannel`.split(/\s+/),
);

const { createObjectURL } = URL;

type Descriptors = Map<string | symbol, PropertyDescriptor | undefined>;

const descriptorOf = (key: string | symbol): PropertyDescriptor | undefined =>
  Object.getOwnPropertyDescriptor(globalThis, key);

function restore(descriptors: Descriptors): void {
  for (const [key, descriptor] of descriptors) {
    if (descriptor) Reflect.defineProperty(globalThis, key, descriptor);
    else Reflect.deleteProperty(globalThis, key);
  }
  descriptors.clear();
}

/** Names that open the window when they are used. */
export class OfferedGlobals {
  readonly #replaced: Descriptors = new Map();
  readonly #getters = new Map<string | symbol, () => unknown>();
  /** The window's properties as it opened. A mock may keep one of our accessors, and call it or put it back later. */
  readonly #opened: Descriptors = new Map();

  constructor(readonly openWindow: () => unknown) {}

  get areOffered(): boolean {
    return this.#replaced.size > 0;
  }

  offer(): void {
    if (this.areOffered) return;
    const names = WINDOW_NAMES.split(" ").filter((name) => !(name in globalThis) || TAKEN_FROM_NODE.has(name));
    // All before any is replaced: from Node 22 on, to look at `FormData` loads a module that reads other globals.
    for (const name of names) this.#replaced.set(name, descriptorOf(name));
    for (const name of names) {
      const get = (): unknown => {
        const { get, value } = this.#propertyOfWindow(name);
        return get ? get.call(globalThis) : value;
      };
      const set = (value: unknown): void => {
        Object.defineProperty(globalThis, name, this.#propertyOfWindow(name));
        Reflect.set(globalThis, name, value);
      };
      this.#getters.set(name, get);
      Object.defineProperty(globalThis, name, { configurable: true, get, set });
    }
    // `URL` stays Node's, and `URL.createObjectURL(new Blob())` reads its function before the window opens.
    URL.createObjectURL = (blob) => {
      this.openWindow();
      return URL.createObjectURL(blob);
    };
  }

  withdraw(): void {
    if (this.areOffered) Object.assign(URL, { createObjectURL });
    restore(this.#replaced);
  }

  /** Withdraws the names while `open` makes the window. What a spec has defined in their place stays. */
  handOver<Result>(open: () => Result): Result {
    const names = [...this.#replaced.keys()];
    const mocked = names.filter((name) => descriptorOf(name)?.get !== this.#getters.get(name));
    const mocks: Descriptors = new Map(mocked.map((name) => [name, descriptorOf(name)]));
    this.withdraw();
    const result = open();
    for (const name of names) this.#opened.set(name, descriptorOf(name));
    restore(mocks);
    return result;
  }

  #propertyOfWindow(name: string): PropertyDescriptor {
    this.openWindow();
    const inherited = (): unknown => Reflect.get(Object.getPrototypeOf(globalThis), name, globalThis);
    return this.#opened.get(name) ?? { value: inherited(), writable: true, configurable: true };
  }
}

/**
 * Runs `makeWindow`, and gives what takes back all that it did to the global object. What others add later stays,
 * such as a test runner's coverage, except under private symbols: the window makes some of its slots on first use.
 */
export function borrowGlobalObject(makeWindow: () => void): () => void {
  const prototype = Object.getPrototypeOf(globalThis);
  const keysBefore = new Set(Reflect.ownKeys(globalThis));
  const taken = [...WINDOW_NAMES.split(" "), Symbol.toStringTag].filter((key) => keysBefore.has(key));
  const changed: Descriptors = new Map(taken.map((key) => [key, descriptorOf(key)]));
  const addedKeys = (): (string | symbol)[] => Reflect.ownKeys(globalThis).filter((key) => !keysBefore.has(key));
  makeWindow();
  for (const key of addedKeys()) changed.set(key, undefined);
  return () => {
    for (const key of addedKeys()) if (typeof key === "symbol" && !Symbol.keyFor(key)) changed.set(key, undefined);
    Object.setPrototypeOf(globalThis, prototype);
    restore(changed);
  };
}
