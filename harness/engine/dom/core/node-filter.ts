// What NodeIterator and TreeWalker share.
import { fail, illegalConstructor, wrongType } from "../idl/errors.js";
import { defineConstants } from "./interface.js";
import { toUnsigned } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Node } from "./node.js";
import { asNode } from "./walk.js";

export type Filter = ((node: Node) => number) | { acceptNode(node: Node): number };

export const [ACCEPT, REJECT, SKIP] = [1, 2, 3];

/** In the order of their bits. */
const SHOWN = `ELEMENT ATTRIBUTE TEXT CDATA_SECTION ENTITY_REFERENCE ENTITY PROCESSING_INSTRUCTION COMMENT DOCUMENT
  DOCUMENT_TYPE DOCUMENT_FRAGMENT NOTATION`.split(/\s+/);

export const NodeFilter = (): never => illegalConstructor();

defineConstants(NodeFilter, {
  FILTER_ACCEPT: ACCEPT,
  FILTER_REJECT: REJECT,
  FILTER_SKIP: SKIP,
  SHOW_ALL: 0xffffffff,
  ...Object.fromEntries(SHOWN.map((name, index) => [`SHOW_${name}`, 1 << index])),
});

export class Traversal {
  readonly root: Node;
  readonly whatToShow: number;
  #isFiltering = false;

  constructor(
    key: symbol,
    root: Node,
    whatToShow: number,
    readonly filter: Filter | null,
  ) {
    if (key !== $.illegalConstructor) illegalConstructor();
    if (filter !== null && Object(filter) !== filter) wrongType("NodeFilter");
    this.root = asNode(root);
    this.whatToShow = toUnsigned(whatToShow);
  }

  judge(node: Node): number {
    if (this.#isFiltering) fail("InvalidStateError", "A filter cannot move the traversal that has called it.");
    if (!(this.whatToShow & (1 << (node[$.nodeType] - 1)))) return SKIP;
    const { filter } = this;
    if (!filter) return ACCEPT;
    this.#isFiltering = true;
    try {
      return (typeof filter === "function" ? filter(node) : filter.acceptNode(node)) & 0xffff;
    } finally {
      this.#isFiltering = false;
    }
  }
}

export const traversal = Symbol("traversal");

export const traversalMembers: object & ThisType<{ [traversal]: Traversal }> = {
  get root() {
    return this[traversal].root;
  },
  get whatToShow() {
    return this[traversal].whatToShow;
  },
  get filter() {
    return this[traversal].filter;
  },
};
