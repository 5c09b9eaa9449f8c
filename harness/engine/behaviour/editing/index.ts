// What the devices call: the default actions of keys, focus and the mouse in editable content.
// Each function that gives a boolean tells whether it took the input.

import { fire } from "../../events/fire.js";
import type { KeyStroke } from "../../events/keys.js";
import type { Steps } from "../../events/steps.js";
import { isField } from "../../state/controls/field-state.js";
import { focusedElement, type FocusCause } from "../../state/focus.js";
import { geometryOf, type Point } from "../../state/geometry.js";
import { isDisabled } from "../../tree/elements.js";
import type { Direction } from "./caret/boundaries.js";
import type { Press } from "./caret/editor.js";
import { insertTransfer } from "./clipboard.js";
import { keepComposition } from "./composition.js";
import { dateEditorOf, isDateField } from "./dates/date-editor.js";
import { editorOf } from "./editors.js";
import { mayEdit, typeBreak, typeText } from "./edits.js";
import { commit, fieldKeyDown } from "./field-keys.js";
import { historyOf } from "./history.js";
import { chordOf, EDITS, motionFor, SHORTCUTS } from "./key-bindings.js";
import { canStartSelection, clearPageSelection, pressOnPage, selectPage } from "./page-selection.js";
import { extendFromElsewhere, forgetSelectionOwner, hasCaret, noteSelectionIn } from "./selection-owner.js";

export { paste } from "./clipboard.js";
export { compose, insertText, isComposing } from "./composition.js";
export { wheelInField } from "./field-keys.js";
export { commit };

export function* keyDown(target: Element, stroke: KeyStroke): Steps<boolean> {
  if (stroke.key.length === 1 && !stroke.ctrlKey) return false;
  const document = target.ownerDocument;
  const chord = chordOf(stroke);
  const shortcut = SHORTCUTS.get(chord);
  if (shortcut) return (yield* shortcut(document)) !== false;
  if (isDateField(target)) return yield* dateEditorOf(target).keyDown(stroke);
  if (isField(target) && (yield* fieldKeyDown(target, stroke))) return true;

  // Commands work on the selection, which has gone with the focus if a listener moved that.
  const editor = editorOf(focusedElement(document));
  if (chord === "Ctrl+a") {
    if (!(yield* fire(editor?.element ?? document.body, "selectstart"))) return true;
    noteSelectionIn(editor?.element ?? document.body, editor);
    if (editor) editor.selectAll();
    else selectPage(document);
    return true;
  }
  if (!editor || !hasCaret(editor)) return false;
  const motion = motionFor(chord, editor.element);
  const edit = EDITS.get(chord);
  // In editable content, Left or Right ends a run of typing only if it does move the caret.
  if (motion && (motion.unit !== "character" || isField(editor.element))) historyOf(document).closeTyping();
  if (motion) {
    editor.move(motion);
    editor.reveal();
  } else if (edit) yield* edit(editor);
  return Boolean(motion ?? edit);
}

/** `text` is "\r" for Enter. In an input that is not taken: the caller commits, and submits the form. */
export function* keyPress(target: Element, stroke: KeyStroke, text: string): Steps<boolean> {
  if (isDateField(target) && text !== "\r") {
    yield* dateEditorOf(target).type(text);
    return true;
  }
  const editor = editorOf(target);
  if (!editor || !hasCaret(editor) || (isField(target) && isDisabled(target))) return false;
  if (text !== "\r") yield* typeText(editor, text);
  else if (editor.kind !== "input") yield* typeBreak(editor, stroke.shiftKey ? "line" : "paragraph");
  else return editor.writable && !(yield* mayEdit(editor, { inputType: "insertLineBreak" }));
  return true;
}

export function* willBlur(element: Element): Steps {
  // Editable content keeps its selection without focus, and with it the run of typing.
  if (isField(element)) historyOf(element.ownerDocument).closeTyping();
  yield* keepComposition(element);
  if (isDateField(element)) yield* dateEditorOf(element).leaveSegment();
  yield* commit(element);
}

export function* didFocus(element: Element, cause: FocusCause, direction: Direction = "forward"): Steps {
  const editor = editorOf(element);
  editor?.enter(cause);
  if (cause !== "mouse" && editor) noteSelectionIn(element, editor);
  else if (cause !== "mouse") forgetSelectionOwner(element.ownerDocument);
  if (isDateField(element)) dateEditorOf(element).enter(cause === "keyboard" ? direction : "forward");
  if (isField(element)) clearPageSelection(element.ownerDocument);
  yield* [];
}

export function* mouseDown(target: Element, press: Press): Steps {
  const editor = editorOf(target);
  if (!editor && !canStartSelection(target)) return;
  if (!press.shiftKey && !isField(target) && !(yield* fire(target, "selectstart"))) return;
  if (press.shiftKey && extendFromElsewhere(target, editor)) return;
  noteSelectionIn(target, editor);
  if (editor) editor.press(target, press);
  else pressOnPage(target, press);
}

/** A selection that began in editable content follows the pointer there, even once that has left it. */
export function* mouseDrag(target: Element, where: Pick<Press, "point" | "pos">): Steps {
  const [editor, focused] = [editorOf(target), editorOf(focusedElement(target.ownerDocument))];
  const press = { clickCount: 1, shiftKey: true, button: 0, ...where };
  if (focused && editor !== focused && geometryOf(target.ownerDocument)) focused.press(focused.element, press);
  else if (!editor || editor === focused) yield* mouseDown(target, press);
}

export function* dropText(target: Element, dataTransfer: DataTransfer, point: () => Point): Steps<boolean> {
  const editor = editorOf(target);
  if (!editor?.writable || !dataTransfer.getData("text/plain")) return false;
  editor.element.focus({ preventScroll: true });
  editor.press(target, { clickCount: 1, shiftKey: false, button: 0, point });
  yield* insertTransfer(editor, "insertFromDrop", dataTransfer);
  return true;
}
