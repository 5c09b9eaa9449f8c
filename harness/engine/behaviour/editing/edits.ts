// The edits a user can make, each with its events: `beforeinput`, the change itself, and `input`.

import { fire } from "../../events/fire.js";
import { deferringFocusEvents } from "../../events/focus-events.js";
import type { Steps } from "../../events/steps.js";
import { focusedElement } from "../../state/focus.js";
import type { Direction } from "./caret/boundaries.js";
import type { Editor, Format } from "./caret/editor.js";
import type { Unit } from "./caret/motion.js";
import { editorOf } from "./editors.js";
import { historyOf, type History } from "./history.js";

/** A script's `execCommand` makes the same edits, with no `beforeinput`. */
export type Source = "user" | "inputMethod" | "script";

export interface Edit {
  inputType: string;
  data?: string | null;
  dataTransfer?: DataTransfer | null;
  isComposing?: boolean;
  /** Where `beforeinput` goes, if not to the editor's element. */
  target?: Element;
}

const NO_RANGES = (): StaticRange[] => [];

/** Sends `beforeinput`, and tells whether the edit may go ahead. */
export function* mayEdit(editor: Editor, edit: Edit, ranges = editor.targetRanges()): Steps<boolean> {
  const { inputType, data = null, dataTransfer = null, isComposing = false } = edit;
  const getTargetRanges = () => ranges;
  const fields = { inputType, data, dataTransfer, isComposing, cancelable: !isComposing, getTargetRanges };
  const allowed = yield* fire(edit.target ?? editor.element, "beforeinput", fields);
  return allowed && isCurrent(editor);
}

/** Listeners may have rewritten the text, or removed the element. */
const isCurrent = (editor: Editor): boolean => editor.element.isConnected && editorOf(editor.element) === editor;

function* sendInput({ element }: Editor, edit: Edit): Steps {
  const { inputType, data = null, dataTransfer = null, isComposing = false } = edit;

  yield* fire(element, "input", { inputType, data, dataTransfer, isComposing, getTargetRanges: NO_RANGES });
}

/** Sends `input`. The edit has put the selection in the element, and focus goes with the selection. */
export function* didEdit(editor: Editor, edit: Edit): Steps {
  const { element } = editor;
  editor.reveal();
  if (focusedElement(element.ownerDocument) === element) return yield* sendInput(editor, edit);
  yield* deferringFocusEvents(element.ownerDocument, focusAndSendInput(editor, edit));
}

function* focusAndSendInput(editor: Editor, edit: Edit): Steps {
  editor.element.focus();
  yield* sendInput(editor, edit);
}

export const historyFor = (editor: Editor): History => historyOf(editor.element.ownerDocument);

/** Sends the old `textInput` event, which React's `onBeforeInput` is built on. */
export function* mayInsert(editor: Editor, data: string): Steps<boolean> {
  return (yield* fire(editor.element, "textInput", { data })) && isCurrent(editor) && editor.writable;
}

export function* typeText(editor: Editor, text: string, source: Source = "user"): Steps {
  if (source !== "script") {
    if (!(yield* mayEdit(editor, { inputType: "insertText", data: text }))) return;
    if (!editor.writable || !(yield* mayInsert(editor, text))) return;
  }
  const data = editor.accept(text);
  const changes = data !== "" || !editor.collapsed;
  if (changes) {
    historyFor(editor).prepare(editor, "insert");
    editor.insertText(data);
  }
  if (source === "inputMethod") editor.skip?.(text.length - data.length);
  if (changes) yield* didEdit(editor, { inputType: "insertText", data });
}

export function* typeBreak(editor: Editor, kind: "line" | "paragraph", source: Source = "user"): Steps {
  if (!editor.writable) return;
  if (editor.kind !== "rich") kind = "line";
  const edit = { inputType: kind === "line" ? "insertLineBreak" : "insertParagraph" };
  if (source === "user" && !((yield* mayEdit(editor, edit)) && (yield* mayInsert(editor, "\n")))) return;
  if (!editor.accept("\n")) return;
  historyFor(editor).prepare(editor, "insert");
  editor.insertBreak(kind);
  yield* didEdit(editor, edit);
}

const ERASED: Partial<Record<Unit, string>> = { word: "Word", lineEdge: "SoftLine" };

export function* erase(editor: Editor, unit: Unit, direction: Direction, source: Source = "user"): Steps {
  if (!editor.writable) return;
  const typeOf = (what = "Content") => `delete${what}${direction === "forward" ? "Forward" : "Backward"}`;
  if (!editor.collapsed) unit = "character";
  const announced = { inputType: typeOf(ERASED[unit]) };
  if (source === "user" && !(yield* mayEdit(editor, announced, editor.targetRanges(unit, direction)))) return;
  // Unlike typing, deleting follows the focus if a listener has moved it.
  if (source === "user") editor = editorOf(focusedElement(editor.element.ownerDocument)) ?? editor;
  if (!editor.writable || !editor.canErase(unit, direction)) return;

  const byKey = direction === "forward" ? "delete" : "backspace";
  const entry = historyFor(editor).prepare(editor, byKey, unit);
  editor.erase(unit, direction);
  // Chromium names the edit after the key that began the undo step.
  yield* didEdit(editor, { inputType: typeOf(ERASED[entry.unit]) });
}

export function* applyFormat(editor: Editor, format: Format, source: Source = "user"): Steps {
  if (editor.kind !== "rich") return;
  const edit = { inputType: `format${format[0].toUpperCase()}${format.slice(1)}` };
  if (source === "user" && !(yield* mayEdit(editor, edit))) return;
  const { collapsed } = editor;
  if (!collapsed) historyFor(editor).prepare(editor, "alone");
  editor.toggle?.(format);
  if (!collapsed) yield* didEdit(editor, edit);
}

/** Undo or redo, in whichever field the history leads to. Tells whether there was a step to play. */
export function* playHistory(document: Document, action: "undo" | "redo", source: Source = "user"): Steps<boolean> {
  const history = historyOf(document);
  const next = history.peek(action);
  if (!next) return false;
  const edit = { inputType: action === "undo" ? "historyUndo" : "historyRedo" };
  if (source === "user" && !(yield* mayEdit(next.editor, edit))) return true;
  const played = history.play(action);
  if (played) yield* editorOf(focusedElement(document)) ? didEdit(played.editor, edit) : sendInput(played.editor, edit);
  return true;
}
