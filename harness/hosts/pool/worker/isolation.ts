// Between two files, a worker puts back what the first changed. If it cannot, it takes no other file.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const isObjectLike = (value: unknown): value is object => Object(value) === value;

/** An object as it was before any file could change it. */
class Snapshot {
  readonly #object: object;
  readonly #prototype: object | null;
  readonly #isExtensible: boolean;
  readonly #members = new Map<PropertyKey, PropertyDescriptor>();
  #isLost = false;

  constructor(object: object) {
    this.#object = object;
    this.#prototype = Object.getPrototypeOf(object);
    this.#isExtensible = Object.isExtensible(object);
    for (const key of Reflect.ownKeys(object)) this.#members.set(key, Object.getOwnPropertyDescriptor(object, key)!);
  }

  get isUnchanged(): boolean {
    return this.#hasSameShape() && this.#changedKeys().length === 0;
  }

  /** Keeps a change of the harness's own, unless it builds on one of the file's. */
  accept(key: PropertyKey, descriptor: PropertyDescriptor): void {
    if (this.#isChanged(key)) this.#isLost = true;
    this.#members.set(key, { configurable: true, ...descriptor });
  }

  /** Says whether that could be done. */
  restore(): boolean {
    const putBack = (key: PropertyKey): boolean => {
      const before = this.#members.get(key);
      return before ? Reflect.defineProperty(this.#object, key, before) : Reflect.deleteProperty(this.#object, key);
    };
    return !this.#isLost && this.#hasSameShape() && this.#changedKeys().every(putBack);
  }

  #hasSameShape(): boolean {
    return (
      Object.getPrototypeOf(this.#object) === this.#prototype &&
      Object.isExtensible(this.#object) === this.#isExtensible
    );
  }

  #isChanged(key: PropertyKey): boolean {
    const [before, now] = [this.#members.get(key), Object.getOwnPropertyDescriptor(this.#object, key)];
    if (!before || !now) return before !== now;
    const isAlike = now.get === before.get && now.set === before.set && now.writable === before.writable;
    return !isAlike || !Object.is(now.value, before.value);
  }

  #changedKeys(): PropertyKey[] {
    const added = Reflect.ownKeys(this.#object).filter((key) => !this.#members.has(key));
    return [...added, ...[...this.#members.keys()].filter((key) => this.#isChanged(key))];
  }
}

/** What a file can change about the process that is not a plain property. */
function processState(): string {
  const listeners = process.eventNames().map((name) => [String(name), process.listenerCount(name as "exit")]);
  const handles = process.getActiveResourcesInfo().filter((kind) => !/^(PipeWrap|TTYWrap|FSReq|CloseReq)/.test(kind));
  return JSON.stringify([process.env, process.argv, process.cwd(), process.exitCode, listeners, handles]);
}

export class Isolation {
  /** The classes and namespaces of the language, the page and the harness. Libraries patch these as they load. */
  readonly #restored = new Map<object, Snapshot>();
  /** Node's own. A change here may go deeper than can be seen. */
  readonly #compared = new Map<object, Snapshot>();
  readonly #globals = new Snapshot(globalThis);
  #processState = "";

  constructor() {
    // Its streams are made on first use, which adds listeners that no file is to blame for.
    void [process.stdout, process.stderr];
    this.watchMembersOf(globalThis);
    this.#watch(performance, this.#restored);
  }

  watchMembersOf(namespace: object): void {
    for (const key of Object.getOwnPropertyNames(namespace)) {
      const { value, get } = Object.getOwnPropertyDescriptor(namespace, key)!;
      // Reading one of Node's lazy globals would load its module.
      this.#watch(get && namespace !== globalThis ? get.call(namespace) : value, this.#restored);
    }
  }

  /** Its other members are new for each file. */
  watchClassesOf(window: object): void {
    for (const key of Object.getOwnPropertyNames(window)) {
      if (/^[A-Z]/.test(key)) this.#watch(Object.getOwnPropertyDescriptor(window, key)!.value, this.#restored);
    }
  }

  /** Called before a file gets this module of Node's. */
  watchBuiltin(name: string): void {
    this.#watch(require(name), this.#compared);
  }

  /** Called before the harness itself changes a member. */
  readonly accept = (object: object, key: PropertyKey, descriptor: PropertyDescriptor): void =>
    this.#restored.get(object)?.accept(key, descriptor);

  begin(): void {
    this.#processState = processState();
    this.#compared.set(process, new Snapshot(process));
  }

  /** Says whether all is now as it was. */
  end(): boolean {
    return (
      [this.#globals, ...this.#restored.values()].every((each) => each.restore()) &&
      processState() === this.#processState &&
      [...this.#compared.values()].every((each) => each.isUnchanged)
    );
  }

  /** Watches an object, and for a class its prototypes too. */
  #watch(value: unknown, snapshots: Map<object, Snapshot>): void {
    for (let link = value; isObjectLike(link); link = Object.getPrototypeOf(link)) {
      if (link === globalThis || link === process || this.#restored.has(link) || this.#compared.has(link)) return;
      snapshots.set(link, new Snapshot(link));
      if (typeof link === "function") this.#watch(link.prototype, snapshots);
    }
  }
}
