// The lines of rich text, and the place in them that a press is at.

import { geometryOf } from "../../../state/geometry.js";
import type { Press } from "../caret/editor.js";
import { Lines, type Place } from "../caret/lines.js";
import { isBlock } from "./nodes.js";
import { endOf, TextMap } from "./text-map.js";

export const linesOf = (map: TextMap): Lines =>
  new Lines({
    element: map.root,
    text: map.text,
    positionOf: ({ offset, isUpstream }) => ({
      ...map.boundaryAt(offset, isUpstream ? "upstream" : "downstream"),
      isUpstream,
    }),
    offsetOf: (position) => map.offsetOf(position),
  });

/** The default heights of a line and of a paragraph's margin. */
const [LINE, MARGIN] = [18, 16];

/** Without layout a press lands near its `pos`, or in the middle of its target. */
function estimate(map: TextMap, target: Element, { pos }: Press): number {
  const start = map.offsetOf({ node: target, offset: 0 });
  const end = map.offsetOf({ node: target, offset: target.childNodes.length });
  if (pos) return Math.min(end, start + linesOf(new TextMap(target)).estimateAt(pos).offset);
  if (target !== map.root && !isBlock(target)) return (start + end) >> 1;
  const lines = map.lines.filter((line) => line.start <= end && endOf(line) >= start);
  // The margin between two paragraphs leads to the start of the second.
  const rows = lines.flatMap((line, index) => {
    const previous = lines[index - 1];
    const hasMargin = previous?.isLast && [previous, line].some(({ block }) => block.localName === "p");
    return [...(hasMargin ? [{ height: MARGIN, offset: line.start }] : []), { height: LINE, offset: endOf(line) }];
  });
  let left = rows.reduce((total, { height }) => total + height, 0) / 2;
  return rows.find(({ height }) => (left -= height) < 0)!.offset;
}

export function placeOfPress(map: TextMap, target: Element, press: Press): Place {
  if (!map.text) return { offset: 0 };
  const position = geometryOf(target.ownerDocument)?.text.positionAt(target, press.point());
  return { offset: position ? map.offsetOf(position) : estimate(map, target, press), isUpstream: position?.isUpstream };
}
