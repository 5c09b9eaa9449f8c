// Reads, copies and removes what lies between two points.
import { fail } from "../idl/errors.js";
import * as $ from "../idl/keys.js";
import { clone } from "./clone.js";
import type { DocumentFragment } from "./document-fragment.js";
import { insert, remove } from "./mutation.js";
import type { Node } from "./node.js";
import { replaceData } from "./text-mutation.js";
import { contains, indexOf, isCharacterData, isDoctype, isText, lengthOf, nextNode, nodeAfter } from "./walk.js";
import { pointAt, type Point } from "./range-boundary.js";

export function commonAncestorOf(start: Point, end: Point): Node {
  let ancestor = start.node;
  while (!contains(ancestor, end.node)) ancestor = ancestor[$.parentNode]!;
  return ancestor;
}

/** The child of `ancestor` that holds `node`. There is none if they are the same. */
function childToward(ancestor: Node, node: Node): Node | undefined {
  if (node === ancestor) return undefined;
  while (node[$.parentNode] !== ancestor) node = node[$.parentNode]!;
  return node;
}

/** Where a range is left when its contents have gone. */
export function pointAfterRemoval(start: Point, end: Point): Point {
  const first = childToward(commonAncestorOf(start, end), start.node);
  return first ? pointAt(first, 1) : { node: start.node, offset: start.offset };
}

interface Action {
  /** Where the contents, or copies of them, are put. */
  into?: Node;
  removes: boolean;
}

function takePart(node: Node, start: Point, end: Point, { into, removes }: Action): void {
  const copy = into && clone(node, false);
  if (isCharacterData(node)) {
    if (copy) Reflect.set(copy, $.data, node[$.data].slice(start.offset, end.offset));
    if (removes) replaceData(node, start.offset, end.offset - start.offset, "");
  } else {
    takeContents(start, end, { into: copy, removes });
  }
  if (copy) insert(copy, into);
}

/** The points must not be live. */
export function takeContents(start: Point, end: Point, action: Action): void {
  if (start.node === end.node && start.offset === end.offset) return;
  const ancestor = commonAncestorOf(start, end);
  if (isCharacterData(ancestor)) return takePart(ancestor, start, end, action);
  const [first, last] = [childToward(ancestor, start.node), childToward(ancestor, end.node)];
  const whole = ancestor[$.nodeArray].slice(
    first ? indexOf(first) + 1 : start.offset,
    last ? indexOf(last) : end.offset,
  );
  const { into, removes } = action;
  if (into && whole.some(isDoctype)) fail("HierarchyRequestError", "The range contains a doctype.");
  if (first) takePart(first, start, { node: first, offset: lengthOf(first) }, action);
  for (const child of whole) {
    if (into) insert(removes ? child : clone(child, true), into);
    else remove(child);
  }
  if (last) takePart(last, { node: last, offset: 0 }, end, action);
}

export function contentsOf(start: Point, end: Point, removes: boolean): DocumentFragment {
  const into = start.node[$.ownerDocument].createDocumentFragment();
  takeContents({ ...start }, { ...end }, { into, removes });
  return into;
}

export function textBetween(start: Point, end: Point): string {
  const firstAt = ({ node, offset }: Point): Node | null => node[$.nodeArray][offset] ?? nodeAfter(node, null);
  const stop = isCharacterData(end.node) ? nodeAfter(end.node, null) : firstAt(end);
  let text = "";
  for (
    let node = isCharacterData(start.node) ? start.node : firstAt(start);
    node && node !== stop;
    node = nextNode(node, null)
  ) {
    if (isText(node))
      text += node[$.data].slice(node === start.node ? start.offset : 0, node === end.node ? end.offset : undefined);
  }
  return text;
}
