// Objects whose items are also properties, by index and by name: what WebIDL calls legacy platform objects.
import * as $ from "./keys.js";

export interface Indexed {
  readonly [$.items]: readonly unknown[];
  [$.proxy]?: Indexed;
  [$.namedItem]?(name: string): unknown;
  [$.itemNames]?(): string[];
  [$.setItem]?(index: number, item: unknown): void;
}

/** The array index that a key spells, or -1. */
function indexOf(key: string | symbol): number {
  if (typeof key !== "string" || key.charCodeAt(0) > 57) return -1;
  const index = Number(key) >>> 0;
  return `${index}` === key && index < 2 ** 32 - 1 ? index : -1;
}

function namedItemOf(target: Indexed, key: string | symbol): unknown {
  return typeof key === "string" && !(key in target) ? (target[$.namedItem]?.(key) ?? undefined) : undefined;
}

function itemOf(target: Indexed, key: string | symbol): unknown {
  const index = indexOf(key);
  return index >= 0 ? target[$.items][index] : namedItemOf(target, key);
}

const TRAPS: ProxyHandler<Indexed> = {
  get(target, key, receiver) {
    if (key === $.items || key === "length") {
      if (receiver !== target[$.proxy]) throw new TypeError("Illegal invocation");
      return key === "length" ? target[$.items].length : target[$.items];
    }
    return itemOf(target, key) ?? Reflect.get(target, key, receiver);
  },
  has: (target, key) => key in target || itemOf(target, key) !== undefined,
  set(target, key, value, receiver) {
    if (typeof key === "symbol" && Object.hasOwn(target, key)) return Reflect.set(target, key, value);
    return Reflect.set(target, key, value, receiver);
  },
  defineProperty(target, key, descriptor) {
    const index = indexOf(key);
    if (index < 0) return namedItemOf(target, key) === undefined && Reflect.defineProperty(target, key, descriptor);
    if (!target[$.setItem] || !("value" in descriptor)) return false;
    target[$.setItem](index, descriptor.value);
    return true;
  },
  deleteProperty: (target, key) => itemOf(target, key) === undefined && Reflect.deleteProperty(target, key),
  getOwnPropertyDescriptor(target, key) {
    const value = itemOf(target, key);
    if (value === undefined) return Reflect.getOwnPropertyDescriptor(target, key);
    const enumerable = indexOf(key) >= 0;
    return { value, enumerable, writable: enumerable && !!target[$.setItem], configurable: true };
  },
  ownKeys(target) {
    const names = target[$.itemNames]?.().filter((name) => !(name in target) && indexOf(name) < 0) ?? [];
    // The state under symbols stays hidden, so that lists with the same items compare as equal.
    const own = Reflect.ownKeys(target).filter(
      (key) => typeof key === "string" || !Reflect.getOwnPropertyDescriptor(target, key)!.configurable,
    );
    return [...new Set([...Object.keys(target[$.items]), ...names, ...own])];
  },
  preventExtensions: () => false,
};

export function withItems<Target extends Indexed>(target: Target): Target {
  return (target[$.proxy] = new Proxy(target, TRAPS)) as Target;
}
