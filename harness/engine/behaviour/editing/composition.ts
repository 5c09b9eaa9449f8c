// Text from an input method: a composition that is updated, then committed or abandoned.

import { fire } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { focusedElement } from "../../state/focus.js";
import { inputState } from "../../tree/page-state.js";
import type { Editor } from "./caret/editor.js";
import { editorOf } from "./editors.js";
import { didEdit, historyFor, mayEdit, mayInsert, typeText } from "./edits.js";

interface Composition {
  editor: Editor;
  /** The text that is being composed. It stands just before the caret. */
  text: string;
}

const stateOf = inputState((): { current?: Composition } => ({}));

export const isComposing = (document: Document): boolean => stateOf(document).current !== undefined;

function forgetComposition(document: Document): void {
  stateOf(document).current = undefined;
}

/** Selects the text of the composition. A script that has rewritten it has ended it, with no event. */
function resume(document: Document, editor: Editor): boolean {
  const { current } = stateOf(document);
  forgetComposition(document);
  return current?.editor === editor && editor.reselect(current.text);
}

const composing = (data: string) => ({ inputType: "insertCompositionText", data, isComposing: true });

function* announce(editor: Editor, text: string): Steps<boolean> {
  yield* fire(editor.element, "compositionupdate", { data: text });
  return yield* mayEdit(editor, composing(text));
}

function replaceSelection(editor: Editor, text: string): void {
  historyFor(editor).prepare(editor, "insert");
  editor.insertText(text);
}

function* finish(editor: Editor, text: string): Steps {
  // Abandoning in rich text reports the text that goes away.
  const dropped = text || editor.kind !== "rich" ? "" : editor.selectedText();
  if ((yield* announce(editor, text)) && (!text || (yield* mayInsert(editor, text)))) {
    const accepted = editor.accept(text);
    replaceSelection(editor, accepted);
    editor.skip?.(text.length - accepted.length);
    yield* didEdit(editor, composing(accepted || dropped));
  }
  historyFor(editor).closeTyping();
  yield* fire(editor.element, "compositionend", { data: text });
}

/** One update of the composition in whatever has focus. The empty text abandons it. */
export function* compose(document: Document, text: string): Steps {
  const editor = editorOf(focusedElement(document));
  if (!editor?.writable) return;
  const isOngoing = resume(document, editor);
  if (!text) return isOngoing ? yield* finish(editor, "") : undefined;
  if (!isOngoing) yield* fire(editor.element, "compositionstart", { data: editor.selectedText() });
  if (!(yield* announce(editor, text))) return;
  replaceSelection(editor, text);
  stateOf(document).current = { editor, text };
  yield* didEdit(editor, composing(text));
}

/** Commits the composition as `text`, or inserts `text` if there is none. */
export function* insertText(document: Document, text: string): Steps {
  const editor = editorOf(focusedElement(document));
  if (!editor) return;
  yield* resume(document, editor) ? finish(editor, text) : typeText(editor, text, "inputMethod");
  historyFor(editor).closeTyping();
}

/** Ends a composition whose element loses focus. Its text stays. */
export function* keepComposition(element: Element): Steps {
  const { current } = stateOf(element.ownerDocument);
  if (current?.editor.element !== element) return;
  forgetComposition(element.ownerDocument);
  yield* fire(element, "compositionend", { data: current.text });
}
