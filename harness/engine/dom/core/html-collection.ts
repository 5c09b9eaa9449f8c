import { illegalConstructor } from "../idl/errors.js";
import { withItems } from "../idl/indexed.js";
import { HTML_NAMESPACE } from "../idl/infra.js";
import { toText, toUnsigned } from "../idl/values.js";
import type { Element } from "./element.js";
import { defineInterface } from "./interface.js";
import { untilTreesChange } from "./version.js";
import * as $ from "../idl/keys.js";

const nameOf = (element: Element): string | null =>
  element[$.namespaceURI] === HTML_NAMESPACE ? element.getAttributeNS(null, "name") : null;

export class HTMLCollection {
  readonly [$.query]: () => readonly Element[];

  /** The query is run at each use. */
  constructor(key: symbol, query: () => readonly Element[]) {
    if (key !== $.illegalConstructor) illegalConstructor();
    this[$.query] = query;
    return withItems(this);
  }

  get length(): number {
    return this[$.items].length;
  }

  item(index: number): Element | null {
    return this[$.items][toUnsigned(index)] ?? null;
  }

  namedItem(given: string): unknown {
    const name = toText(given);
    return (name && this[$.items].find((element) => element[$.id] === name || nameOf(element) === name)) || null;
  }

  *[Symbol.iterator](): Generator<Element> {
    const query = this[$.query];
    for (let index = 0, element; (element = query()[index]); index++) yield element;
  }

  get [$.items](): readonly Element[] {
    return this[$.query]();
  }

  [$.namedItem](name: string): unknown {
    return this.namedItem(name);
  }

  [$.itemNames](): string[] {
    return this[$.items].flatMap((element) => [element[$.id] ?? "", nameOf(element) ?? ""]).filter(Boolean);
  }
}

defineInterface(HTMLCollection);

/** For elements that follow from the tree and its attributes alone. */
export const liveCollection = (find: () => Element[]): HTMLCollection =>
  new HTMLCollection($.illegalConstructor, untilTreesChange(find));
