// The DOM's algorithms that change, split and join text.
import { fail } from "../idl/errors.js";
import * as $ from "../idl/keys.js";
import { moveBoundaries } from "./range-boundary.js";
import type { CharacterData, Text } from "./character-data.js";
import { insert, remove } from "./mutation.js";
import type { Node } from "./node.js";
import { queueRecord } from "./mutation-observer.js";
import { indexOf, nextNode, nodeAfter, TEXT_NODE } from "./walk.js";

export function checkOffset(offset: number, length: number): void {
  if (offset > length) fail("IndexSizeError", `The offset ${offset} is larger than the node's length (${length}).`);
}

export function replaceData(node: CharacterData, offset: number, count: number, text: string): void {
  const oldValue = node[$.data];
  checkOffset(offset, oldValue.length);
  const end = Math.min(offset + count, oldValue.length);
  node[$.data] = oldValue.slice(0, offset) + text + oldValue.slice(end);
  for (const boundary of node[$.boundaries] ?? []) {
    if (boundary.offset > offset)
      boundary.offset = boundary.offset > end ? boundary.offset + text.length - (end - offset) : offset;
  }
  const change = { type: "characterData", target: node, oldValue } as const;
  node[$.reportMutation](change);
  queueRecord(change);
  node[$.parentNode]?.[$.childrenChanged]();
}

export function splitText(node: Text, offset: number): Text {
  checkOffset(offset, node[$.data].length);
  const rest = node[$.cloneNode](node[$.ownerDocument]) as Text;
  rest[$.data] = node[$.data].slice(offset);
  const parent = node[$.parentNode];
  if (parent) {
    insert(rest, parent, node[$.nextSibling]);
    moveBoundaries(node, (at) => at > offset && [rest, at - offset]);
    moveBoundaries(parent, (at) => at === indexOf(rest) && [parent, at + 1]);
  }
  replaceData(node, offset, Infinity, "");
  return rest;
}

const isPlainText = (node: Node | null): node is Text => node?.[$.nodeType] === TEXT_NODE;

function joinFollowingText(node: Text): void {
  for (let next; isPlainText((next = node[$.nextSibling])); remove(next)) {
    const [joined, { length }] = [next, node[$.data]];
    if (joined[$.data]) replaceData(node, length, 0, joined[$.data]);
    moveBoundaries(joined, (at) => [node, length + at]);
    moveBoundaries(node[$.parentNode]!, (at) => at === indexOf(joined) && [node, length]);
  }
}

export function normalize(root: Node): void {
  for (let node = root[$.firstChild]; node;) {
    if (isPlainText(node) && !node[$.data]) {
      const next = nodeAfter(node, root);
      remove(node);
      node = next;
      continue;
    }
    if (isPlainText(node)) joinFollowingText(node);
    node = nextNode(node, root);
  }
}
