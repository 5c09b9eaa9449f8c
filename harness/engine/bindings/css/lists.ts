// The read-only lists of CSSOM, and MediaList.

import { mediaQueriesOf, serializeMedia } from "../../style/sheets/media.js";
import { asAnInterface, needs, rejectConstruction, type Internal } from "./interfaces.js";

export interface Items<Item> {
  readonly length: number;
  /** Undefined past the end. */
  at(index: number): Item | undefined;
}

/** By a list as scripts see it. A proxy cannot reach private fields. */
const itemsOf = new WeakMap<object, () => Items<unknown>>();

const indexOf = (key: string | symbol): number =>
  typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : -1;

/** Makes the items of a list its properties too. */
export function withIndexes<List extends object>(list: List, items: () => Items<unknown>): List {
  const itemAt = (key: string | symbol): unknown => (indexOf(key) < 0 ? undefined : items().at(indexOf(key)));
  const proxy = new Proxy(list, {
    get: (target, key, receiver) => itemAt(key) ?? Reflect.get(target, key, receiver),
    has: (target, key) => key in target || itemAt(key) !== undefined,
    defineProperty: (target, key, descriptor) => indexOf(key) < 0 && Reflect.defineProperty(target, key, descriptor),
    ownKeys: (target) => [
      ...Array.from({ length: items().length }, (_, index) => `${index}`),
      ...Reflect.ownKeys(target),
    ],
    getOwnPropertyDescriptor: (target, key) =>
      itemAt(key) === undefined
        ? Reflect.getOwnPropertyDescriptor(target, key)
        : { value: itemAt(key), enumerable: true, configurable: true },
  });
  itemsOf.set(proxy, items);
  return proxy;
}

function defineList<Item>(name: string) {
  class List {
    constructor(internal: Internal, items: () => Items<Item>) {
      rejectConstruction(internal);
      return withIndexes(this, items);
    }

    get length(): number {
      return itemsOf.get(this)!().length;
    }

    item(index: number): Item | null {
      needs(1, arguments);
      return (itemsOf.get(this)!().at(index >>> 0) as Item | undefined) ?? null;
    }

    *[Symbol.iterator](): Iterator<Item> {
      const items = itemsOf.get(this)!();
      for (let index = 0; index < items.length; index++) yield items.at(index) as Item;
    }
  }
  asAnInterface(List, name);
  return List;
}

export const CSSRuleList = defineList<object>("CSSRuleList");

export const StyleSheetList = defineList<object>("StyleSheetList");

/** What keeps a list of media queries as text. */
interface MediaHolder {
  media: string;
}

const holders = new WeakMap<object, MediaHolder>();
const queriesIn = (media: string): string[] => mediaQueriesOf(media).map(({ text }) => text);

export class MediaList extends defineList<string>("MediaList") {
  constructor(internal: Internal, holder: MediaHolder) {
    super(internal, () => queriesIn(holder.media));
    holders.set(this, holder);
  }

  get mediaText(): string {
    return serializeMedia(holders.get(this)!.media);
  }

  set mediaText(text: unknown) {
    holders.get(this)!.media = text === null ? "" : `${text}`;
  }

  appendMedium(medium: string): void {
    needs(1, arguments);
    const [present, given] = [queriesIn(this.mediaText), queriesIn(`${medium}`)];
    if (given.length === 1 && !present.includes(given[0])) this.mediaText = [...present, ...given].join(", ");
  }

  deleteMedium(medium: string): void {
    needs(1, arguments);
    const [present, given] = [queriesIn(this.mediaText), queriesIn(`${medium}`)];
    if (given.length !== 1) return;
    if (!present.includes(given[0])) throw new DOMException(`Failed to delete '${medium}'.`, "NotFoundError");
    this.mediaText = present.filter((query) => query !== given[0]).join(", ");
  }

  override toString(): string {
    return this.mediaText;
  }
}

asAnInterface(MediaList, "MediaList");
