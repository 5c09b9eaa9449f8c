// The one way to change an emulator's classes and windows.

import type { Emulator, PageWindow } from "./emulator.js";
import { proxyKeys, publicObjectOf } from "./nodes.js";

type EmulatorKind = Emulator["name"] | "bundled happy-dom";

export const kindOf = (emulator: Emulator): EmulatorKind => (emulator.isBundled ? "bundled happy-dom" : emulator.name);

export interface Repair<For extends Emulator = Emulator> {
  /** The emulators that have the fault. */
  for: readonly EmulatorKind[];
  /** Changes prototypes. happy-dom shares them among its windows, so this runs once for all of those. */
  prototypes?(window: PageWindow, emulator: For): void;
  /** Changes one window. */
  window?(window: PageWindow, emulator: For): void;
}

export const EVERY_EMULATOR = ["bundled happy-dom", "happy-dom", "jsdom"] as const;
export const HAPPY_DOM = ["bundled happy-dom", "happy-dom"] as const;
/** Our own copy of happy-dom, in which some modules are ours. */
export const BUNDLED = ["bundled happy-dom"] as const;
/** A happy-dom that the user installed. */
export const STOCK_HAPPY_DOM = ["happy-dom"] as const;
/** Either emulator, as the user installed it. */
export const STOCK = ["happy-dom", "jsdom"] as const;
export const JSDOM = ["jsdom"] as const;

/** The names of all members that have been replaced. */
export const replacedNames = new Set<string | symbol>();

/** A host that undoes what a spec did to a prototype must not undo a repair that came late. It is told of each first. */
export const patching: { onChange?(object: object, name: string | symbol, descriptor: PropertyDescriptor): void } = {};

export function defineMember(object: object, name: string | symbol, descriptor: PropertyDescriptor): void {
  patching.onChange?.(object, name, descriptor);
  Object.defineProperty(object, name, descriptor);
}

/** Puts methods and accessors on a prototype. An accessor keeps the half that is not given. */
export function replace<T extends object>(prototype: T, members: object & ThisType<T>): void {
  for (const name of Reflect.ownKeys(members)) {
    const descriptor = Object.getOwnPropertyDescriptor(members, name)!;
    const previous = descriptorOf(prototype, name);
    for (const part of ["value", "get", "set"] as const) {
      const member = descriptor[part];
      if (typeof member === "function") descriptor[part] = proxyKeys.length ? onPublicObject(member) : member;
      else if (part !== "value" && !("value" in descriptor)) Object.assign(descriptor, { [part]: previous?.[part] });
    }
    defineMember(prototype, name, { ...descriptor, enumerable: previous?.enumerable ?? false });
    replacedNames.add(name);
  }
}

/** Adds the members that are missing, and leaves a test's own stand-ins alone. */
export function supply<T extends object>(prototype: T, members: object & ThisType<T>): void {
  for (const name of Object.keys(members)) if (name in prototype) Reflect.deleteProperty(members, name);
  replace(prototype, members);
}

/** Puts a function around a method, or around one half of an accessor. It sees the `this` that the original would. */
export function wrap<Member extends (...args: never[]) => unknown>(
  object: object,
  name: string | symbol,
  around: (original: Member) => Member,
  part: "value" | "get" | "set" = "value",
): void {
  const descriptor = descriptorOf(object, name);
  if (typeof descriptor?.[part] !== "function") throw new Error(`The emulator has no ${String(name)} to patch.`);
  defineMember(object, name, { ...descriptor, [part]: around(descriptor[part]), configurable: true });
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
