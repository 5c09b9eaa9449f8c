// What the editing commands need from a text field and from contenteditable alike.

import type { FocusCause } from "../../../state/focus.js";
import type { Point } from "../../../state/geometry.js";
import type { Direction } from "./boundaries.js";
import type { Motion, Unit } from "./motion.js";

export type Format = "bold" | "italic" | "underline" | "strikeThrough" | "subscript" | "superscript";

/** One entry of the undo history. It gathers the edits that are made until the next one begins. */
export interface UndoStep {
  /** False once the selection has moved since the step's last edit. */
  isOpen(): boolean;
  undo(): void;
  redo(): void;
}

export interface Press {
  clickCount: number;
  shiftKey: boolean;
  button: number;
  /** In the viewport. Asking may cost a layout. */
  point(): Point;
  /** In the target, unless it is its centre. This is all there is to go by without layout. */
  pos?: Point;
}

export interface Editor {
  /** The field or the editing host: what has focus, and gets the events. */
  readonly element: HTMLElement;
  readonly kind: "input" | "textarea" | "plaintext" | "rich";
  readonly writable: boolean;
  readonly collapsed: boolean;
  selectedText(): string;
  /** What a copy puts on the clipboard, by media type, or nothing if there is nothing that may be copied. */
  copy(): Map<string, string> | undefined;
  move(motion: Motion): void;
  selectAll(): void;
  /** Scrolls the caret into view. */
  reveal(): void;
  /** Called when focus comes, before the `focus` event. */
  enter(cause: FocusCause): void;
  /** Selects the `text` that was inserted last, if it still stands before the caret. */
  reselect(text: string): boolean;
  /** Moves the caret on. An input method puts it after its whole text, even if part of that was refused. */
  skip?(length: number): void;
  press(target: Element, press: Press): void;
  /** The part of `text` that may replace the selection. */
  accept(text: string): string;
  /** What `getTargetRanges()` gives: the selection, or what a delete key would take. */
  targetRanges(unit?: Unit, direction?: Direction): StaticRange[];
  /** Whether a delete key would take anything. */
  canErase(unit: Unit, direction: Direction): boolean;

  /** Every call below is an edit, and goes into the step that began last. */
  beginStep(): UndoStep;
  insertText(text: string, how?: "pasted"): void;
  insertBreak(kind: "line" | "paragraph"): void;
  erase(unit: Unit, direction: Direction): void;
  insertHtml?(html: string): void;
  toggle?(format: Format): void;
}
