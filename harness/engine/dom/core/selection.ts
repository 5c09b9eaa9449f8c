// The Selection API. The engine adds what depends on focus and layout, and sends `selectionchange`.
import { fail, illegalConstructor } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toUnsigned } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { Node } from "./node.js";
import { asNode, lengthOf, rootOf } from "./walk.js";
import { comparePoints, validPoint, type Point } from "./range-boundary.js";
import { asRange, Range, setRange, StaticRange } from "./range.js";

export class Selection {
  readonly #document: Document;
  #held: Range | undefined;
  #isBackward = false;

  constructor(key: symbol, document: Document) {
    if (key !== $.illegalConstructor) illegalConstructor();
    this.#document = document;
  }

  get anchorNode(): Node | null {
    return this.#anchor?.node ?? null;
  }

  get anchorOffset(): number {
    return this.#anchor?.offset ?? 0;
  }

  get focusNode(): Node | null {
    return this.#focus?.node ?? null;
  }

  get focusOffset(): number {
    return this.#focus?.offset ?? 0;
  }

  get baseNode(): Node | null {
    return this.anchorNode;
  }

  get baseOffset(): number {
    return this.anchorOffset;
  }

  get extentNode(): Node | null {
    return this.focusNode;
  }

  get extentOffset(): number {
    return this.focusOffset;
  }

  get isCollapsed(): boolean {
    return this.#range?.collapsed ?? true;
  }

  get rangeCount(): number {
    return this.#range ? 1 : 0;
  }

  get type(): string {
    return this.#range ? (this.#range.collapsed ? "Caret" : "Range") : "None";
  }

  get direction(): string {
    return this.isCollapsed ? "none" : this.#isBackward ? "backward" : "forward";
  }

  getRangeAt(index: number): Range {
    return (toUnsigned(index) === 0 && this.#range) || fail("IndexSizeError", `${index} is not a valid index.`);
  }

  getComposedRanges(): StaticRange[] {
    return this.#range ? [new StaticRange(this.#range as never)] : [];
  }

  addRange(range: Range): void {
    if (!this.#isOnPage(asRange(range)[$.start].node) || this.#range) return;
    this.#held = range;
    this.#isBackward = false;
  }

  removeRange(range: Range): void {
    if (asRange(range) !== this.#range) fail("NotFoundError", "The range is not that of the selection.");
    this.#held = undefined;
  }

  removeAllRanges(): void {
    this.#held = undefined;
  }

  empty(): void {
    this.#held = undefined;
  }

  collapse(node: Node | null, offset = 0): void {
    if (node == null) this.#held = undefined;
    else this.#select(validPoint(node, offset));
  }

  setPosition(node: Node | null, offset = 0): void {
    this.collapse(node, offset);
  }

  collapseToStart(): void {
    this.#select(this.#required[$.start]);
  }

  collapseToEnd(): void {
    this.#select(this.#required[$.end]);
  }

  extend(node: Node, offset = 0): void {
    const range = this.#required;
    if (this.#isOnPage(asNode(node))) this.#select(range[this.#isBackward ? $.end : $.start], validPoint(node, offset));
  }

  setBaseAndExtent(anchorNode: Node, anchorOffset: number, focusNode: Node, focusOffset: number): void {
    asNode(focusNode);
    this.#select(validPoint(anchorNode, anchorOffset), validPoint(focusNode, focusOffset));
  }

  selectAllChildren(node: Node): void {
    this.#select(validPoint(node, 0), { node, offset: node[$.nodeArray].length });
  }

  deleteFromDocument(): void {
    this.#range?.deleteContents();
  }

  containsNode(node: Node, allowsPart = false): boolean {
    const range = this.#range;
    if (!range || rootOf(asNode(node)) !== rootOf(range[$.start].node)) return false;
    const [first, last] = [0, lengthOf(node)].map((offset) => ({ node, offset }));
    const [lower, upper] = allowsPart ? [last, first] : [first, last];
    return comparePoints(range[$.start], lower) <= 0 && comparePoints(range[$.end], upper) >= 0;
  }

  toString(): string {
    return this.#range?.toString() ?? "";
  }

  /** A range that a script has moved off the page is selected no longer. */
  get #range(): Range | undefined {
    if (this.#held && !this.#isOnPage(this.#held[$.start].node)) this.#held = undefined;
    return this.#held;
  }

  get #required(): Range {
    return this.#range ?? fail("InvalidStateError", "There is no selection.");
  }

  get #anchor(): Point | undefined {
    return this.#range?.[this.#isBackward ? $.end : $.start];
  }

  get #focus(): Point | undefined {
    return this.#range?.[this.#isBackward ? $.start : $.end];
  }

  #isOnPage(node: Node): boolean {
    return node[$.isConnected] && node[$.ownerDocument] === this.#document;
  }

  #select(anchor: Point, focus: Point = anchor): void {
    if (!this.#isOnPage(anchor.node) || !this.#isOnPage(focus.node)) return;
    if (rootOf(anchor.node) !== rootOf(focus.node)) anchor = focus;
    this.#isBackward = comparePoints(focus, anchor) < 0;
    this.#held = this.#isBackward ? setRange(new Range(), focus, anchor) : setRange(new Range(), anchor, focus);
  }
}

defineInterface(Selection);
