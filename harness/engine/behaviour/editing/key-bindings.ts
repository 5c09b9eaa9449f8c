// Chromium's editing keys on Linux.

import type { KeyStroke } from "../../events/keys.js";
import type { Steps } from "../../events/steps.js";
import { styleOf } from "../../style/rendering.js";
import type { Direction } from "./caret/boundaries.js";
import type { Editor } from "./caret/editor.js";
import type { Motion, Unit } from "./caret/motion.js";
import { copy, cut, pasteClipboard } from "./clipboard.js";
import { applyFormat, erase, playHistory } from "./edits.js";

/** A key as the tables write it, such as "Ctrl+Shift+z". */
export function chordOf({ key, ctrlKey, altKey, metaKey, shiftKey }: KeyStroke): string {
  const modifiers =
    (ctrlKey ? "Ctrl+" : "") + (altKey ? "Alt+" : "") + (metaKey ? "Meta+" : "") + (shiftKey ? "Shift+" : "");
  return modifiers + (key.length === 1 ? key.toLowerCase() : key);
}

const MOVES: [modifier: string, backward: string, forward: string, Unit][] = [
  ["", "ArrowLeft", "ArrowRight", "character"],
  ["Ctrl+", "ArrowLeft", "ArrowRight", "word"],
  ["", "ArrowUp", "ArrowDown", "line"],
  ["Ctrl+", "ArrowUp", "ArrowDown", "paragraph"],
  ["", "Home", "End", "lineEdge"],
  ["Ctrl+", "Home", "End", "document"],
  ["", "PageUp", "PageDown", "page"],
];

/** Shift turns each move into one that extends the selection. */
const MOTIONS = new Map<string, Motion>(
  MOVES.flatMap(([modifier, backward, forward, unit]) =>
    [false, true].flatMap((extend): [string, Motion][] => [
      [modifier + (extend ? "Shift+" : "") + backward, { unit, direction: "backward", extend }],
      [modifier + (extend ? "Shift+" : "") + forward, { unit, direction: "forward", extend }],
    ]),
  ),
);

/** In right-to-left text, left is forward. */
export function motionFor(chord: string, element: Element): Motion | undefined {
  const isMirrored = /Left|Right/.test(chord) && styleOf(element, "direction") === "rtl";
  return MOTIONS.get(isMirrored ? chord.replace(/Left|Right/, (side) => (side === "Left" ? "Right" : "Left")) : chord);
}

const erasing = (unit: Unit, direction: Direction) => (editor: Editor) => erase(editor, unit, direction);

/** Keys that need editable content. */
export const EDITS = new Map<string, (editor: Editor) => Steps>([
  ["Backspace", erasing("character", "backward")],
  ["Shift+Backspace", erasing("character", "backward")],
  ["Delete", erasing("character", "forward")],
  ["Ctrl+Backspace", erasing("word", "backward")],
  ["Ctrl+Delete", erasing("word", "forward")],
  ["Ctrl+Shift+Backspace", erasing("lineEdge", "backward")],
  ["Ctrl+b", (editor) => applyFormat(editor, "bold")],
  ["Ctrl+i", (editor) => applyFormat(editor, "italic")],
  ["Ctrl+u", (editor) => applyFormat(editor, "underline")],
]);

/** Keys that work wherever focus is. */
export const SHORTCUTS = new Map<string, (document: Document) => Steps<unknown>>([
  ["Ctrl+c", copy],
  ["Ctrl+Insert", copy],
  ["Ctrl+x", cut],
  ["Shift+Delete", cut],
  ["Ctrl+v", pasteClipboard],
  ["Shift+Insert", pasteClipboard],
  ["Ctrl+Shift+v", (document) => pasteClipboard(document, "plain")],
  ["Ctrl+z", (document) => playHistory(document, "undo")],
  ["Ctrl+Shift+z", (document) => playHistory(document, "redo")],
  ["Ctrl+y", (document) => playHistory(document, "redo")],
]);
