import { defineInterface } from "./interface.js";
import * as $ from "../idl/keys.js";
import type { Node } from "./node.js";
import { asNode, nodeAfter } from "./walk.js";
import { ACCEPT, REJECT, SKIP, traversal, Traversal, traversalMembers, type Filter } from "./node-filter.js";

const FORWARD = { child: $.firstChild, sibling: $.nextSibling } as const;
const BACKWARD = { child: $.lastChild, sibling: $.previousSibling } as const;

type Direction = typeof FORWARD | typeof BACKWARD;

function findChild(from: Node, { child, sibling }: Direction, rules: Traversal): Node | null {
  for (let node = from[child]; node;) {
    const verdict = rules.judge(node);
    if (verdict === ACCEPT) return node;
    if (verdict === SKIP && node[child]) {
      node = node[child];
      continue;
    }
    while (!node[sibling]) {
      const parent: Node | null = node[$.parentNode];
      if (!parent || parent === rules.root || parent === from) return null;
      node = parent;
    }
    node = node[sibling];
  }
  return null;
}

function findSibling(from: Node, { child, sibling }: Direction, rules: Traversal): Node | null {
  for (let node: Node | null = from; node !== rules.root;) {
    for (let next: Node | null = node[sibling]; next;) {
      node = next;
      const verdict = rules.judge(node);
      if (verdict === ACCEPT) return node;
      next = (verdict !== REJECT && node[child]) || node[sibling];
    }
    node = node[$.parentNode];
    if (!node || node === rules.root || rules.judge(node) === ACCEPT) return null;
  }
  return null;
}

function findParent(from: Node, rules: Traversal): Node | null {
  for (let node: Node | null = from; node && node !== rules.root;) {
    node = node[$.parentNode];
    if (node && rules.judge(node) === ACCEPT) return node;
  }
  return null;
}

function findNext(from: Node, rules: Traversal): Node | null {
  for (let node: Node | null = from, verdict = ACCEPT; ;) {
    node = (verdict !== REJECT && node[$.firstChild]) || nodeAfter(node, rules.root);
    if (!node || (verdict = rules.judge(node)) === ACCEPT) return node;
  }
}

function findPrevious(from: Node, rules: Traversal): Node | null {
  for (let node: Node | null = from; node && node !== rules.root;) {
    const sibling: Node | null = node[$.previousSibling];
    node = sibling ?? node[$.parentNode];
    if (!node) return null;
    let verdict = rules.judge(node);
    while (sibling && verdict !== REJECT && node[$.lastChild])
      verdict = rules.judge((node = node[$.lastChild] as Node));
    if (verdict === ACCEPT) return node;
  }
  return null;
}

export class TreeWalker {
  readonly [traversal]: Traversal;
  #current: Node;

  constructor(key: symbol, root: Node, whatToShow: number, filter: Filter | null) {
    this[traversal] = new Traversal(key, root, whatToShow, filter);
    this.#current = root;
  }

  get currentNode(): Node {
    return this.#current;
  }

  set currentNode(node: Node) {
    this.#current = asNode(node);
  }

  parentNode(): Node | null {
    return this.#moveTo(findParent(this.#current, this[traversal]));
  }

  firstChild(): Node | null {
    return this.#moveTo(findChild(this.#current, FORWARD, this[traversal]));
  }

  lastChild(): Node | null {
    return this.#moveTo(findChild(this.#current, BACKWARD, this[traversal]));
  }

  previousSibling(): Node | null {
    return this.#moveTo(findSibling(this.#current, BACKWARD, this[traversal]));
  }

  nextSibling(): Node | null {
    return this.#moveTo(findSibling(this.#current, FORWARD, this[traversal]));
  }

  previousNode(): Node | null {
    return this.#moveTo(findPrevious(this.#current, this[traversal]));
  }

  nextNode(): Node | null {
    return this.#moveTo(findNext(this.#current, this[traversal]));
  }

  #moveTo(node: Node | null): Node | null {
    if (node) this.#current = node;
    return node;
  }
}

defineInterface(TreeWalker, { mixins: [traversalMembers] });
