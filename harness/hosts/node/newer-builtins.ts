// What JavaScript has in Chromium, and in Node only from version 22 on. Browser builds use these without asking.

type Callback = (value: unknown, index: number) => unknown;

interface SetLike {
  has(value: unknown): boolean;
  keys(): Iterable<unknown>;
}

function groupBy(items: Iterable<unknown>, keyOf: Callback): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  Array.from(items).forEach((item, index) => {
    const key = keyOf(item, index);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  });
  return groups;
}

const OF_OBJECT = {
  groupBy(items: Iterable<unknown>, keyOf: Callback): object {
    const groups = groupBy(items, (item, index) => {
      const key = keyOf(item, index);
      return typeof key === "symbol" ? key : String(key);
    });
    return Object.setPrototypeOf(Object.fromEntries(groups), null);
  },
};

const OF_PROMISE = {
  withResolvers(): object {
    let settlers!: object;
    const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));
    return { promise, ...settlers };
  },
  try: (call: (...args: unknown[]) => unknown, ...args: unknown[]) => new Promise((resolve) => resolve(call(...args))),
};

const OF_ARRAY = {
  async fromAsync(items: AsyncIterable<unknown> | ArrayLike<unknown>, map: Callback = (item) => item) {
    const all: unknown[] = [];
    const source = Symbol.asyncIterator in Object(items) ? items : Array.from(items as ArrayLike<unknown>);
    for await (const item of source as AsyncIterable<unknown>) all.push(await map(item, all.length));
    return all;
  },
};

const OF_SETS: object & ThisType<Set<unknown>> = {
  union(other: SetLike) {
    return new Set([...this, ...other.keys()]);
  },
  intersection(other: SetLike) {
    return new Set([...this].filter((each) => other.has(each)));
  },
  difference(other: SetLike) {
    return new Set([...this].filter((each) => !other.has(each)));
  },
  symmetricDifference(other: SetLike) {
    return new Set([...this, ...other.keys()].filter((each) => this.has(each) !== other.has(each)));
  },
  isSubsetOf(other: SetLike) {
    return [...this].every((each) => other.has(each));
  },
  isSupersetOf(other: SetLike) {
    return [...other.keys()].every((each) => this.has(each));
  },
  isDisjointFrom(other: SetLike) {
    return ![...this].some((each) => other.has(each));
  },
};

function* numbered(items: Iterable<unknown>): Generator<[unknown, number]> {
  let index = 0;
  for (const item of items) yield [item, index++];
}

function firstThat(items: Iterable<unknown>, test: Callback): [unknown, number] | undefined {
  for (const pair of numbered(items)) if (test(...pair)) return pair;
  return undefined;
}

const OF_ITERATORS: object & ThisType<Iterable<unknown>> = {
  *map(change: Callback) {
    for (const pair of numbered(this)) yield change(...pair);
  },
  *flatMap(change: Callback) {
    for (const pair of numbered(this)) yield* change(...pair) as Iterable<unknown>;
  },
  *filter(test: Callback) {
    for (const pair of numbered(this)) if (test(...pair)) yield pair[0];
  },
  *drop(count: number) {
    for (const [item, index] of numbered(this)) if (index >= count) yield item;
  },
  *take(count: number) {
    for (const [item, index] of count >= 1 ? numbered(this) : []) {
      yield item;
      if (index + 2 > count) return;
    }
  },
  toArray() {
    return [...this];
  },
  forEach(call: Callback) {
    for (const pair of numbered(this)) call(...pair);
  },
  reduce(join: (sum: unknown, value: unknown, index: number) => unknown, ...initial: [unknown]) {
    return [...this].reduce((sum, value, index) => join(sum, value, index), ...initial);
  },
  find(test: Callback) {
    return firstThat(this, test)?.[0];
  },
  some(test: Callback) {
    return firstThat(this, test) !== undefined;
  },
  every(test: Callback) {
    return firstThat(this, (...pair) => !test(...pair)) === undefined;
  },
};

export function addNewerBuiltins(): void {
  const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const additions = [
    [Object, OF_OBJECT],
    [Map, { groupBy }],
    [Promise, OF_PROMISE],
    [Array, OF_ARRAY],
    [Set.prototype, OF_SETS],
    [iterators, OF_ITERATORS],
  ];
  for (const [owner, members] of additions) {
    for (const [name, value] of Object.entries(members)) {
      if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
    }
  }
}
