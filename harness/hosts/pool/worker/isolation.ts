// A worker takes another file only if the last one left it as it found it.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const isObjectLike = (value: unknown): value is object => Object(value) === value;

/** Each own key, followed by its value or its accessors. */
function contentsOf(object: object): unknown[] {
  const contents: unknown[] = [Object.getPrototypeOf(object), Object.isExtensible(object)];
  for (const key of Reflect.ownKeys(object)) {
    const { value, get, set } = Object.getOwnPropertyDescriptor(object, key)!;
    contents.push(key, value ?? get, set);
  }
  return contents;
}

/** What a file can change about the process that is not a plain property. */
function processState(): string {
  const listeners = process.eventNames().map((name) => [String(name), process.listenerCount(name as "exit")]);
  const handles = process.getActiveResourcesInfo().filter((kind) => !/^(PipeWrap|TTYWrap|FSReq|CloseReq)/.test(kind));
  return JSON.stringify([process.env, process.argv, process.cwd(), process.exitCode, listeners, handles]);
}

export class Isolation {
  /** The objects that files share, each with what it held before any file could change it. */
  readonly #shared = new Map<object, unknown[]>();
  readonly #globals = Object.getOwnPropertyDescriptors(globalThis) as Record<PropertyKey, PropertyDescriptor>;
  #processState = "";

  constructor() {
    // Its streams are made on first use, which adds listeners that no file is to blame for.
    void [process.stdout, process.stderr];
    this.watchMembersOf(globalThis);
    this.watch(performance);
  }

  /** Watches an object, and for a class its prototypes too. */
  watch(value: unknown): void {
    for (
      let link = value;
      isObjectLike(link) && link !== globalThis && !this.#shared.has(link);
      link = Object.getPrototypeOf(link)
    ) {
      this.#shared.set(link, contentsOf(link));
      if (typeof link === "function") this.watch(link.prototype);
    }
  }

  watchMembersOf(namespace: object): void {
    for (const key of Object.getOwnPropertyNames(namespace)) {
      const { value, get } = Object.getOwnPropertyDescriptor(namespace, key)!;
      // Reading one of Node's lazy globals would load its module.
      this.watch(get && namespace !== globalThis ? get.call(namespace) : value);
    }
  }

  /** Its other members are new for each file. */
  watchClassesOf(window: object): void {
    for (const key of Object.getOwnPropertyNames(window)) {
      if (/^[A-Z]/.test(key)) this.watch(Object.getOwnPropertyDescriptor(window, key)!.value);
    }
  }

  /** Called before a file gets this module of Node's. */
  watchBuiltin(name: string): void {
    if (!/^(node:)?process$/.test(name)) this.watch(require(name));
  }

  begin(): void {
    this.#processState = processState();
    this.#shared.set(process, contentsOf(process));
  }

  /** Puts the globals back, and says whether all else is as it was. */
  end(): boolean {
    return this.#restoreGlobals() && processState() === this.#processState && [...this.#shared].every(isUnchanged);
  }

  #restoreGlobals(): boolean {
    const added = Reflect.ownKeys(globalThis).filter((key) => !Object.hasOwn(this.#globals, key));
    return (
      added.every((key) => Reflect.deleteProperty(globalThis, key)) &&
      Reflect.ownKeys(this.#globals).every((key) => Reflect.defineProperty(globalThis, key, this.#globals[key]))
    );
  }
}

function isUnchanged([object, before]: [object, unknown[]]): boolean {
  const now = contentsOf(object);
  return now.length === before.length && now.every((part, index) => Object.is(part, before[index]));
}
