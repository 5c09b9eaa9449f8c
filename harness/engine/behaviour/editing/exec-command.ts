// `document.execCommand`, which neither emulator has. Pages use it to edit without losing the undo history, and to copy.

import { runNow, type Steps } from "../../events/steps.js";
import { focusedElement } from "../../state/focus.js";
import type { Editor } from "./caret/editor.js";
import { copy, cut } from "./clipboard.js";
import { editorOf } from "./editors.js";
import { applyFormat, didEdit, erase, historyFor, playHistory, typeBreak, typeText, type Edit } from "./edits.js";
import { historyOf } from "./history.js";
import { elementAtSelection, selectPage } from "./page-selection.js";
import { setBlock, toggleList } from "./rich/blocks.js";
import { FORMATS, linkTo, removeFormats, setLink } from "./rich/format.js";
import type { Restyling, RichEditor } from "./rich/rich-editor.js";

function* insertHtml(editor: Editor, html: string): Steps {
  if (!editor.insertHtml) return yield* typeText(editor, html.replace(/<[^>]*>/g, ""), "script");
  historyFor(editor).prepare(editor, "alone");
  editor.insertHtml(html);
  yield* didEdit(editor, { inputType: "" });
}

const EDITS = new Map<string, (editor: Editor, value: string) => Steps>([
  ["inserttext", (editor, text) => typeText(editor, text, "script")],
  ["inserthtml", insertHtml],
  ["insertlinebreak", (editor) => typeBreak(editor, "line", "script")],
  ["insertparagraph", (editor) => typeBreak(editor, "paragraph", "script")],
  ["delete", (editor) => erase(editor, "character", "backward", "script")],
  ["forwarddelete", (editor) => erase(editor, "character", "forward", "script")],
]);

function* restyle(editor: RichEditor, edit: Edit, change: Restyling): Steps {
  historyFor(editor).prepare(editor, "alone");
  editor.restyle(change);
  yield* didEdit(editor, edit);
}

/** With nothing selected, the address is the link's text too. */
function* createLink(editor: RichEditor, address: string): Steps {
  const edit = { inputType: "insertLink", data: address };
  if (!editor.collapsed) return yield* restyle(editor, edit, (...stretch) => setLink(...stretch, address));
  const link = linkTo(editor.element.ownerDocument, address);
  link.textContent = address;
  historyFor(editor).prepare(editor, "alone");
  editor.insertHtml(link.outerHTML);
  yield* didEdit(editor, edit);
}

const BLOCK_TAG = /^(?:address|article|aside|blockquote|d[dlt]|div|footer|h[1-6]|header|main|nav|p|pre|section)$/;

function formatBlock(editor: RichEditor, value: string): Steps | false {
  const tag = value.replace(/^<(.*)>$/, "$1").toLowerCase();
  return BLOCK_TAG.test(tag) && restyle(editor, { inputType: "" }, (...stretch) => setBlock(...stretch, tag));
}

/** Gives false if it does not apply to this selection or value. */
type RichCommand = (editor: RichEditor, value: string) => Steps | false;

const listing =
  (inputType: string, tag: string): RichCommand =>
  (editor) =>
    restyle(editor, { inputType }, (...stretch) => toggleList(...stretch, tag));

const RICH_EDITS = new Map<string, RichCommand>([
  ...FORMATS.map((format): [string, RichCommand] => [
    format.toLowerCase(),
    (editor) => applyFormat(editor, format, "script"),
  ]),
  ["removeformat", (editor) => !editor.collapsed && restyle(editor, { inputType: "formatRemove" }, removeFormats)],
  ["createlink", (editor, address) => address !== "" && createLink(editor, address)],
  ["unlink", (editor) => !editor.collapsed && restyle(editor, { inputType: "" }, setLink)],
  ["formatblock", formatBlock],
  ["insertunorderedlist", listing("insertUnorderedList", "ul")],
  ["insertorderedlist", listing("insertOrderedList", "ol")],
]);

/** The selection can stay in contenteditable while a toolbar's button has focus. */
const editorAtSelection = (document: Document): Editor | undefined =>
  editorOf(focusedElement(document)) ?? editorOf(elementAtSelection(document) ?? null);

function selectAll(document: Document): void {
  const editor = editorAtSelection(document);
  if (editor) editor.selectAll();
  else selectPage(document);
}

const ANYWHERE = new Map<string, (document: Document) => unknown>([
  ["copy", (document) => runNow(copy(document))],
  ["cut", (document) => runNow(cut(document, "script"))],
  ["undo", (document) => runNow(playHistory(document, "undo", "script"))],
  ["redo", (document) => runNow(playHistory(document, "redo", "script"))],
  ["selectall", selectAll],
]);

const isRich = (editor: Editor | undefined): editor is RichEditor => editor?.kind === "rich";

function isEnabled(document: Document, name: string): boolean {
  if (name === "undo" || name === "redo") return !!historyOf(document).peek(name);
  const editor = editorAtSelection(document);
  return ANYWHERE.has(name) || (EDITS.has(name) && !!editor?.writable) || (RICH_EDITS.has(name) && isRich(editor));
}

function execute(document: Document, name: string, value: string): boolean {
  if (!isEnabled(document, name)) return false;
  const editor = editorAtSelection(document);
  const edit = (isRich(editor) && RICH_EDITS.get(name)) || EDITS.get(name);
  const steps = edit?.(editor as RichEditor, value);
  if (steps) runNow(steps);
  else ANYWHERE.get(name)?.(document);
  return steps !== false;
}

function isOn(document: Document, name: string): boolean {
  const editor = editorAtSelection(document);
  if (!isRich(editor)) return false;
  if (name === "insertunorderedlist") return editor.isInList("ul");
  if (name === "insertorderedlist") return editor.isInList("ol");
  return FORMATS.some((format) => format.toLowerCase() === name && editor.isFormatted(format));
}

/** A document's methods for commands. */
export function commandMethodsOf(document: Document): object {
  return {
    execCommand: (command: string, _showUi?: boolean, value = "") =>
      execute(document, command.toLowerCase(), String(value)),
    queryCommandSupported: (command: string) =>
      [EDITS, RICH_EDITS, ANYWHERE].some((table) => table.has(command.toLowerCase())),
    queryCommandEnabled: (command: string) => isEnabled(document, command.toLowerCase()),
    queryCommandState: (command: string) => isOn(document, command.toLowerCase()),
  };
}
