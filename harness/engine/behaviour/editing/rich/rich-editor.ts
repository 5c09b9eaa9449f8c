// Edits in a contenteditable element.

import type { Direction } from "../caret/boundaries.js";
import type { Editor, Format, UndoStep } from "../caret/editor.js";
import type { Unit } from "../caret/motion.js";
import { isInList } from "./blocks.js";
import { deleteRange } from "./delete.js";
import { FORMATS, hasFormat, setFormat, textsBetween } from "./format.js";
import { sameSelected } from "./host-selection.js";
import {
  insertInline,
  insertLineBreak,
  insertNodes,
  insertParagraph,
  leaveList,
  openFirstParagraph,
  overwrite,
} from "./insert.js";
import { Journal } from "./journal.js";
import { isPlainTextHost, keepsWhitespace, NBSP, type BoundaryPoint } from "./nodes.js";
import { plainCaretOf } from "./plain-caret.js";
import { RichCaret } from "./rich-caret.js";
import { TextMap } from "./text-map.js";
import { inlineCopyOf, linesOfHtml } from "./transfer.js";
import { rebalanceWhitespace } from "./whitespace.js";

export type Restyling = (journal: Journal, map: TextMap, start: number, end: number) => void;

export class RichEditor extends RichCaret implements Editor {
  readonly writable = true;

  get kind(): "plaintext" | "rich" {
    return isPlainTextHost(this.element) ? "plaintext" : "rich";
  }

