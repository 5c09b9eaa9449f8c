// Edits in a contenteditable element.

import type { Direction } from "../caret/boundaries.js";
import type { Editor, Format, UndoStep } from "../caret/editor.js";
import type { Unit } from "../caret/motion.js";
import { isInList } from "./blocks.js";
import { deleteRange } from "./delete.js";
import { FORMATS, hasFormat, setFormat, textsBetween } from "./format.js";
import { exists, sameSelected } from "./host-selection.js";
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
import { isPlainTextHost, NBSP, type BoundaryPoint } from "./nodes.js";
import { pasteText } from "./paste.js";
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
    const [start, { step }] = [end - text.length, this];
    // A script that has replaced the nodes has taken the text away, even if it has written the same.
    if (start < 0 || !this.element.contains(step.after?.focus.node ?? null)) return false;
    if (map.text.slice(start, end).replaceAll(NBSP, " ") !== text.replaceAll(NBSP, " ")) return false;
    this.select(map, start, end);
    step.after = this.selection.get();
    // A composition leaves its own range as the selection that an undo goes back to.
    if (step.isOpen) step.before = step.after;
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
    const step = (this.step = { journal: new Journal(), before, after: before, isOpen: true });
    return {
      isOpen: () => step === this.step && step.isOpen && sameSelected(step.after!, this.selection.get()),
      undo: () => {
        step.journal.undo();
        if (exists(step.before.anchor) && exists(step.before.focus)) this.selection.set(step.before);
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
    const had = FORMATS.filter((format) => first && hasFormat(first, format, this.element));
    const formats = had.length ? new Map(had.map((format) => [format, true])) : undefined;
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
    if (how) return this.#paste(text);
    const { journal } = this.step;
    const plain = !this.kept.formats && !text.includes("\n") && plainCaretOf(this.selection.get(), this.element);
    if (plain) {
      journal.replaceText(plain.node, plain.offset, 0, text);
      rebalanceWhitespace(journal, plain, text.length);
      return this.#didEdit({ node: plain.node, offset: plain.offset + text.length });
    }
    const [map, start, end] = this.stretch();
    const overwritten = overwrite(journal, map, start, end, text);
    if (overwritten) return this.#didEdit(overwritten);
    // Text that replaces whole paragraphs does not pull up the next one.
    const [first, last] = [map.lineAt(start), map.lineAt(end)];
    const keepsBreak =
      first.text && start === first.start && end === last.start && first.block !== last.block && end < map.text.length;
    const formats = this.#delete(map, start, keepsBreak ? end - 1 : end);
    if (text.includes("\n")) openFirstParagraph(journal, new TextMap(this.element), true);
    let caret = start;
    for (const [index, line] of text.split("\n").entries()) {
      if (index) caret = this.#break("paragraph", caret);
      if (!line) continue;
      const spot = insertInline(journal, new TextMap(this.element), caret, line);
      caret = new TextMap(this.element).offsetOf(spot);
    }
    for (const [format, isOn] of formats ?? [])
      setFormat(journal, new TextMap(this.element), start, caret, format, isOn);
    this.#didEdit(caret);
  }

  #paste(text: string): void {
    const { journal } = this.step;
    const [map, start, end] = this.stretch();
    // A format that was switched on at the caret is for typing, not for a paste.
    const formats = start === end ? undefined : this.#delete(map, start, end);
    const current = start === end ? map : new TextMap(this.element);
    const lost = [...(formats?.keys() ?? [])].filter(
      (format) => !hasFormat(current.boundaryAt(start).node, format, this.element),
    );
    const placeholder = start < end && !current.text ? current.lines[0].ending?.node : undefined;
    const caret = pasteText(journal, current, start, text);
    if (text && this.kind === "plaintext" && placeholder?.nodeName === "BR") journal.remove(placeholder);
    if (!lost.length || this.kind === "plaintext") return this.#didEdit(caret);
    for (const format of lost) setFormat(journal, new TextMap(this.element), start, start + text.length, format, true);
    this.#didEdit(start + text.length);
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
      if (nodes.length === 1 && nodes[0].nodeType === 3) {
        const current = new TextMap(this.element);
        // In the middle of a text that is in no block, what is pasted joins only the part before it.
        const staysApart = current.boundaryAt(caret).offset > 0 && current.lineAt(caret).block === this.element;
        const after = insertInline(journal, current, caret, line.text);
        if (staysApart) journal.open(after);
      } else if (nodes.length) insertNodes(journal, new TextMap(this.element), caret, nodes);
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
