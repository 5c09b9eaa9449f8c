import { fail, illegalConstructor, wrongType } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toDictionary, toUnsigned } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { DocumentFragment } from "./document-fragment.js";
import { checkInsertion } from "./hierarchy.js";
import { checkAndInsert, insert, remove, replaceAll } from "./mutation.js";
import type { Node } from "./node.js";
import { splitText } from "./text-mutation.js";
import {
  asNode,
  ATTRIBUTE_NODE,
  indexOf,
  isCharacterData,
  isDoctype,
  isDocument,
  isFragment,
  isText,
  lengthOf,
  rootOf,
} from "./walk.js";
import { mainWindow } from "./realm.js";
import { Boundary, comparePoints, pointAt, validPoint, type Point } from "./range-boundary.js";
import { commonAncestorOf, contentsOf, pointAfterRemoval, takeContents, textBetween } from "./range-contents.js";

export class AbstractRange {
  readonly [$.start]: Point;
  readonly [$.end]: Point;

  constructor(start: Point, end: Point) {
    if (new.target === AbstractRange) illegalConstructor();
    this[$.start] = start;
    this[$.end] = end;
  }

  get startContainer(): Node {
    return this[$.start].node;
  }

  get startOffset(): number {
    return this[$.start].offset;
  }

  get endContainer(): Node {
    return this[$.end].node;
  }

  get endOffset(): number {
    return this[$.end].offset;
  }

  get collapsed(): boolean {
    return this[$.start].node === this[$.end].node && this[$.start].offset === this[$.end].offset;
  }
}

function staticPoint(node: unknown, offset: unknown): Point {
  if (offset === undefined) throw new TypeError("A StaticRange needs both containers and both offsets.");
  if (isDoctype(node) || asNode(node)[$.nodeType] === ATTRIBUTE_NODE)
    fail("InvalidNodeTypeError", "A range cannot begin or end in a doctype or an attribute.");
  return { node: node as Node, offset: toUnsigned(offset) };
}

export class StaticRange extends AbstractRange {
  constructor(init: StaticRangeInit) {
    const { startContainer, startOffset, endContainer, endOffset } = toDictionary(init);
    super(staticPoint(startContainer, startOffset), staticPoint(endContainer, endOffset));
  }
}

/** A range that nobody holds need not be kept up to date. */
const unused = new FinalizationRegistry((ends: Boundary[]) => ends.forEach((end) => end.release()));

const COMPARISONS = { START_TO_START: 0, START_TO_END: 1, END_TO_END: 2, END_TO_START: 3 };

export const asRange = (value: unknown): Range => (value instanceof Range ? value : wrongType("Range"));

export function setRange(range: Range, start: Point, end: Point = start): Range {
  range[$.start].moveTo(start);
  range[$.end].moveTo(end);
  return range;
}

const sharesTree = (range: Range, node: Node): boolean => rootOf(asNode(node)) === rootOf(range[$.start].node);

function setStart(range: Range, point: Point): void {
  const keepsEnd = sharesTree(range, point.node) && comparePoints(point, range[$.end]) <= 0;
  setRange(range, point, keepsEnd ? range[$.end] : point);
}

function setEnd(range: Range, point: Point): void {
  const keepsStart = sharesTree(range, point.node) && comparePoints(range[$.start], point) <= 0;
  setRange(range, keepsStart ? range[$.start] : point, point);
}

function sideOf(range: Range, point: Point): number {
  if (comparePoints(point, range[$.start]) < 0) return -1;
  return comparePoints(point, range[$.end]) > 0 ? 1 : 0;
}

function extract(range: Range): DocumentFragment {
  const rest = pointAfterRemoval(range[$.start], range[$.end]);
  const contents = contentsOf(range[$.start], range[$.end], true);
  setRange(range, rest);
  return contents;
}

function insertAtStart(range: Range, node: Node): void {
  const { node: container, offset } = range[$.start];
  if (container === node || (isCharacterData(container) && !(isText(container) && container[$.parentNode])))
    fail("HierarchyRequestError", "Nothing can be inserted at the start of this range.");
  const parent = isText(container) ? container[$.parentNode]! : container;
  let next = isText(container) ? container : (container[$.nodeArray][offset] ?? null);
  checkInsertion(node, parent, next);
  if (isText(container)) next = splitText(container, offset);
  if (next === node) next = node[$.nextSibling]!;
  remove(node);
  const end = (next ? indexOf(next) : lengthOf(parent)) + (isFragment(node) ? lengthOf(node) : 1);
  insert(node, parent, next);
  if (range.collapsed) range[$.end].moveTo({ node: parent, offset: end });
}

