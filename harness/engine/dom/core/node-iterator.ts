import { defineInterface } from "./interface.js";
import * as $ from "../idl/keys.js";
import type { Node } from "./node.js";
import { contains, nextNode, nodeAfter, previousNode } from "./walk.js";
import { ACCEPT, traversal, Traversal, traversalMembers, type Filter } from "./node-filter.js";

/** A place just before or just after a node. */
interface Pointer {
  node: Node;
  isBefore: boolean;
}

export interface IteratorState {
  reference: Pointer;
  /** The node that the filter is being asked about, which it may remove. */
  candidate?: Pointer;
}

let doAnyExist = false;

export class NodeIterator {
  readonly [traversal]: Traversal;
  readonly #state: IteratorState;

  constructor(key: symbol, root: Node, whatToShow: number, filter: Filter | null) {
    this[traversal] = new Traversal(key, root, whatToShow, filter);
    this.#state = { reference: { node: root, isBefore: true } };
    (root[$.iterators] ??= new Set()).add(new WeakRef(this.#state));
    doAnyExist = true;
  }

  get referenceNode(): Node {
    return this.#state.reference.node;
  }

  get pointerBeforeReferenceNode(): boolean {
    return this.#state.reference.isBefore;
  }

  nextNode(): Node | null {
    return this.#move(true);
  }

  previousNode(): Node | null {
    return this.#move(false);
  }

  detach(): void {}

  #move(isForward: boolean): Node | null {
    const pointer = (this.#state.candidate = { ...this.#state.reference });
    for (;;) {
      const step = isForward ? nextNode : previousNode;
      const node = pointer.isBefore === isForward ? pointer.node : step(pointer.node, this[traversal].root);
      if (!node) return null;
      Object.assign(pointer, { node, isBefore: !isForward });
      if (this[traversal].judge(node) !== ACCEPT) continue;
      this.#state.reference = { ...pointer };
      return node;
    }
  }
}

defineInterface(NodeIterator, { mixins: [traversalMembers] });

function moveOff(pointer: Pointer | undefined, removed: Node, root: Node): void {
  if (!pointer || !contains(removed, pointer.node)) return;
  const next = pointer.isBefore && nodeAfter(removed, root);
  Object.assign(pointer, next ? { node: next } : { node: previousNode(removed, root), isBefore: false });
}

/** Before a node is removed. */
export function moveIteratorsOff(removed: Node, parent: Node): void {
  if (!doAnyExist) return;
  for (let root: Node | null = parent; root; root = root[$.parentNode]) {
    for (const held of root[$.iterators] ?? []) {
      const state = held.deref();
      if (!state) root[$.iterators]!.delete(held);
      moveOff(state?.reference, removed, root);
      moveOff(state?.candidate, removed, root);
    }
  }
}
