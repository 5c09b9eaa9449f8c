// The structured clone algorithm, for JavaScript's objects and for the platform's.
import { isProxy } from "../../adapters/bundle/windows.js";
import { tagOf } from "./bytes.js";
import { domError, requireArguments } from "./interfaces.js";

const nativeClone = globalThis.structuredClone;

/** An interface has a method of this name if its objects can be cloned. */
export const CLONE: unique symbol = Symbol("clone");
/** And of this name if they can be transferred. It gives the receiver's object. */
export const TRANSFER: unique symbol = Symbol("transfer");

/** Node clones these, and they hold no other object. */
const LEAVES = new Set("Date RegExp Boolean Number String BigInt ArrayBuffer SharedArrayBuffer CryptoKey".split(" "));
const NEVER_CLONED = /^(Weak\w+|Promise|Symbol|\w*Generator|\w+ Iterator|Module|URL|URLSearchParams)$/;
const ERRORS = /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/;
const VIEWS = globalThis as unknown as Record<string, new (buffer: unknown, offset: number, length: number) => object>;

/** How the interfaces of other layers are copied. */
function copyOfDomObject(value: object): object | undefined {
  if (value instanceof DOMException) return new DOMException(value.message, value.name);
  if (value instanceof DOMRectReadOnly) return (value instanceof DOMRect ? DOMRect : DOMRectReadOnly).fromRect(value);
  if (value instanceof DOMPointReadOnly) return new DOMPoint(value.x, value.y, value.z, value.w);
  if (value instanceof DOMMatrixReadOnly) return DOMMatrix.fromMatrix(value);
  // A list cannot be changed by a page, so the same one will do.
  return value instanceof FileList ? value : undefined;
}

/** The constructors of the literals, which differ from realm to realm. */
export type Realm = Pick<typeof globalThis, "Object" | "Array">;

class Cloner {
  readonly #copies = new Map<object, unknown>();

  constructor(
    readonly call: string,
    readonly realm: Realm,
  ) {}

  /** The value is cloned before anything is transferred, so a failure loses nothing. */
  run<Value>(value: Value, transfer: object[]): Value {
    const isBuffer = (each: object): boolean => tagOf(each) === "ArrayBuffer";
    for (const [index, each] of transfer.entries()) {
      if (transfer.indexOf(each) < index || !(isBuffer(each) || TRANSFER in each || tagOf(each).endsWith("Stream"))) {
        throw domError("DataCloneError", this.call, `Value at index ${index} does not have a transferable type.`);
      }
      if (!isBuffer(each)) this.#copies.set(each, TRANSFER in each ? (each[TRANSFER] as () => object)() : each);
    }
    const copy = this.#clone(value) as Value;
    nativeClone(undefined, { transfer: transfer.filter(isBuffer) as ArrayBuffer[] });
    return copy;
  }

  #clone(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "symbol") throw this.#refusal(String(value));
    if (typeof value !== "object" || value === null) return value;
    if (this.#copies.has(value)) return this.#copies.get(value);
    const tag = tagOf(value);
    const copy = this.#start(value, tag);
    this.#copies.set(value, copy);
    if (value instanceof DOMException) return copy;
    if (tag === "Map") {
      for (const [key, item] of value as Map<unknown, unknown>)
        (copy as Map<unknown, unknown>).set(this.#clone(key), this.#clone(item));
    } else if (tag === "Set") {
      for (const item of value as Set<unknown>) (copy as Set<unknown>).add(this.#clone(item));
    } else if (tag === "Error") {
      if (Object.hasOwn(value, "cause")) this.#copyProperty(value, copy, "cause", false);
    } else if (Array.isArray(copy) || Object.getPrototypeOf(copy) === this.realm.Object.prototype) {
      if (copy !== value) for (const key of Object.keys(value)) this.#copyProperty(value, copy, key, true);
    }
    return copy;
  }

  /** The copy, still without the objects that it will hold. */
  #start(value: object, tag: string): object {
    if (isProxy(value) && !(value instanceof FileList)) throw this.#refusal(`#<${tag}>`);
    if (Array.isArray(value)) return new this.realm.Array(value.length);
    if (CLONE in value) return (value[CLONE] as () => object)();
    if (LEAVES.has(tag)) return nativeClone(value);
    if (tag === "Map" || tag === "Set") return tag === "Map" ? new Map() : new Set();
    if (ArrayBuffer.isView(value)) {
      const length = "length" in value ? (value.length as number) : value.byteLength;
      return new VIEWS[tag](this.#clone(value.buffer), value.byteOffset, length);
    }
    const copy = Object.getPrototypeOf(value) !== Object.prototype && copyOfDomObject(value);
    if (copy) return copy;
    if (tag === "Error") {
      const { name, message, stack } = value as Error;
      const error = new (ERRORS.test(name) ? (Reflect.get(globalThis, name) as ErrorConstructor) : Error)(message);
      return Object.assign(error, { stack });
    }
    const isOfPlatform =
      value instanceof EventTarget || value instanceof Event || (tag !== "Object" && tag in globalThis);
    if (isOfPlatform || NEVER_CLONED.test(tag)) throw this.#refusal(`${tag} object`);
    return new this.realm.Object();
  }

  #copyProperty(from: object, to: object, key: string, enumerable: boolean): void {
    const value = this.#clone(Reflect.get(from, key));
    Object.defineProperty(to, key, { value, enumerable, writable: true, configurable: true });
  }

  #refusal(what: string): DOMException {
    return domError("DataCloneError", this.call, `${what} could not be cloned.`);
  }
}

/** `call` is named in the error for what cannot be cloned. */
export const clone = <Value>(call: string, value: Value, transfer: object[] = [], realm: Realm = globalThis): Value =>
  new Cloner(call, realm).run(value, transfer);

export function structuredClone<Value>(value: Value, options?: StructuredSerializeOptions): Value {
  const call = "execute 'structuredClone' on 'Window'";
  requireArguments(call, arguments.length, 1);
  return clone(call, value, [...(options?.transfer ?? [])]);
}
