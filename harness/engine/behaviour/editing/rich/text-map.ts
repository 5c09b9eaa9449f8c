// Editable content as the user sees it: lines of text, with white space collapsed. Offsets into that text map to
// places in the DOM and back, so that the caret moves here by the same rules as in a textarea.

import { isText } from "../../../tree/nodes.js";
import {
  childHolding,
  displayOf,
  isAtomic,
  isBlock,
  keepsWhitespace,
  nameOf,
  boundaryAfter,
  boundaryBefore,
  type BoundaryPoint,
} from "./nodes.js";

export const ATOM = "\ufffc";

/** Characters that show, and stand side by side in one text node; or one element that counts as a character. */
export interface Run {
  node: Node;
  offset: number;
  column: number;
  length: number;
}

export interface Line {
  /** Its offset in the whole text. */
  start: number;
  text: string;
  block: Element;
  runs: Run[];
  /** The `<br>` or line feed at its end. */
  ending?: Run;
  /** True if no more text follows before the edge of a block. An `ending` there only holds the line open. */
  isLast: boolean;
}

type Mark = [line: number, column: number];

export const startOf = ({ node, offset }: Run, skip = 0): BoundaryPoint =>
  isText(node) ? { node, offset: offset + skip } : skip ? boundaryAfter(node) : boundaryBefore(node);

export const endOf = (line: Line): number => line.start + line.text.length;

export const isOnlyLine = (map: TextMap, line: Line): boolean =>
  map.lines.every((other) => other === line || !line.block.contains(other.block));

export class TextMap {
  readonly lines: Line[] = [];
  readonly text: string;
  readonly #marks = new Map<Node, { enter: Mark; leave: Mark }>();
  #open: Line | undefined;
  #endsInSpace = false;

  constructor(readonly root: Element) {
    this.#visitBlock(root);
    if (!this.lines.length) this.#lineIn(root).isLast = true;
    let start = 0;
    for (const line of this.lines) {
      line.start = start;
      start = endOf(line) + 1;
    }
    this.text = this.lines.map((line) => line.text).join("\n");
  }

  lineAt(offset: number): Line {
    return this.lines.findLast((line) => line.start <= offset)!;
  }

  /** The place of an offset: after the character before it (`upstream`), or before the one after it. */
  boundaryAt(offset: number, side: "upstream" | "downstream" = "upstream"): BoundaryPoint {
    const line = this.lineAt(offset);
    const column = Math.min(offset - line.start, line.text.length);
    const before = line.runs.findLast((run) => run.column < column);
    const after = line.runs.find((run) => run.column + run.length > column);
    const prefersAfter =
      side === "downstream" ||
      !before ||
      (!isText(before.node) && nameOf(before.node) !== "img" && isText(after?.node));
    if (after && prefersAfter) return startOf(after, column - after.column);
    if (before) return startOf(before, column - before.column);
    return line.ending ? startOf(line.ending) : { node: line.block, offset: 0 };
  }

  /** The ends of a stretch, each as far inwards as it can go without passing a character. */
  endsOf(start: number, end: number): [from: BoundaryPoint, to: BoundaryPoint] {
    if (start === end) return [this.boundaryAt(start), this.boundaryAt(end)];
    const [first, last] = [this.lineAt(start), this.lineAt(end)];
    const from = start === endOf(first) && first.ending ? startOf(first.ending) : this.boundaryAt(start, "downstream");
    if (end !== last.start) return [from, this.boundaryAt(end)];
    const previous = this.lineAt(end - 1);
    if (previous.ending && !previous.isLast) return [from, startOf(previous.ending, 1)];
    const opener = (last.runs[0] ?? last.ending)?.node;
    return [from, opener ? boundaryBefore(childHolding(last.block, opener)) : { node: last.block, offset: 0 }];
  }