export class Range extends AbstractRange {
  declare readonly [$.start]: Boundary;
  declare readonly [$.end]: Boundary;

  constructor() {
    const { document } = mainWindow();
    super(new Boundary(document), new Boundary(document));
    unused.register(this, [this[$.start], this[$.end]]);
  }

  get commonAncestorContainer(): Node {
    return commonAncestorOf(this[$.start], this[$.end]);
  }

  setStart(node: Node, offset: number): void {
    setStart(this, validPoint(node, offset));
  }

  setEnd(node: Node, offset: number): void {
    setEnd(this, validPoint(node, offset));
  }

  setStartBefore(node: Node): void {
    setStart(this, pointAt(node, 0));
  }

  setStartAfter(node: Node): void {
    setStart(this, pointAt(node, 1));
  }

  setEndBefore(node: Node): void {
    setEnd(this, pointAt(node, 0));
  }

  setEndAfter(node: Node): void {
    setEnd(this, pointAt(node, 1));
  }

  collapse(toStart = false): void {
    setRange(this, toStart ? this[$.start] : this[$.end]);
  }

  selectNode(node: Node): void {
    setRange(this, pointAt(node, 0), pointAt(node, 1));
  }

  selectNodeContents(node: Node): void {
    setRange(this, validPoint(node, 0), { node, offset: lengthOf(node) });
  }

  compareBoundaryPoints(given: number, other: Range): number {
    const how = given & 0xffff;
    asRange(other);
    if (how > COMPARISONS.END_TO_START)
      fail("NotSupportedError", "The comparison must be one of Range's four constants.");
    if (!sharesTree(this, other[$.start].node)) fail("WrongDocumentError", "The ranges are not in the same tree.");
    const isOwnEnd = how === COMPARISONS.START_TO_END || how === COMPARISONS.END_TO_END;
    const isOthersEnd = how === COMPARISONS.END_TO_END || how === COMPARISONS.END_TO_START;
    return comparePoints(isOwnEnd ? this[$.end] : this[$.start], isOthersEnd ? other[$.end] : other[$.start]);
  }

  isPointInRange(node: Node, offset: number): boolean {
    return sharesTree(this, node) && sideOf(this, validPoint(node, offset)) === 0;
  }

  comparePoint(node: Node, offset: number): number {
    if (!sharesTree(this, node)) fail("WrongDocumentError", "The node and the range are not in the same tree.");
    return sideOf(this, validPoint(node, offset));
  }

  intersectsNode(node: Node): boolean {
    if (!sharesTree(this, node)) return false;
    if (!node[$.parentNode]) return true;
    return comparePoints(pointAt(node, 0), this[$.end]) < 0 && comparePoints(pointAt(node, 1), this[$.start]) > 0;
  }

  deleteContents(): void {
    const rest = pointAfterRemoval(this[$.start], this[$.end]);
    takeContents({ ...this[$.start] }, { ...this[$.end] }, { removes: true });
    setRange(this, rest);
  }

  extractContents(): DocumentFragment {
    return extract(this);
  }

  cloneContents(): DocumentFragment {
    return contentsOf(this[$.start], this[$.end], false);
  }

  insertNode(node: Node): void {
    insertAtStart(this, asNode(node));
  }

  surroundContents(wrapper: Node): void {
    asNode(wrapper);
    const holderOf = ({ node }: Point): Node | null => (isText(node) ? node[$.parentNode] : node);
    if (holderOf(this[$.start]) !== holderOf(this[$.end]))
      fail("InvalidStateError", "The range holds only a part of an element.");
    if (isDocument(wrapper) || isDoctype(wrapper) || isFragment(wrapper))
      fail("InvalidNodeTypeError", `A node of type '${wrapper.nodeName}' cannot surround a range.`);
    const contents = extract(this);
    replaceAll(null, wrapper);
    insertAtStart(this, wrapper);
    checkAndInsert(contents, wrapper, null);
    setRange(this, pointAt(wrapper, 0), pointAt(wrapper, 1));
  }

  cloneRange(): Range {
    return setRange(new Range(), this[$.start], this[$.end]);
  }

  detach(): void {}

  override toString(): string {
    return textBetween(this[$.start], this[$.end]);
  }
}

defineInterface(AbstractRange);
defineInterface(StaticRange);
defineInterface(Range, { constants: COMPARISONS });
