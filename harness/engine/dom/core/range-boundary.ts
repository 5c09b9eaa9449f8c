// The ends of live ranges. A node knows those that lie in it, so a change finds them without a search.
import { fail } from "../idl/errors.js";
import { toUnsigned } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Node } from "./node.js";
import { ancestorsOf, asNode, indexOf, isDoctype, lengthOf, visitShadowIncluding } from "./walk.js";

export interface Point {
  node: Node;
  offset: number;
}

let liveCount = 0;

export class Boundary implements Point {
  offset = 0;

  constructor(public node: Node) {
    (node[$.boundaries] ??= new Set()).add(this);
    liveCount++;
  }

  moveTo({ node, offset }: Point): void {
    this.offset = offset;
    if (node === this.node) return;
    this.node[$.boundaries]!.delete(this);
    (node[$.boundaries] ??= new Set()).add(this);
    this.node = node;
  }

  release(): void {
    this.node[$.boundaries]!.delete(this);
    liveCount--;
  }
}

/** Moves each boundary in a node for whose offset `placeFor` gives a place. */
export function moveBoundaries(from: Node, placeFor: (offset: number) => [Node, number] | false): void {
  for (const boundary of from[$.boundaries] ?? []) {
    const place = placeFor(boundary.offset);
    if (place) boundary.moveTo({ node: place[0], offset: place[1] });
  }
}

function shift(parent: Node, child: Node, count: number): void {
  if (!parent[$.boundaries]?.size) return;
  const index = indexOf(child);
  for (const boundary of parent[$.boundaries]) if (boundary.offset > index) boundary.offset += count;
}

/** Before nodes are put in front of `child`. */
export const followInsertion = (parent: Node, child: Node, count: number): void => shift(parent, child, count);

/** Before `child` is removed. */
export function followRemoval(child: Node, parent: Node): void {
  if (liveCount === 0) return;
  shift(parent, child, -1);
  visitShadowIncluding(child, (node) => node[$.boundaries] && moveBoundaries(node, () => [parent, indexOf(child)]));
}

export function validPoint(node: Node, given: number): Point {
  const offset = toUnsigned(given);
  if (isDoctype(asNode(node))) fail("InvalidNodeTypeError", "A range cannot begin or end in a doctype.");
  if (offset > lengthOf(node))
    fail("IndexSizeError", `The offset ${offset} is larger than the node's length (${lengthOf(node)}).`);
  return { node, offset };
}

/** The place just before a node, or with 1, just after it. */
export function pointAt(node: Node, side: 0 | 1): Point {
  const parent = asNode(node)[$.parentNode] ?? fail("InvalidNodeTypeError", "The given node has no parent.");
  return { node: parent, offset: indexOf(node) + side };
}

/** -1 if `a` comes before `b`, 0 or 1. They must be in one tree. */
export function comparePoints(a: Point, b: Point): number {
  if (a.node === b.node) return Math.sign(a.offset - b.offset);
  const [chainA, chainB] = [ancestorsOf(a.node), ancestorsOf(b.node)];
  let depth = 0;
  while (chainA[depth] === chainB[depth]) depth++;
  // A child lies between two offsets of its parent.
  const placeOf = (point: Point, child: Node | undefined): number => (child ? indexOf(child) + 0.5 : point.offset);
  return Math.sign(placeOf(a, chainA[depth]) - placeOf(b, chainB[depth]));
}
