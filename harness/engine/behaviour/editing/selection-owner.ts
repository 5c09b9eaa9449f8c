// A page has one selection, and it need not be where focus is. A press with Shift extends it from where it is.

import { inputState } from "../../tree/page-state.js";
import type { Editor } from "./caret/editor.js";

/** The element that the selection began in, and its editor if it has one. */
const ownerOf = inputState((): { element?: Element; editor?: Editor; withoutCaret?: Editor } => ({}));

export function noteSelectionIn(element: Element, editor: Editor | undefined): void {
  Object.assign(ownerOf(element.ownerDocument), { element, editor, withoutCaret: undefined });
}

export function forgetSelectionOwner(document: Document): void {
  ownerOf(document).element = undefined;
}

/** False while focus is in an editor that the selection has not followed it to. Typing then does nothing. */
export const hasCaret = (editor: Editor): boolean => ownerOf(editor.element.ownerDocument).withoutCaret !== editor;

/**
 * Extends a selection that began outside `pressedEditor`, and tells whether there was one. It ends at the edge of the
 * editor that it began in, and takes focus back there if that changes it.
 */
export function extendFromElsewhere(pressed: Element, pressedEditor: Editor | undefined): boolean {
  const owner = ownerOf(pressed.ownerDocument);
  const { element, editor } = owner;
  if (!element?.isConnected || editor === pressedEditor) return false;
  owner.withoutCaret = pressedEditor;
  if (!editor) return true;
  const isAfter = element.compareDocumentPosition(pressed) & pressed.DOCUMENT_POSITION_FOLLOWING;
  const before = editor.selectedText();
  editor.move({ unit: "document", direction: isAfter ? "forward" : "backward", extend: true });
  if (editor.selectedText() !== before) editor.element.focus({ preventScroll: true });
  return true;
}
