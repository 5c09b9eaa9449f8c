// Copy, cut and paste: their events, and what follows if no listener cancels them.

import { createDataTransfer } from "../../events/data-transfer.js";
import { fire } from "../../events/fire.js";
import type { Steps } from "../../events/steps.js";
import { clipboardOf, type Contents } from "../../state/clipboard.js";
import { focusedElement } from "../../state/focus.js";
import { encloses, windowOf } from "../../tree/nodes.js";
import type { Editor } from "./caret/editor.js";
import { editorOf } from "./editors.js";
import { didEdit, historyFor, mayEdit, mayInsert, type Source } from "./edits.js";
import { copyPageSelection, elementAtSelection } from "./page-selection.js";

const editorWithFocus = (document: Document): Editor | undefined => editorOf(focusedElement(document));

function eventTargetIn(document: Document): Element {
  const focused = focusedElement(document);
  if (focused?.localName === "input" || focused?.localName === "textarea") return focused;
  const selected = elementAtSelection(document);
  // A caret that the focus has left behind does not count.
  const isHidden = focused && selected && document.getSelection()!.isCollapsed && !encloses(focused, selected);
  return (isHidden ? focused : (selected ?? focused)) ?? document.body;
}

function transferOf(document: Document, contents: Contents): DataTransfer {
  const transfer = createDataTransfer(windowOf(document));
  for (const [type, data] of contents) {
    if (typeof data === "string") transfer.setData(type, data);
    else transfer.items.add(data);
  }
  return transfer;
}

/** Sends `copy` or `cut`. A listener that cancels it decides what the clipboard gets. */
function* mayCopy(document: Document, type: "copy" | "cut"): Steps<boolean> {
  const target = eventTargetIn(document);
  if ((target as HTMLInputElement).type === "password") return false;
  const clipboardData = transferOf(document, new Map());
  if (yield* fire(target, type, { clipboardData })) return true;
  const written = clipboardData.types.map((each) => [each, clipboardData.getData(each)] as const);
  if (written.length) clipboardOf(document).contents = new Map(written);
  return false;
}

export function* copy(document: Document): Steps {
  if (!(yield* mayCopy(document, "copy"))) return;
  const editor = editorWithFocus(document);
  const contents = editor ? editor.copy() : copyPageSelection(document);
  if (contents) clipboardOf(document).contents = contents;
}

export function* cut(document: Document, source: Source = "user"): Steps {
  if (!(yield* mayCopy(document, "cut"))) return;
  const editor = editorWithFocus(document);
  const contents = editor?.writable && editor.copy();
  if (!editor || !contents) return;
  clipboardOf(document).contents = contents;
  const edit = { inputType: "deleteByCut", target: eventTargetIn(document) };
  if (source === "user" && !(yield* mayEdit(editor, edit))) return;
  if (editor.collapsed) return;
  historyFor(editor).prepare(editor, "alone");
  editor.erase("character", "backward");
  yield* didEdit(editor, edit);
}

/** Inserts pasted or dropped data. A field's events carry it as text, contenteditable's as a `DataTransfer`. */
export function* insertTransfer(editor: Editor, inputType: string, dataTransfer: DataTransfer): Steps {
  const text = dataTransfer.getData("text/plain");
  const html = editor.kind === "rich" ? dataTransfer.getData("text/html") : "";
  const editOf = (data: string) => (editor.kind === "rich" ? { inputType, dataTransfer } : { inputType, data });
  const target = eventTargetIn(editor.element.ownerDocument);
  if (!(yield* mayEdit(editor, { ...editOf(text), target })) || !dataTransfer.types.length) return;
  if (!(yield* mayInsert(editor, editor.kind === "rich" ? "" : text))) return;
  const accepted = editor.accept(text);
  historyFor(editor).prepare(editor, "alone");
  if (html) editor.insertHtml?.(html);
  else editor.insertText(accepted, "pasted");
  if (inputType === "insertFromDrop") editor.reselect(accepted);
  yield* didEdit(editor, editOf(accepted));
}

export function* pasteClipboard(document: Document, as: "rich" | "plain" = "rich"): Steps {
  const contents = [...clipboardOf(document).contents].filter(([type]) => as === "rich" || type === "text/plain");
  const transfer = () => transferOf(document, new Map(contents));
  if (!(yield* fire(eventTargetIn(document), "paste", { clipboardData: transfer() }))) return;
  const editor = editorWithFocus(document);
  if (editor?.writable) yield* insertTransfer(editor, "insertFromPaste", transfer());
}

/** Puts `text` on the clipboard, and pastes it into whatever has focus. */
export function* paste(document: Document, text: string): Steps {
  clipboardOf(document).contents = new Map([["text/plain", text]]);
  yield* pasteClipboard(document);
}
