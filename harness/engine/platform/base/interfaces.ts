// What Web IDL gives every interface, and the ways in which the platform's objects fail and send events.
import { Event } from "./dom.js";
import { windowOf } from "../../adapters/bundle/windows.js";
import { dispatch } from "../../dom/core/dispatch.js";
import { defineEventHandlers } from "../../dom/core/handlers.js";
import { defineConstants } from "../../dom/core/interface.js";
import { isTrusted } from "../../dom/idl/keys.js";

interface Extras {
  /** The types of the events that have an `on…` property, with spaces between them. */
  events?: string;
  constants?: Record<string, number>;
}

/** Gives a class its tag, its constants and its event handlers, and makes its members enumerable. */
export function exposeInterface(Class: { name: string; prototype: object }, { events, constants }: Extras = {}): void {
  const { prototype } = Class;
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (name !== "constructor") Object.defineProperty(prototype, name, { enumerable: true });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: Class.name, configurable: true });
  if (constants) for (const owner of [Class, prototype]) defineConstants(owner, constants);
  const handlers = events?.split(/\s+/).map((type) => `on${type}`);
  if (handlers) defineEventHandlers(Class as never, handlers);
}

/** The first argument of a constructor that only the platform may call. */
export const INTERNAL: unique symbol = Symbol("internal");

export function requireInternal(key: unknown): void {
  if (key !== INTERNAL) throw new TypeError("Illegal constructor");
}

/** `call` is how Chromium names it: "execute 'send' on 'WebSocket'", or "construct 'URL'". */
export const typeError = (call: string, reason: string): TypeError => new TypeError(`Failed to ${call}: ${reason}`);

export const domError = (name: string, call: string, reason: string): DOMException =>
  new DOMException(`Failed to ${call}: ${reason}`, name);

export function requireArguments(call: string, given: number, needed: number): void {
  if (given >= needed) return;
  throw typeError(call, `${needed} argument${needed > 1 ? "s" : ""} required, but only ${given} present.`);
}

export function toDictionary<Dictionary extends object>(call: string, value?: Dictionary | null): Partial<Dictionary> {
  if (value === undefined || value === null) return {};
  if (Object(value) === value) return value;
  throw typeError(call, "The provided value is not a dictionary.");
}

export function toEnum<Value extends string>(call: string, value: unknown, allowed: readonly Value[]): Value {
  const text = `${value as string}` as Value;
  if (allowed.includes(text)) return text;
  throw typeError(call, `The provided value '${text}' is not a valid enum value.`);
}

/** An address as the document of an object's window resolves it, or nothing if it is invalid. */
export function resolveUrl(owner: object, address: unknown): URL | undefined {
  return URL.parse(`${address as string}`, windowOf(owner).document.baseURI) ?? undefined;
}

/** Sends one of the browser's own events. Says whether no listener cancelled it. */
export function fire(target: EventTarget, given: string | Event): boolean {
  const event = typeof given === "string" ? new Event(given) : given;
  Reflect.set(event, isTrusted, true);
  return dispatch(target as never, event as never);
}

export function fireProgress(target: EventTarget, type: string, loaded = 0, total = 0): void {
  fire(target, new ProgressEvent(type, { lengthComputable: total > 0, loaded, total }));
}
