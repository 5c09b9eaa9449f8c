// The text in an input or a textarea. It is laid out apart from the page, which does not depend on it.

import type { TextControl } from "../../adapters/emulator.js";
import { knownStateOf } from "../../state/controls/field-state.js";
import { largest, type Box, type Rect } from "../boxes/box.js";
import { layOut, UNKNOWN } from "../boxes/sizing.js";
import type { BoxTree } from "./box-tree.js";

export function shownTextOf(field: TextControl): string {
  const text = knownStateOf(field)?.text ?? field.value;
  return field.type === "password" ? "•".repeat(text.length) : text;
}

const laidOut = new WeakMap<Box, { key: string; lines: Box }>();

/** The lines of a field, placed in its box. */
export function linesOfField(field: Box, tree: BoxTree): Box {
  const element = field.owner as TextControl;
  const { x, y, width, height } = field.contentBox;
  const text = shownTextOf(element);
  const key = `${width} ${height} ${text}`;
  const known = laidOut.get(field);
  if (known?.key === key) return known.lines;
  const isInput = element.localName === "input";
  const whiteSpace = isInput || element.getAttribute("wrap") === "off" ? "pre" : field.style.get("white-space");
  // The joiner gives an empty last line its height.
  const lines = tree.linesOf(!text || text.endsWith("\n") ? `${text}\u2060` : text, field, whiteSpace);
  layOut(lines, width, UNKNOWN);
  Object.assign(lines, { x, y: isInput ? y + (height - lines.height) / 2 : y });
  laidOut.set(field, { key, lines });
  return lines;
}

/** What a field can scroll into view. */
export function scrollAreaOfField(field: Box, tree: BoxTree): Rect {
  const lines = linesOfField(field, tree);
  const { paddingBox, padding, owner } = field;
  const width = lines.children[0].whiteSpace === "pre" ? largest(lines.lines!.map((line) => line.width)) : 0;
  const height = owner.localName === "input" ? 0 : lines.height;
  return {
    ...paddingBox,
    width: Math.max(paddingBox.width, Math.floor(width) + padding.left + padding.right),
    height: Math.max(paddingBox.height, height + padding.top + padding.bottom),
  };
}
