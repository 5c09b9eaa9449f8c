// What an object consists of. Comparing and printing both go by this, so that a failure shows what was compared.
import { MARKS } from "../runner/row-marks.js";

export interface Shape {
  /** The name of its class. Empty for a plain object or array. */
  name: string;
  /** Nothing of it can be seen or it has a life of its own, so it equals only itself. */
  opaque?: boolean;
  /** The one value that stands for it, such as a date's time. */
  essence?: unknown;
  /** In order. */
  items?: ArrayLike<unknown>;
  /** In any order. */
  members?: unknown[];
  entries?: [unknown, unknown][];
  fields: [PropertyKey, unknown][];
}

type Loose = Record<PropertyKey, unknown>;

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

export const isNode = (value: unknown): value is Node =>
  typeof (value as Node | undefined)?.nodeType === "number" && typeof (value as Node).cloneNode === "function";

function fieldsOf(value: object): [PropertyKey, unknown][] {
  const symbols = Object.getOwnPropertySymbols(value).filter(
    (key) => key !== MARKS && Object.prototype.propertyIsEnumerable.call(value, key),
  );
  return [...Object.keys(value), ...symbols].map((key) => [key, (value as Loose)[key]]);
}

const DECLARES_PRIVATE_FIELD = /(?:this\.|^\s*)#[\p{L}_$]|__private(?:Add|Set)\(/mu;
const privateStateOf = new WeakMap<object, boolean>();

/** No reflection shows `#private` fields, so the class's source must tell. */
function hasPrivateState(prototype: object | null): boolean {
  if (!prototype || !Object.getPrototypeOf(prototype)) return false;
  let known = privateStateOf.get(prototype);
  if (known === undefined) {
    known =
      DECLARES_PRIVATE_FIELD.test(String(prototype.constructor)) || hasPrivateState(Object.getPrototypeOf(prototype));
    privateStateOf.set(prototype, known);
  }
  return known;
}

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

const BUILT_IN: Record<string, (value: never) => Partial<Shape>> = {
  Date: (date: Date) => ({ essence: Number.isNaN(date.getTime()) ? "Invalid Date" : date.toISOString() }),
  RegExp: (pattern: RegExp) => ({ essence: String(pattern) }),
  Number: (box: number) => ({ essence: box.valueOf() }),
  String: (box: string) => ({ essence: box.valueOf(), fields: [] }),
  Boolean: (box: boolean) => ({ essence: box.valueOf() }),
  Map: (map: Map<unknown, unknown>) => ({ entries: [...map] }),
  Set: (set: Set<unknown>) => ({ members: [...set] }),
  ArrayBuffer: (buffer: ArrayBuffer) => ({ items: new Uint8Array(buffer) }),
  DataView: (view: DataView) => ({ items: bytesOf(view) }),
  Error: (error: Error) => ({
    essence: `${error.name}: ${error.message}`,
    fields: [...fieldsOf(error), ...(["cause", "errors"] as const).flatMap((key) => hiddenField(error, key))],
  }),
};

const hiddenField = (value: object, key: string): [PropertyKey, unknown][] =>
  Object.getOwnPropertyDescriptor(value, key)?.enumerable === false ? [[key, (value as Loose)[key]]] : [];

/** An instance that keeps its state out of sight is known by what it offers: its items, its JSON or its text. */
function offeredBy(value: Loose): Partial<Shape> {
  // Reading an iterator would use it up.
  if (Symbol.iterator in value && !("next" in value)) return { items: [...(value as unknown as Iterable<unknown>)] };
  if (typeof value.toJSON === "function") return { essence: value.toJSON() };
  const text = typeof value.toString === "function" ? String(value.toString()) : "[object ";
  return text.startsWith("[object ") ? { opaque: true } : { essence: text };
}

export function shapeOf(value: object): Shape {
  const prototype = Object.getPrototypeOf(value);
  const className = String(prototype?.constructor?.name ?? "");
  if (Array.isArray(value)) return { name: className === "Array" ? "" : className, items: value, fields: [] };
  const tag = tagOf(value);
  // Told by its depth, not by `=== Object.prototype`, as a frame's page has its own.
  const isPlain = !prototype || !Object.getPrototypeOf(prototype);
  if (isPlain) return { name: "", fields: fieldsOf(value) };

  const name = className || tag;
  if (tag in BUILT_IN) return { name, fields: fieldsOf(value), ...BUILT_IN[tag](value as never) };
  if (ArrayBuffer.isView(value)) return { name, items: value as Uint8Array, fields: [] };
  if (isNode(value) || "addEventListener" in value || "then" in value) return { name, opaque: true, fields: [] };
  const fields = fieldsOf(value).filter(([key]) => typeof key === "string");
  const hidesState =
    tag !== "Object" ||
    hasPrivateState(prototype) ||
    fields.length < Reflect.ownKeys(value).length ||
    (fields.length === 0 && hasGetters(prototype));
  return hidesState ? { name, fields, ...offeredBy(value as Loose) } : { name, fields };
}

const hasGetters = (prototype: object): boolean =>
  Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ get }) => get);
