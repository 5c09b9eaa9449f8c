// The tools that repairs are made with.

import { inside, type Emulator, type PageWindow } from "./emulator.js";

export interface Repair {
  /** The emulators that have the fault. */
  for: readonly Emulator["name"][];
  /** Changes prototypes. happy-dom shares them among its windows, so this runs once for all of those. */
  prototypes?(window: PageWindow, emulator: Emulator): void;
  /** Changes one window. */
  window?(window: PageWindow, emulator: Emulator): void;
}

export const BOTH = ["happy-dom", "jsdom"] as const;
export const HAPPY_DOM = ["happy-dom"] as const;
export const JSDOM = ["jsdom"] as const;

/** The names of all members that have been replaced. */
export const replacedNames = new Set<string | symbol>();

/** Puts methods and accessors on a prototype. An accessor keeps the half that is not given. */
export function replace<T extends object>(prototype: T, members: object & ThisType<T>): void {
  for (const name of Reflect.ownKeys(members)) {
    const descriptor = Object.getOwnPropertyDescriptor(members, name)!;
    const previous = descriptorOf(prototype, name);
    for (const part of ["value", "get", "set"] as const) {
      const member = descriptor[part];
      if (typeof member === "function") descriptor[part] = onPublicObject(member);
      else if (part !== "value" && !("value" in descriptor)) Object.assign(descriptor, { [part]: previous?.[part] });
    }
    Object.defineProperty(prototype, name, { ...descriptor, enumerable: previous?.enumerable ?? false });
    replacedNames.add(name);
  }
}

/** The symbols under which happy-dom keeps the proxy of a form or a select. */
export const proxySymbols = new Set<symbol>();

/** happy-dom calls the methods of a form or a select on the object behind its proxy, which no page has seen. */
export function publicObjectOf<T extends object | undefined>(object: T): T {
  for (const symbol of proxySymbols) {
    const proxy = object && inside<T>(object)[symbol];
    if (proxy) return proxy;
  }
  return object;
}

function onPublicObject(member: (...args: unknown[]) => unknown): typeof member {
  return function (this: object | undefined, ...args) {
    return member.apply(publicObjectOf(this), args);
  };
}

export function descriptorOf(object: object | null, name: string | symbol): PropertyDescriptor | undefined {
  if (!object) return;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name);
}

/** The object in a prototype chain that defines a member. */
export const ownerOf = <T extends object>(object: T, name: string | symbol): T =>
  Object.hasOwn(object, name) ? object : ownerOf(Object.getPrototypeOf(object), name);

/** Gives a window a global, and Vitest's copy of the window too. */
export function provide(window: PageWindow, name: string, value: unknown): void {
  for (const view of [window, window.document.defaultView ?? window]) {
    Object.defineProperty(view, name, { value, writable: true, configurable: true });
  }
}
