// `localStorage` and `sessionStorage`.
import { allWindows } from "../../adapters/bundle/windows.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { perTopWindow, queueTask } from "../base/host.js";
import { exposeInterface, fire, requireArguments } from "../base/interfaces.js";
import { QuotaExceededError } from "./quota-exceeded-error.js";

/** Chromium's limit for an origin, in characters of keys and values. */
const QUOTA = 5 * 2 ** 20;

type Kind = "localStorage" | "sessionStorage";

/** The items of one kind and origin, which the top window and its frames share. */
class Area {
  items = new Map<string, string>();
  size = 0;
}

interface View {
  area: Area;
  kind: Kind;
  window: PageWindow;
}

const areas = perTopWindow(() => new Map<string, Area>());
const views = new WeakMap<object, View>();

function viewOf(storage: object): View {
  const view = views.get(storage);
  if (!view) throw new TypeError("Illegal invocation");
  return view;
}

function tellOtherWindows({ area, kind, window }: View, change: StorageEventInit): void {
  for (const other of allWindows()) {
    if (other === window || views.get(other[kind])?.area !== area) continue;
    const init = { ...change, url: window.location.href, storageArea: other[kind] };
    queueTask(() => fire(other, new StorageEvent("storage", init)));
  }
}

function change(view: View, key: string, newValue: string | null): void {
  const { area } = view;
  const oldValue = area.items.get(key) ?? null;
  if (newValue === oldValue) return;
  const sizeWith = (value: string | null): number => (value === null ? 0 : key.length + value.length);
  const size = area.size - sizeWith(oldValue) + sizeWith(newValue);
  if (size > QUOTA) {
    throw new QuotaExceededError(
      `Failed to execute 'setItem' on 'Storage': Setting the value of '${key}' exceeded the quota.`,
    );
  }
  area.size = size;
  if (newValue === null) area.items.delete(key);
  else area.items.set(key, newValue);
  tellOtherWindows(view, { key, oldValue, newValue });
}

export class Storage {
  constructor() {
    throw new TypeError("Illegal constructor");
  }

  get length(): number {
    return viewOf(this).area.items.size;
  }

  key(index: number): string | null {
    requireArguments("execute 'key' on 'Storage'", arguments.length, 1);
    return [...viewOf(this).area.items.keys()][index >>> 0] ?? null;
  }

  getItem(key: string): string | null {
    requireArguments("execute 'getItem' on 'Storage'", arguments.length, 1);
    return viewOf(this).area.items.get(`${key}`) ?? null;
  }

  setItem(key: string, value: string): void {
    requireArguments("execute 'setItem' on 'Storage'", arguments.length, 2);
    change(viewOf(this), `${key}`, `${value}`);
  }

  removeItem(key: string): void {
    requireArguments("execute 'removeItem' on 'Storage'", arguments.length, 1);
    change(viewOf(this), `${key}`, null);
  }

  clear(): void {
    const view = viewOf(this);
    if (view.area.items.size === 0) return;
    Object.assign(view.area, new Area());
    tellOtherWindows(view, { key: null, oldValue: null, newValue: null });
  }
}

exposeInterface(Storage);

/** Items are properties too, unless a member has their name. */
function itemsAsProperties(view: View): ProxyHandler<object> {
  const itemAt = (target: object, key: string | symbol): string | undefined =>
    typeof key === "string" && !(key in target) ? view.area.items.get(key) : undefined;
  return {
    get: (target, key, receiver) => itemAt(target, key) ?? Reflect.get(target, key, receiver),
    has: (target, key) => key in target || itemAt(target, key) !== undefined,
    ownKeys: (target) => [...[...view.area.items.keys()].filter((key) => !(key in target)), ...Reflect.ownKeys(target)],
    getOwnPropertyDescriptor(target, key) {
      const value = itemAt(target, key);
      if (value === undefined) return Reflect.getOwnPropertyDescriptor(target, key);
      return { value, writable: true, enumerable: true, configurable: true };
    },
    set(target, key, value) {
      return this.defineProperty!(target, key, { value, writable: true, enumerable: true, configurable: true });
    },
    defineProperty(target, key, descriptor) {
      // A function under a method's name is a spy or its removal, which a browser would store as text.
      const isSpy = typeof descriptor.value === "function" && key in target;
      if (typeof key === "symbol" || isSpy) return Reflect.defineProperty(target, key, descriptor);
      if (!("value" in descriptor)) return false;
      change(view, key, `${descriptor.value}`);
      return true;
    },
    deleteProperty(target, key) {
      if (itemAt(target, key) === undefined) return Reflect.deleteProperty(target, key);
      change(view, key as string, null);
      return true;
    },
    preventExtensions: () => false,
  };
}

export function storageFor(window: PageWindow, kind: Kind, origin: string): Storage {
  const name = `${kind} ${origin}`;
  if (!areas().has(name)) areas().set(name, new Area());
  const view = { area: areas().get(name)!, kind, window };
  const storage = new Proxy(Object.create(Storage.prototype), itemsAsProperties(view));
  views.set(storage, view);
  return storage;
}
