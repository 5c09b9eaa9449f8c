import { illegalConstructor, wrongType } from "../idl/errors.js";
import { withItems } from "../idl/indexed.js";
import { defineInterface } from "./interface.js";
import { toUnsigned } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Node } from "./node.js";
import { untilTreesChange } from "./version.js";

export class NodeList {
  declare readonly [$.items]: readonly Node[];

  /** It follows the array that it is given. */
  constructor(key: symbol, nodes: readonly Node[]) {
    if (key !== $.illegalConstructor) illegalConstructor();
    Reflect.set(this, $.items, nodes);
    return withItems(this);
  }

  get length(): number {
    return this[$.items].length;
  }

  item(index: number): Node | null {
    return this[$.items][toUnsigned(index)] ?? null;
  }

  // These go through the array, which is many times faster than going through the list's own indices.
  forEach(callback: (node: Node, index: number, list: NodeList) => void, self: unknown = undefined): void {
    if (typeof callback !== "function") wrongType("Function");
    this[$.items].forEach((node, index) => callback.call(self, node, index, this));
  }

  keys(): Iterable<number> {
    return this[$.items].keys();
  }

  values(): Iterable<Node> {
    return this[$.items].values();
  }

  entries(): Iterable<[number, Node]> {
    return this[$.items].entries();
  }

  [Symbol.iterator](): Iterator<Node> {
    return this[$.items].values();
  }
}

defineInterface(NodeList);

export function liveNodeList(find: () => Node[]): NodeList {
  return Object.defineProperty(new NodeList($.illegalConstructor, []), $.items, { get: untilTreesChange(find) });
}
