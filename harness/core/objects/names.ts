import type { ObjectState } from "./object-state.js";

export function className(object: object): string {
  return object.constructor?.name || "Object";
}

/** The field of its owner that holds a signal. */
export function signalName(signal: object, owner: ObjectState | undefined): string {
  return (owner && memberNames(owner.object, (value) => value === signal)[0]) ?? "signal";
}

/** `Counter.changed`, for messages. */
export function signalPath(signal: object, owner: ObjectState | undefined): string {
  return owner ? `${className(owner.object)}.${signalName(signal, owner)}` : "Signal";
}

/** A short account of a wrong argument, for messages. */
export function describeArgument(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? `an instance of ${className(value)}` : String(value);
}

/** The names of an object's own and inherited members whose values pass `accepts`. Getters are not run. */
export function memberNames(object: object, accepts: (value: unknown) => boolean): string[] {
  const names = new Set<string>();
  for (let holder = object; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (name !== "constructor" && accepts(value)) names.add(name);
    }
  }
  return [...names];
}