  #didEdit(caret: number | BoundaryPoint, formats?: Map<Format, boolean>): void {
    if (typeof caret === "number") this.select(new TextMap(this.element), caret);
    else this.selection.set({ anchor: caret, focus: caret });
    const step = this.step;
    step.after = this.selection.get();
    // An edit that removes a node ends the run of typing, unless it began that run.
    if (step.journal.removals > (step.removals ?? Infinity)) step.isOpen = false;
    step.removals = step.journal.removals;
    this.left = { at: step.after, formats };
  }

  reselect(text: string): boolean {
    const { map, end } = this.view();
    const start = end - text.length;
    if (start < 0 || map.text.slice(start, end).replaceAll(NBSP, " ") !== text.replaceAll(NBSP, " ")) return false;
    this.select(map, start, end);
    this.step.after = this.selection.get();
    return true;
  }

  accept(text: string): string {
    return text.replace(/\r\n?/g, "\n");
  }

  canErase(unit: Unit, direction: Direction): boolean {
    if (this.plainStretch(unit, direction, true)) return true;
    const [map, start, end] = this.stretch(unit, direction);
    const [{ text, block }] = map.lines;
    const isInEmptyBlock = !text && block !== this.element && (!map.text || block.localName === "li");
    return start < end || (direction === "backward" && isInEmptyBlock);
  }

  beginStep(): UndoStep {
    const before = this.selection.get();
    const step = (this.step = { journal: new Journal(), after: before, isOpen: true });
    return {
      isOpen: () => step === this.step && step.isOpen && sameSelected(step.after!, this.selection.get()),
      undo: () => {
        step.journal.undo();
        this.selection.set(before);
      },
      redo: () => {
        step.journal.redo();
        this.selection.set(step.after!);
      },
    };
  }

  /** Deletes a stretch, and gives the formats of its start, which what is typed next takes on. */
  #delete(map: TextMap, start: number, end: number): Map<Format, boolean> | undefined {
    if (start === end) return this.kept.formats;
    const [first] = textsBetween(map, start, end);
    const formats = first && new Map(FORMATS.map((format) => [format, hasFormat(first, format, this.element)]));
    deleteRange(this.step.journal, map, start, end);
    return formats;
  }

  #break(kind: "line" | "paragraph", offset: number): number {
    const [{ journal }, map] = [this.step, new TextMap(this.element)];
    if (kind === "line" || this.kind === "plaintext") insertLineBreak(journal, map, offset);
    else if (leaveList(journal, map, offset)) return offset;
    else insertParagraph(journal, map, offset);
    return offset + 1;
  }

  insertText(text: string, how?: "pasted"): void {
    const { journal } = this.step;
    const plain = !this.kept.formats && !text.includes("\n") && plainCaretOf(this.selection.get(), this.element);
    if (plain) {
      journal.replaceText(plain.node, plain.offset, 0, text);
      rebalanceWhitespace(journal, plain, text.length);
      return this.#didEdit({ node: plain.node, offset: plain.offset + text.length });
    }
    const [map, start, end] = this.stretch();
    const overwritten = !how && overwrite(journal, map, start, end, text);
    if (overwritten) return this.#didEdit(overwritten);
    // Text that replaces whole paragraphs does not pull up the next one.
    const [first, last] = [map.lineAt(start), map.lineAt(end)];
    const keepsBreak = !how && first.text && start === first.start && end === last.start && first.block !== last.block;
    // A format that was switched on at the caret is for typing, not for a paste.
    const formats = how && start === end ? undefined : this.#delete(map, start, keepsBreak ? end - 1 : end);
    const breakKind = how && keepsWhitespace(this.element) ? "line" : "paragraph";
    if (breakKind === "paragraph" && text.includes("\n")) openFirstParagraph(journal, new TextMap(this.element));
    let caret = start;
    for (const [index, line] of text.split("\n").entries()) {
      if (index) caret = this.#break(breakKind, caret);
      if (!line) continue;
      const spot = insertInline(journal, new TextMap(this.element), caret, line);
      caret = new TextMap(this.element).offsetOf(spot);
    }
    for (const [format, isOn] of formats ?? [])
      setFormat(journal, new TextMap(this.element), start, caret, format, isOn);
    this.#didEdit(caret);
  }

  insertHtml(html: string): void {
    const { journal } = this.step;
    const [map, start, end] = this.stretch();
    this.#delete(map, start, end);
    let caret = start;
    let previous;
    for (const line of linesOfHtml(this.element.ownerDocument, html)) {
      if (previous) caret = this.#break(previous.isLast ? "paragraph" : "line", caret);
      const nodes = inlineCopyOf(line);
      if (nodes.length === 1 && nodes[0].nodeType === 3)
        insertInline(journal, new TextMap(this.element), caret, line.text);
      else if (nodes.length) insertNodes(journal, new TextMap(this.element), caret, nodes);
      caret += line.text.length;
      previous = line;
    }
    this.#didEdit(caret);
  }

  insertBreak(kind: "line" | "paragraph"): void {
    const [map, start, end] = this.stretch();
    const formats = this.#delete(map, start, end);
    this.#didEdit(this.#break(kind, start), formats);
  }

  erase(unit: Unit, direction: Direction): void {
    const { journal } = this.step;
    const plain = this.plainStretch(unit, direction, true);
    if (plain) {
      const caret = { node: plain.node, offset: plain.start };
      journal.replaceText(plain.node, plain.start, plain.length, "");
      rebalanceWhitespace(journal, caret);
      return this.#didEdit(caret);
    }
    const [map, start, end] = this.stretch(unit, direction);
    // Backspace in content that shows nothing clears out the empty blocks.
    if (start === end && !leaveList(journal, map, start) && !map.text)
      while (this.element.firstChild) journal.remove(this.element.firstChild);
    this.#didEdit(start, this.#delete(map, start, end));
  }

  toggle(format: Format): void {
    const isOn = !this.isFormatted(format);
    if (!this.collapsed) return this.restyle((...stretch) => setFormat(...stretch, format, isOn));
    this.left = { at: this.selection.get(), formats: new Map(this.kept.formats).set(format, isOn) };
  }

  /** Changes the markup around the selected text, which stays selected. */
  restyle(change: Restyling): void {
    const { map, start, end, anchor, focus } = this.view();
    change(this.step.journal, map, start, end);
    this.select(new TextMap(this.element), anchor, focus);
    this.step.after = this.selection.get();
  }

  isInList(tag: string): boolean {
    return isInList(...this.stretch(), tag);
  }
}
