/** A cache that starts afresh when it is full, so a long run's memory stays flat. */
export class Memo<Value, Key = string> {
  readonly #values = new Map<Key, Value>();
  readonly #limit: number;
  #weight = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  set(key: Key, value: Value, weight = 1): Value {
    this.#weight += weight;
    if (this.#weight > this.#limit) {
      this.#values.clear();
      this.#weight = weight;
    }
    this.#values.set(key, value);
    return value;
  }
}

export function memoized<Value>(limit: number, compute: (key: string) => Value): (key: string) => Value {
  const memo = new Memo<Value>(limit);
  return (key) => {
    const known = memo.get(key);
    return known === undefined ? memo.set(key, compute(key)) : known;
  };
}

/** Keeps each answer for as long as its object lives. */
export function oncePerObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => values.get(key) ?? values.set(key, compute(key)).get(key)!;
}
