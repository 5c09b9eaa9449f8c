import { exposeInterface, requireArguments, typeError } from "../base/interfaces.js";

export const TOKEN = /^[!#$%&'*+\-.^`|~\w]+$/;
// oxlint-disable-next-line no-control-regex -- NUL is what a header may not hold.
const INVALID_IN_VALUE = /[\0\r\n\u0100-\uffff]/;

/** "response" drops cookies, as only a server may set those. */
type Guard = "none" | "response" | "immutable";

export let setGuard: (headers: Headers, guard: Guard) => Headers;
export let guardOf: (headers: Headers) => Guard;

const callOf = (method: string): string => `execute '${method}' on 'Headers'`;

function toName(method: string, given: string): string {
  if (!TOKEN.test(`${given}`)) throw typeError(callOf(method), "Invalid name");
  return `${given}`.toLowerCase();
}

function toValue(method: string, given: string): string {
  const value = `${given}`.replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, "");
  if (INVALID_IN_VALUE.test(value)) throw typeError(callOf(method), "Invalid value");
  return value;
}

export class Headers {
  readonly #values = new Map<string, string[]>();
  #guard: Guard = "none";

  constructor(init: HeadersInit | Iterable<[string, string]> = []) {
    if (Object(init) !== init) throw typeError("construct 'Headers'", "The provided value is not a record or a list.");
    for (const pair of Symbol.iterator in init ? (init as Iterable<string[]>) : Object.entries(init)) {
      const [name, value, ...rest] = pair;
      if (typeof pair === "string" || pair.length < 2 || rest.length > 0) {
        throw typeError("construct 'Headers'", "Invalid value");
      }
      this.#append(name, value);
    }
  }

  static {
    guardOf = (headers) => headers.#guard;
    setGuard = (headers, guard) => {
      headers.#guard = guard;
      if (guard !== "none") headers.#values.delete("set-cookie");
      return headers;
    };
  }

  append(name: string, value: string): void {
    requireArguments(callOf("append"), arguments.length, 2);
    this.#append(name, value);
  }

  set(name: string, value: string): void {
    requireArguments(callOf("set"), arguments.length, 2);
    const key = toName("set", name);
    if (this.#mayChange("set", key)) this.#values.set(key, [toValue("set", value)]);
  }

  delete(name: string): void {
    const key = toName("delete", name);
    if (this.#mayChange("delete", key)) this.#values.delete(key);
  }

  get(name: string): string | null {
    return this.#values.get(toName("get", name))?.join(", ") ?? null;
  }

  getSetCookie(): string[] {
    return [...(this.#values.get("set-cookie") ?? [])];
  }

  has(name: string): boolean {
    return this.#values.has(toName("has", name));
  }

  forEach(callback: (value: string, name: string, headers: Headers) => void, thisArgument?: unknown): void {
    for (const [name, value] of this) callback.call(thisArgument, value, name, this);
  }

  *entries(): Generator<[string, string]> {
    for (const name of [...this.#values.keys()].sort()) {
      const values = this.#values.get(name);
      if (!values) continue;
      for (const value of name === "set-cookie" ? values : [values.join(", ")]) yield [name, value];
    }
  }

  *keys(): Generator<string> {
    for (const [name] of this) yield name;
  }

  *values(): Generator<string> {
    for (const [, value] of this) yield value;
  }

  [Symbol.iterator](): Generator<[string, string]> {
    return this.entries();
  }

  #append(name: string, value: string): void {
    const key = toName("append", name);
    const values = [...(this.#values.get(key) ?? []), toValue("append", value)];
    if (this.#mayChange("append", key)) this.#values.set(key, values);
  }

  #mayChange(method: string, name: string): boolean {
    if (this.#guard === "immutable") throw typeError(callOf(method), "Headers are immutable");
    return this.#guard === "none" || name !== "set-cookie";
  }
}

exposeInterface(Headers);
