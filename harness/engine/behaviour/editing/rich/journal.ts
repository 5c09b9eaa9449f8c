// Changes to the DOM that can be played backwards and forwards again. Every edit of rich text goes through here.

import { isText } from "../../../tree/nodes.js";
import type { BoundaryPoint } from "./nodes.js";

interface Change {
  redo(): void;
  undo(): void;
}

/** A script may have rearranged the content since, so each move first checks that it still makes sense. */
function place(node: Node, parent: Node | null, next: Node | null): void {
  if (!parent) node.parentNode?.removeChild(node);
  else if (!node.contains(parent)) parent.insertBefore(node, next?.parentNode === parent ? next : null);
}

function splice(node: Text, offset: number, count: number, text: string): void {
  if (offset <= node.length) node.replaceData(offset, count, text);
}

export class Journal {
  readonly #changes: Change[] = [];
  /** How many nodes have left their place, line feeds aside. */
  removals = 0;

  undo(): void {
    for (const change of this.#changes.toReversed()) change.undo();
  }

  redo(): void {
    for (const change of this.#changes) change.redo();
  }

  #make(change: Change): void {
    this.#changes.push(change);
    change.redo();
  }

  /** Inserts or moves a node. */
  put<T extends Node>(node: T, parent: Node | null, next: Node | null = null): T {
    const { parentNode, nextSibling } = node;
    if (parentNode && node.nodeValue !== "\n") this.removals++;

    this.#make({ redo: () => place(node, parent, next), undo: () => place(node, parentNode, nextSibling) });
    return node;
  }

  putAfter<T extends Node>(node: T, previous: Node): T {
    return this.put(node, previous.parentNode, previous.nextSibling);
  }

  remove(node: Node): void {
    this.put(node, null);
  }

  replaceText(node: Text, offset: number, count: number, text: string): void {
    const old = count ? node.data.slice(offset, offset + count) : "";
    if (old === text) return;
    this.#make({
      redo: () => splice(node, offset, old.length, text),
      undo: () => splice(node, offset, text.length, old),
    });
  }

  /** Splits the text at a spot, if it is inside one. Gives the parent, and the node that follows the spot there. */
  open({ node, offset }: BoundaryPoint): [parent: Node, next: Node | null] {
    if (!isText(node)) return [node, node.childNodes[offset] ?? null];
    if (offset > 0 && offset < node.length) {
      this.putAfter(node.ownerDocument.createTextNode(node.data.slice(offset)), node);
      this.replaceText(node, offset, node.length - offset, "");
    }
    return [node.parentNode!, offset === 0 ? node : node.nextSibling];
  }

  /** Splits every element between a spot and `ancestor` in two. Gives the child of `ancestor` after the cut. */
  split(spot: BoundaryPoint, ancestor: Node): Node | null {
    let [parent, next] = this.open(spot);
    for (; parent !== ancestor; parent = parent.parentNode!) {
      if (!next) next = parent.nextSibling;
      else if (next === parent.firstChild) next = parent;
      else next = this.moveRest(next, this.putAfter(parent.cloneNode(false), parent));
    }
    return next;
  }

  /** Moves a node and all that follow it to the end of `parent`. */
  moveRest<T extends Node>(first: Node | null, parent: T): T {
    for (let node = first; node && node !== parent;) {
      const next: Node | null = node.nextSibling;
      this.put(node, parent);
      node = next;
    }
    return parent;
  }

  unwrap(element: Node): void {
    while (element.firstChild) this.put(element.firstChild, element.parentNode, element);
    this.remove(element);
  }

  /** Removes the node if it is empty, and each ancestor below `limit` that this leaves empty. */
  prune(start: Node, limit: Node): void {
    let node = start;
    while (node !== limit && node.parentNode && (isText(node) ? !node.length : !node.firstChild)) {
      const parent = node.parentNode;
      this.remove(node);
      node = parent;
    }
  }

  /** Joins a text node with the one after it. */
  joinNext(node: Node | null): void {
    const next = node?.nextSibling;
    if (!isText(node) || !isText(next)) return;
    this.replaceText(node, node.length, 0, next.data);
    this.remove(next);
  }
}
