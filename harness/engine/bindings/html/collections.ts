// The live lists that HTML elements and documents hand out.

import { defineMember } from "../../adapters/patch.js";
import { type BundleServices, servicesOf } from "../../adapters/bundled.js";
import { untilTreeChanges } from "../../tree/mutations.js";
import { childrenOf, isHtml, windowOf } from "../../tree/nodes.js";

export const listsOf = (node: Node): BundleServices => servicesOf(windowOf(node))!;

/** Gives each owner one list, which is made when it is first asked for. */
export function sameObject<Owner extends object, List>(create: (owner: Owner) => List): (owner: object) => List {
  const lists = new WeakMap<object, List>();
  return (owner) => {
    if (!lists.has(owner)) lists.set(owner, create(owner as Owner));
    return lists.get(owner)!;
  };
}

/** The collection of the elements that `find` gives for its owner. They must follow from the tree alone. */
export function collectionOf<Owner extends Node>(
  find: (owner: Owner) => readonly Element[],
): (owner: object) => HTMLCollection {
  const found = untilTreeChanges(find);
  return sameObject((owner: Owner) => listsOf(owner).collection(() => found(owner)));
}

export const childrenNamed = (parent: Node, ...names: string[]): HTMLElement[] =>
  childrenOf(parent).filter((child) => isHtml(child, ...names));

/**
 * Gives what lets `element[index]` work below an index. The accessors are on the prototype, and more are added as
 * elements grow: an element that was a proxy would be slow for everything else.
 */
export function indexedAccess<Owner>(
  prototype: Owner & object,
  get: (owner: Owner, index: number) => unknown,
  set?: (owner: Owner, index: number, value: unknown) => void,
): (count: number) => void {
  let defined = 0;
  return (count) => {
    while (defined < count) {
      const index = defined++;
      defineMember(prototype, String(index), {
        get(this: Owner) {
          return get(this, index);
        },
        set(this: Owner, value: unknown) {
          set?.(this, index, value);
        },
        configurable: true,
      });
    }
  };
}
