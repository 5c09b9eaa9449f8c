// Which offset of a field's text lies under a point. There are no fonts here, so this is an estimate.

import type { Point } from "../../../state/geometry.js";
import { styleOf } from "../../../style/rendering.js";
import { lineEnd } from "./boundaries.js";
import { offsetAtColumn } from "./motion.js";

const FIELD_FONT_SIZE = 40 / 3;
/** The default border and padding of a field, in pixels. */
const INSET = 4;

export function offsetAtPoint(element: Element, text: string, { x, y }: Point): number {
  const isInput = element.localName === "input";
  const isField = isInput || element.localName === "textarea";
  const fontSize = isField ? FIELD_FONT_SIZE : Number.parseFloat(styleOf(element, "font-size")) || 16;
  const inset = isField ? INSET : 0;
  let start = 0;
  for (let line = Math.floor((y - inset) / (fontSize * 1.15)); line > 0 && !isInput; line--) {
    const end = lineEnd(text, start);
    if (end === text.length) break;
    start = end + 1;
  }
  return offsetAtColumn(text, start, (x - inset) / (fontSize * (element.localName === "textarea" ? 0.6 : 0.5)));
}
