// Finds the editor of an element.

import { fieldStateOf, isField } from "../../state/controls/field-state.js";
import { editingHostOf } from "../../tree/elements.js";
import type { Editor } from "./caret/editor.js";
import { isDateField } from "./dates/date-editor.js";
import { FieldEditor } from "./field-editor.js";
import { RichEditor } from "./rich/rich-editor.js";

const editors = new WeakMap<Element, Editor>();

function remembered(element: Element, create: () => Editor): Editor {
  if (!editors.has(element)) editors.set(element, create());
  return editors.get(element)!;
}

/** The editor that input aimed at `element` works on, brought up to date with what scripts have done. */
export function editorOf(element: Element | null): Editor | undefined {
  if (!element || isDateField(element)) return undefined;
  if (isField(element)) {
    const state = fieldStateOf(element);
    return remembered(element, () => new FieldEditor(state));
  }
  const host = element.localName === "input" || element.localName === "select" ? null : editingHostOf(element);
  return host ? remembered(host, () => new RichEditor(host)) : undefined;
}