  offsetOf({ node, offset }: BoundaryPoint): number {
    const marks = this.#marks.get(node);
    if (!marks) return node.parentNode && this.root.contains(node) ? this.offsetOf(boundaryAfter(node)) : 0;
    if (!isText(node)) return this.#resolve(this.#marks.get(node.childNodes[offset])?.enter ?? marks.leave);
    let found: number | undefined;
    for (const line of this.lines.slice(marks.enter[0], marks.leave[0] + 2)) {
      for (const run of line.ending ? [...line.runs, line.ending] : line.runs) {
        if (run.node !== node || run.offset > offset) continue;
        const length = run === line.ending && line.isLast ? 0 : run.length;
        found = Math.min(line.start + run.column + Math.min(offset - run.offset, length), this.text.length);
      }
    }
    return found ?? this.#resolve(marks.enter);
  }

  #resolve([index, column]: Mark): number {
    const line = this.lines[index];
    return line ? line.start + Math.min(column, line.text.length) : index < 0 ? 0 : this.text.length;
  }

  #visit(node: Node, block: Element): void {
    const enter: Mark = this.#open ? [this.lines.length - 1, this.#open.text.length] : [this.lines.length, 0];
    if (isText(node)) this.#visitText(node, block);
    else if (node.nodeType === 1 && displayOf(node as Element) !== "none") this.#visitElement(node as Element, block);
    const last = this.lines.at(-1);
    const isAfterBreak = last?.ending && !last.isLast;
    this.#marks.set(node, {
      enter,
      leave: isAfterBreak ? [this.lines.length, 0] : [this.lines.length - 1, last?.text.length ?? 0],
    });
  }

  #visitElement(element: Element, block: Element): void {
    if (element.localName === "br") return this.#endLine(element, 0, block);
    if (!isAtomic(element)) {
      if (isBlock(element)) this.#visitBlock(element);
      else for (const child of element.childNodes) this.#visit(child, block);
      return;
    }
    if (isBlock(element)) this.#reachEdge();
    this.#add(element, 0, ATOM, block);
    if (isBlock(element)) this.#reachEdge();
  }

  #visitBlock(block: Element): void {
    this.#reachEdge();
    const count = this.lines.length;
    for (const child of block.childNodes) this.#visit(child, block);
    if (count === this.lines.length && /^(?:li|td|th)$/.test(block.localName)) this.#lineIn(block);
    this.#reachEdge();
    if (block === this.root) this.#marks.set(block, { enter: [0, 0], leave: [this.lines.length, 0] });
  }

  #visitText(node: Text, block: Element): void {
    const keeps = keepsWhitespace(node);
    const pieces = keeps ? /[^\n]+|\n/g : /[^ \t\n\r]+(?: [^ \t\n\r]+)*|[ \t\n\r]+/g;
    for (const { 0: piece, index } of node.data.matchAll(pieces)) {
      if (keeps && piece === "\n") this.#endLine(node, index, block);
      else if (keeps || !/^[ \t\n\r]/.test(piece)) this.#add(node, index, piece, block);
      else if (this.#open && !this.#endsInSpace) {
        this.#add(node, index, " ", block);
        this.#endsInSpace = true;
      }
    }
  }

  #lineIn(block: Element): Line {
    if (!this.#open) this.lines.push((this.#open = { start: 0, text: "", block, runs: [], isLast: false }));
    return this.#open;
  }

  #add(node: Node, offset: number, text: string, block: Element): void {
    const line = this.#lineIn(block);
    line.runs.push({ node, offset, column: line.text.length, length: text.length });
    line.text += text;
    this.#endsInSpace = false;
  }

  #close(): void {
    if (this.#open && this.#endsInSpace) {
      this.#open.runs.pop();
      this.#open.text = this.#open.text.slice(0, -1);
    }
    this.#open = undefined;
    this.#endsInSpace = false;
  }

  #endLine(node: Node, offset: number, block: Element): void {
    const line = this.#lineIn(block);
    this.#close();
    line.ending = { node, offset, column: line.text.length, length: 1 };
  }

  #reachEdge(): void {
    this.#close();
    if (this.lines.length) this.lines.at(-1)!.isLast = true;
  }
}
