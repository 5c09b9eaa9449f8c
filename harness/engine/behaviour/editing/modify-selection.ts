// `Selection.modify()`, which neither emulator has. Editors use it to find the next character or word.

import { focusedElement } from "../../state/focus.js";
import { styleOf } from "../../style/rendering.js";
import type { Unit } from "./caret/motion.js";
import { editorOf } from "./editors.js";
import { elementAtSelection } from "./page-selection.js";
import { RichCaret } from "./rich/rich-caret.js";

const UNITS = new Map<string, Unit>([
  ["character", "character"],
  ["word", "word"],
  ["line", "line"],
  ["lineboundary", "lineEdge"],
  ["paragraph", "paragraph"],
  ["paragraphboundary", "paragraphEdge"],
  ["documentboundary", "document"],
]);

/** As in a browser, a word that is not known makes the call do nothing. */
export function modifySelection(document: Document, ...words: string[]): void {
  const [alter, way, granularity] = words.map((word) => String(word).toLowerCase());
  const unit = UNITS.get(granularity);
  const holder = elementAtSelection(document);
  const caret = editorOf(holder ?? focusedElement(document)) ?? (holder && new RichCaret(document.body));
  if (!caret || !unit || !/^(?:move|extend)$/.test(alter) || !/^(?:forward|backward|left|right)$/.test(way)) return;
  const onward = styleOf(caret.element, "direction") === "rtl" ? "left" : "right";
  const direction = way === "forward" || way === onward ? "forward" : "backward";
  caret.move({ unit, direction, extend: alter === "extend" });
}
