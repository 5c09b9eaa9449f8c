// The caret and selection of a contenteditable element: all that keys and the mouse do there short of an edit.

import { geometryOf } from "../../../state/geometry.js";
import type { FocusCause } from "../../../state/focus.js";
import { rangeOfClicks, type Direction } from "../caret/boundaries.js";
import type { Format, Press } from "../caret/editor.js";
import { deletionEnd, moveCaret, type Caret, type Motion, type Unit } from "../caret/motion.js";
import { hasFormat, textsBetween } from "./format.js";
import { HostSelection, sameSelected, type Selected } from "./host-selection.js";
import { Journal } from "./journal.js";
import { endsPage, isPlainTextHost, sameBoundary, type BoundaryPoint } from "./nodes.js";
import { plainCaretOf, offsetInSameNode } from "./plain-caret.js";
import { linesOf, placeOfPress } from "./pointing.js";
import { TextMap } from "./text-map.js";
import { contentsOf, plainTextOf } from "./transfer.js";

const PAGE_LINES = 36;

interface View extends Caret {
  map: TextMap;
  start: number;
  end: number;
}

const rangeOf = (from: BoundaryPoint, to: BoundaryPoint): StaticRange => ({
  startContainer: from.node,
  startOffset: from.offset,
  endContainer: to.node,
  endOffset: to.offset,
  collapsed: sameBoundary(from, to),
});

/** The undo step that edits go into. */
interface Step {
  journal: Journal;
  before?: Selected;
  after?: Selected;
  isOpen: boolean;
  removals?: number;
}

export class RichCaret {
  protected readonly selection: HostSelection;
  protected step: Step = { journal: new Journal(), isOpen: false };
  /** What holds only while the selection stays where it was left. */
  protected left: { at?: Selected; goal?: number; isUpstream?: boolean; formats?: Map<Format, boolean> } = {};
  #selectedAtFocus: Selected | undefined;

  constructor(readonly element: HTMLElement) {
    this.selection = new HostSelection(element);
  }

  get collapsed(): boolean {
    const { anchor, focus } = this.selection.get();
    return sameBoundary(anchor, focus);
  }

  protected get kept() {
    return this.left.at && sameSelected(this.left.at, this.selection.get()) ? this.left : {};
  }

  protected view(): View {
    const map = new TextMap(this.element);
    const selected = this.selection.get();
    const [anchor, focus] = [map.offsetOf(selected.anchor), map.offsetOf(selected.focus)];
    return {
      map,
      anchor,
      focus,
      start: Math.min(anchor, focus),
      end: Math.max(anchor, focus),
      goal: this.kept.goal,
      isUpstream: this.kept.isUpstream,
    };
  }

  protected select(map: TextMap, anchor: number, focus = anchor): void {
    const [from, to] = map.endsOf(Math.min(anchor, focus), Math.max(anchor, focus));
    this.selection.set(anchor <= focus ? { anchor: from, focus: to } : { anchor: to, focus: from });
  }

  #didMove({ goal, isUpstream }: Partial<Caret> = {}): void {
    const at = this.selection.get();
    if (this.step.after && !sameSelected(at, this.step.after)) this.step.isOpen = false;
    this.left = { ...this.kept, at, goal, isUpstream };
  }

  /** Focus without the mouse puts the caret at the start, unless the selection is inside already. */
  enter(cause: FocusCause): void {
    if (cause !== "mouse" && !this.selection.isInside) this.select(new TextMap(this.element), 0);
    this.#selectedAtFocus = cause === "mouse" ? this.selection.get() : undefined;
  }

  selectedText(): string {
    const { map, start, end } = this.view();
    return plainTextOf(map, start, end);
  }

  copy(): Map<string, string> | undefined {
    const { map, start, end } = this.view();
    return start < end ? contentsOf(map, start, end) : undefined;
  }

  /** The characters between a plain caret and where a key takes it. */
  protected plainStretch(unit: Unit, direction: Direction, erases: boolean) {
    const caret = unit === "character" ? plainCaretOf(this.selection.get(), this.element) : undefined;
    const reach = caret && offsetInSameNode(caret, direction, erases);
    if (!caret || reach === undefined) return undefined;
    return { node: caret.node, reach, start: Math.min(reach, caret.offset), length: Math.abs(reach - caret.offset) };
  }

  move(motion: Motion): void {
    const plain = motion.extend ? undefined : this.plainStretch(motion.unit, motion.direction, false);
    if (plain) {
      const spot = { node: plain.node, offset: plain.reach };
      this.selection.set({ anchor: spot, focus: spot });
      return this.#didMove();
    }
    const view = this.view();
    const moved = moveCaret(linesOf(view.map), view, motion, PAGE_LINES);
    const { anchor, focus } = moved;
    const needsRoom =
      motion.unit === "word" ? motion.direction === "forward" : motion.unit === "character" && anchor === view.anchor;
    if (needsRoom && focus === view.focus) return;
    this.select(view.map, anchor, focus);
    this.#didMove(moved);
  }

  reveal(): void {
    const position = { ...this.selection.get().focus, isUpstream: this.left.isUpstream };
    geometryOf(this.element.ownerDocument)?.text.reveal(this.element, position);
  }

  selectAll(): void {
    const map = new TextMap(this.element);
    this.select(map, 0, map.text.length);
    this.#didMove();
  }

  press(target: Element, press: Press): void {
    const { map, anchor, start, end } = this.view();
    const { offset: at, isUpstream } = placeOfPress(map, target, press);
    // What a `focus` listener has selected outlasts the press that brought focus.
    const wasJustSelected = this.#selectedAtFocus && !sameSelected(this.#selectedAtFocus, this.selection.get());
    this.#selectedAtFocus = undefined;
    if (!this.collapsed && (wasJustSelected || (press.button === 2 && start <= at && at <= end))) return;
    // Past the last word there is only the end of the paragraph to select, and that lies outside unless the page ends there.
    if (press.clickCount > 1 && (press.clickCount > 2 || at < map.text.length || endsPage(this.element)))
      this.select(map, ...rangeOfClicks(map.text, at, press.clickCount));
    else this.select(map, press.shiftKey ? anchor : at, at);
    this.#didMove({ isUpstream });
  }

  /** The offsets of the selection, or of what a delete key would take from the caret. */
  protected stretch(unit?: Unit, direction?: Direction): [TextMap, start: number, end: number] {
    const view = this.view();
    const { map, start, end } = view;
    const reach = start === end && unit && direction ? deletionEnd(linesOf(map), view, unit, direction) : end;
    return [map, Math.min(start, reach), Math.max(start, reach)];
  }

  targetRanges(unit?: Unit, direction?: Direction): StaticRange[] {
    if (isPlainTextHost(this.element)) return [];
    const { focus } = this.selection.get();
    if (!unit && this.collapsed) return [rangeOf(focus, focus)];
    const plain = unit && direction && this.plainStretch(unit, direction, true);
    if (plain)
      return [
        rangeOf({ node: plain.node, offset: plain.start }, { node: plain.node, offset: plain.start + plain.length }),
      ];
    const [map, start, end] = this.stretch(unit, direction);
    return [rangeOf(...map.endsOf(start, end))];
  }

  isFormatted(format: Format): boolean {
    const { map, start, end } = this.view();
    const nodes = start < end ? textsBetween(map, start, end) : [map.boundaryAt(start).node];
    return this.kept.formats?.get(format) ?? nodes.every((node) => hasFormat(node, format, this.element));
  }
}
