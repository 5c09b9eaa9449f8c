// What a browser keeps for a text control besides its value: the text on show, the selection, and what `change` needs.

import type { TextControl } from "../../adapters/emulator.js";
import { fire } from "../../events/fire.js";
import { queueTask } from "../../events/tasks.js";
import { sanitize, showsSelection, takesTyping } from "./sanitize.js";
import { StoredValue } from "./stored-value.js";

export class FieldState {
  /** What the user sees. In number, email and date fields it can differ from `value`. */
  text: string;
  value: string;
  anchor: number;
  focus: number;
  /** These two hold only until the selection is next set. See `Caret`. */
  goal: number | undefined;
  isUpstream: boolean | undefined;
  /** How often a script has replaced the text. Undo steps from before that no longer apply. */
  rewrites = 0;
  /** How often the selection was set by anything but an edit. It ends a run of typing. */
  moves = 0;
  /** The value before the first edit that `change` has not reported yet. */
  valueBeforeEdits: string | undefined;
  editedByUser = false;
  #type: string;
  /** A script can call even a caret backward. That holds until the next move. */
  #backwardCaretAt = -1;
  readonly #stored: StoredValue;
  readonly #queued = { select: false, selectionchange: false };

  constructor(readonly element: TextControl) {
    this.#type = element.type;
    this.#stored = new StoredValue(element);
    this.text = this.value = this.#stored.read();
    [this.anchor, this.focus] = this.#stored.readSelection();
  }

  get start(): number {
    return Math.min(this.anchor, this.focus);
  }

  get end(): number {
    return Math.max(this.anchor, this.focus);
  }

  get isBackward(): boolean {
    return this.focus < this.anchor || this.#backwardCaretAt === this.moves;
  }

  /** Notices a value that changed behind our back: by a new default, or through a setter saved before the repair. */
  refresh(): this {
    if (this.element.type !== this.#type) this.changeType();
    const value = this.#stored.read();
    if (value === this.value) return this;
    // A new default leaves the caret where it is; an assignment puts it at the end.
    this.#show(value, this.#stored.isDirty ? value.length : this.focus);
    return this;
  }

  /** The value must suit the new type. Showing or hiding a password keeps the caret. */
  changeType(): void {
    const { type } = this.element;
    const gainsSelection = showsSelection(type) && !showsSelection(this.#type);
    this.#type = type;
    if (!takesTyping(type)) return;
    const value = sanitize(this.element, this.#stored.read());
    if (this.#stored.isDirty) this.#stored.write(value);
    if (value !== this.text || value !== this.value) this.#show(value);
    if (gainsSelection) this.select(0, 0);
  }

  /** A script's assignment to `value`. */
  assign(text: string): void {
    const value = sanitize(this.element, text);
    this.#stored.write(value);
    this.editedByUser = false;
    if (value !== this.value) this.#show(value);
    // The same value still replaces a text that differs from it, such as "1." in a number field, and the caret is lost.
    else if (value !== this.text) this.#show(value, 0);
  }

  /** A form's reset. */
  reset(): void {
    this.valueBeforeEdits = undefined;
    this.editedByUser = false;
    this.#stored.reset();
    const value = this.#stored.read();
    if (value !== this.text || value !== this.value) this.#show(value);
  }

  /** A user's edit. */
  edit(text: string, value: string): void {
    this.valueBeforeEdits ??= this.value;
    if (this.valueBeforeEdits === value) this.valueBeforeEdits = undefined;
    this.#stored.write(value);
    this.text = text;
    this.value = value;
    this.editedByUser = true;
  }

  /** Sets the selection as part of an edit. */
  place(anchor: number, focus: number): void {
    const { length } = this.text;
    [anchor, focus] = [Math.min(anchor, length), Math.min(focus, length)];
    this.goal = this.isUpstream = undefined;
    if (anchor === this.anchor && focus === this.focus) return;
    this.#backwardCaretAt = -1;
    this.anchor = anchor;
    this.focus = focus;
    this.#announce("selectionchange");
  }

  select(anchor: number, focus: number, sendsSelect = false): void {
    this.moves++;
    if (sendsSelect && (anchor !== this.anchor || focus !== this.focus)) this.#announce("select");
    this.place(anchor, focus);
  }

  /** A script's selection. */
  selectRange(start: number, end: number, isBackward: boolean): void {
    if (isBackward !== this.isBackward) this.#announce("select");
    this.select(isBackward ? end : start, isBackward ? start : end, true);
    if (isBackward) this.#backwardCaretAt = this.moves;
  }

  /** Sends the event soon, and once however often it is asked for until then. */
  #announce(type: "select" | "selectionchange"): void {
    if (this.#queued[type]) return;
    this.#queued[type] = true;
    queueTask(this.element.ownerDocument, () => {
      this.#queued[type] = false;
      return fire(this.element, type, BUBBLING);
    });
  }

  #show(value: string, caret = value.length): void {
    this.text = this.value = value;
    this.editedByUser = false;
    this.rewrites++;
    this.moves++;
    this.place(caret, caret);
  }
}

const BUBBLING = { bubbles: true };

// On the element, under a shared symbol, so that two copies of this module agree.
const STATE = Symbol.for("qtest-dom.field-state");

type Tracked = Element & { [STATE]?: FieldState };

/** True for a textarea, and for an input that takes text, a number or a date. */
export const isField = (element: Element): element is TextControl =>
  (element.localName === "input" || element.localName === "textarea") && takesTyping((element as TextControl).type);

export const fieldStateOf = (element: TextControl): FieldState =>
  (element as Tracked)[STATE]?.refresh() ?? ((element as Tracked)[STATE] = new FieldState(element));

/** The state of a field that a user or a script has touched. */
export const knownStateOf = (element: Element): FieldState | undefined =>
  isField(element) ? (element as Tracked)[STATE]?.refresh() : undefined;

export const noteTypeChange = (input: Element): void => (input as Tracked)[STATE]?.changeType();

/** True if the value was last changed by the user, which `tooShort` and `tooLong` ask. */
export const wasEditedByUser = (element: Element): boolean => knownStateOf(element)?.editedByUser ?? false;

/** True if a number or date field shows something that is not a value: `validity.badInput`. */
export function hasBadInput(element: Element): boolean {
  const state = knownStateOf(element);
  return state?.value === "" && state.text !== "" && state.element.type !== "email";
}

/** What a form's reset does to an input or a textarea. */
export function resetField(element: Element): void {
  if (isField(element)) fieldStateOf(element).reset();
}
