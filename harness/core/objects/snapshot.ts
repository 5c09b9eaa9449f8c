/**
 * A value as it is now. Qt copies value types and passes objects by pointer; here plain data (arrays, object
 * literals, maps, sets, dates and bytes) is copied deeply, and an instance of any other class keeps its identity.
 */
export function snapshot<T>(value: T): T {
  return copy(value, new Map()) as T;
}

function copy(value: unknown, copies: Map<object, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const remember = <Copy>(made: Copy): Copy => {
    copies.set(value, made);
    return made;
  };

  const prototype = Object.getPrototypeOf(value) as object | null;
  switch (prototype) {
    case Array.prototype:
    case Object.prototype:
    case null: {
      const made = remember(Array.isArray(value) ? value.slice() : Object.setPrototypeOf({ ...value }, prototype));
      for (const key of Object.keys(made)) made[key] = copy(made[key], copies);
      return made;
    }
    // Keys and members are found by identity, so they are not copied.
    case Map.prototype: {
      const made = remember(new Map<unknown, unknown>());
      for (const [key, item] of value as Map<unknown, unknown>) made.set(key, copy(item, copies));
      return made;
    }
    case Set.prototype:
      return remember(new Set(value as Set<unknown>));
    case Date.prototype:
      return remember(new Date(value as Date));
    case ArrayBuffer.prototype:
      return remember((value as ArrayBuffer).slice(0));
    default:
      // Node's Buffer overrides slice() to share its memory.
      return ArrayBuffer.isView(value) && "length" in value ? remember(Uint8Array.prototype.slice.call(value)) : value;
  }
}
