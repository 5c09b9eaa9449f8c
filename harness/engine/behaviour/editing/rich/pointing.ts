// What a click selects in content that has no layout: it lands in the middle of its target, or near `pos`.

import type { Press } from "../caret/editor.js";
import { offsetAtPoint } from "../caret/text-metrics.js";
import { isBlock } from "./nodes.js";
import { endOf, type TextMap } from "./text-map.js";

export function offsetOfPress(map: TextMap, target: Element, { pos }: Press): number {
  const start = map.offsetOf({ node: target, offset: 0 });
  const end = map.offsetOf({ node: target, offset: target.childNodes.length });
  if (pos) return start + offsetAtPoint(target, map.text.slice(start, end), pos);
  if (target !== map.root && !isBlock(target))
    return start + offsetAtPoint(target, map.text.slice(start, end), { x: (end - start) * 4, y: 0 });
  const lines = map.lines.filter((line) => line.start <= end && endOf(line) >= start);
  const line = lines[lines.length >> 1];
  // Between two paragraphs the middle is in their margin, which leads to the start of the second.
  const isInMargin = lines.length % 2 === 0 && line.block.localName === "p" && lines[(lines.length >> 1) - 1].isLast;
  return isInMargin ? line.start : endOf(line);
}
