// Editing in a textarea, and in an input that holds one line of text.

import type { TextControl } from "../../adapters/emulator.js";
import type { FieldState } from "../../state/controls/field-state.js";
import { sanitize } from "../../state/controls/sanitize.js";
import type { FocusCause } from "../../state/focus.js";
import { lineEnd, rangeOfClicks, splitsPair, truncate, type Direction } from "./caret/boundaries.js";
import type { Editor, Press, UndoStep } from "./caret/editor.js";
import { deletionEnd, moveCaret, type Motion, type Unit } from "./caret/motion.js";
import { Lines, type Place } from "./caret/lines.js";
import { geometryOf } from "../../state/geometry.js";
import { acceptInNumber, numberValueOf } from "./number-field.js";

/** The default border and padding of a field, in pixels. */
const INSET = 4;

interface Snapshot {
  text: string;
  anchor: number;
  focus: number;
}

/** An address with an international domain has the domain's ASCII form in its value. */
function asciiAddress(address: string): string {
  const [, name, domain] = /^([^@]+)@([^@\s/:?#]*[^\0-\x7f][^@\s/:?#]*)(?<!\.)$/.exec(address) ?? [];
  const isPlainName = name && /^[!-~]+$/.test(name);
  return isPlainName && URL.canParse(`http://${domain}`) ? `${name}@${new URL(`http://${domain}`).hostname}` : address;
}

export class FieldEditor implements Editor {
  readonly element: TextControl;
  readonly kind: "input" | "textarea";
  readonly #state: FieldState;
  /** The end of the current undo step, kept up to date by each edit. */
  #latest = { text: "", anchor: 0, focus: 0, moves: 0 };

  #before: Snapshot = this.#latest;
  #movesAtFocus: number | undefined;

  constructor(state: FieldState) {
    this.#state = state;
    this.element = state.element;
    this.kind = state.element.localName === "input" ? "input" : "textarea";
  }

  get writable(): boolean {
    return !this.element.readOnly && !this.element.disabled;
  }

  get collapsed(): boolean {
    return this.#state.anchor === this.#state.focus;
  }

  get #isSecret(): boolean {
    return this.element.type === "password";
  }

  /** In a field with a spin or clear button, Ctrl+Right at the end leaves the selection as it is. */
  get #hasButtons(): boolean {
    return this.element.type === "number" || this.element.type === "search";
  }

  selectedText(): string {
    const { text, start, end } = this.#state;
    return this.#isSecret ? "•".repeat(end - start) : text.slice(start, end);
  }

  copy(): Map<string, string> | undefined {
    return this.collapsed || this.#isSecret ? undefined : new Map([["text/plain", this.selectedText()]]);
  }

  /** A password is one word, so that its spaces cannot be found. */
  #unitFor(unit: Unit): Unit {
    return unit === "word" && this.#isSecret ? "document" : unit;
  }

  move(motion: Motion): void {
    const state = this.#state;
    if (motion.unit === "page" && this.kind === "input") return;
    if (!this.writable && (this.collapsed || !motion.extend)) return;
    const pageLines = Math.max(1, this.#rows - 1);
    const unit = this.#unitFor(motion.unit);
    const { anchor, focus, goal, isUpstream } = moveCaret(this.#lines, state, { ...motion, unit }, pageLines);
    const needsRoom =
      motion.unit === "page" || (motion.unit === "word" && motion.direction === "forward" && this.#hasButtons);
    if (needsRoom && focus === state.focus) return;
    this.#selectAsUser(anchor, focus);
    state.goal = goal;
    state.isUpstream = isUpstream;
  }

  get #lines(): Lines {
    const { element } = this;
    const positionOf = (place: Place) => ({ ...place, node: element });
    return new Lines({ element, text: this.#state.text, positionOf, offsetOf: ({ offset }) => offset });
  }

  reveal(): void {
    const { element, focus, isUpstream } = this.#state;
    geometryOf(element.ownerDocument)?.text.reveal(element, { node: element, offset: focus, isUpstream });
  }

  selectAll(): void {
    if (this.#state.text) this.#selectAsUser(0, this.#state.text.length);
  }

  reselect(text: string): boolean {
    const { focus, text: shown } = this.#latest;
    if (shown !== this.#state.text) return false;
    this.#state.place(focus - text.length, focus);
    Object.assign(this.#before, { anchor: focus - text.length, focus });
    return true;
  }

  skip(length: number): void {
    const at = this.#state.focus + length;
    if (length > 0) this.#state.select(at, at);
  }

  enter(cause: FocusCause): void {
    if (cause === "keyboard" && this.kind === "input") this.selectAll();
    this.#movesAtFocus = cause === "mouse" ? this.#state.moves : undefined;
  }

  press(_target: Element, press: Press): void {
    const { clickCount, shiftKey, button } = press;
    const { text, anchor, start, end, moves } = this.#state;
    const { offset: at, isUpstream } = this.#placeOf(press);
    // What a `focus` listener has selected outlasts the press that brought focus.
    const wasJustSelected = (this.#movesAtFocus ?? moves) !== moves;
    const extendsOwn = shiftKey && this.#movesAtFocus === undefined;
    this.#movesAtFocus = undefined;
    const isOnSelection = start < end && start <= at && at <= end;
    if ((start < end && wasJustSelected) || (isOnSelection && button === 2)) return;
    // A click on selected text clears the selection, and only a writable field gets a caret for it.
    if (isOnSelection && clickCount === 1 && !shiftKey && !this.writable) this.#selectAsUser(0, 0);
    else if (clickCount === 2 && at === text.length && this.element.type === "number") this.#selectAsUser(at, at);
    else if (clickCount > 1) this.#selectAsUser(...rangeOfClicks(text, at, this.#isSecret ? 3 : clickCount));
    else if (start < end || start !== at) this.#selectAsUser(extendsOwn ? anchor : at, at);
    if (clickCount === 1) Object.assign(this.#state, { isUpstream, goal: undefined });
  }

  /** Without layout, the centre counts as the end of the line at half the field's height. */
  #placeOf({ point, pos }: Press): Place {
    const { element, text } = this.#state;
    if (!text) return { offset: 0 };
    const geometry = geometryOf(element.ownerDocument);
    if (geometry) return geometry.text.positionAt(element, point());
    if (pos) return this.#lines.estimateAt({ x: pos.x - INSET, y: pos.y - INSET });
    let end = lineEnd(text, 0);
    for (let row = this.#rows >> 1; row > 0 && end < text.length; row--) end = lineEnd(text, end + 1);
    return { offset: end };
  }

  get #rows(): number {
    return Number(this.element.getAttribute("rows")) || 2;
  }

  #selectAsUser(anchor: number, focus: number): void {
    this.#state.select(anchor, focus, anchor !== focus);
  }

  accept(offered: string): string {
    const { text, start, end } = this.#state;
    if (this.element.type === "number") return acceptInNumber(text.slice(0, start), offered, text.slice(end));
    const lines = offered.replace(/\r\n?/g, "\n");
    const flowed = this.kind === "input" ? lines.replace(/\n+$/, "").replaceAll("\n", " ") : lines;
    const limit = Number.parseInt(this.element.getAttribute("maxlength") ?? "", 10);
    return limit >= 0 ? truncate(flowed, limit - (text.length - (end - start))) : flowed;
  }

  targetRanges(): StaticRange[] {
    return [];
  }

  canErase(_unit: Unit, direction: Direction): boolean {
    return !this.collapsed || this.#state.focus !== (direction === "forward" ? this.#state.text.length : 0);
  }

  beginStep(): UndoStep {
    const state = this.#state;
    const { text, anchor, focus, moves, rewrites } = state;
    const before = (this.#before = { text, anchor, focus });
    const after = (this.#latest = { text, anchor, focus, moves });
    const restore = (snapshot: Snapshot) => {
      if (state.refresh().rewrites !== rewrites) return;
      state.edit(snapshot.text, this.#valueOf(snapshot.text));
      // A composition leaves its own range as the step's selection, and that may not exist in the old text.
      const selection = Math.max(snapshot.anchor, snapshot.focus) <= snapshot.text.length ? snapshot : state;
      state.select(selection.anchor, selection.focus);
    };
    return {
      isOpen: () => after === this.#latest && after.moves === state.moves,
      undo: () => restore(before),
      redo: () => restore(after),
    };
  }

  insertText(text: string): void {
    this.#replace(this.#state.start, this.#state.end, text);
  }

  insertBreak(): void {
    this.insertText("\n");
  }

  erase(unit: Unit, direction: Direction): void {
    const { anchor, focus } = this.#state;
    const reach = this.collapsed ? deletionEnd(this.#lines, this.#state, this.#unitFor(unit), direction) : anchor;
    this.#replace(Math.min(reach, focus), Math.max(reach, focus), "");
  }

  #valueOf(text: string): string {
    const { type } = this.element;
    if (type === "number") return numberValueOf(text);
    return type === "email" ? sanitize(this.element, text).replace(/[^,]+/g, asciiAddress) : text;
  }

  #replace(start: number, end: number, inserted: string): void {
    const state = this.#state;
    if (splitsPair(state.text, start)) start--;
    if (splitsPair(state.text, end)) end++;
    const text = state.text.slice(0, start) + inserted + state.text.slice(end);
    const caret = start + inserted.length;
    state.edit(text, this.#valueOf(text));
    state.place(caret, caret);
    const latest = this.#latest;
    latest.text = text;
    latest.anchor = latest.focus = caret;
  }
}
