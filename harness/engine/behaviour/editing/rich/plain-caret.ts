// Most keys act inside one text node, away from collapsed spaces and from the edges of lines. Those need no map of
// the content, so their cost does not grow with it.

import { isText } from "../../../tree/nodes.js";
import { backspaceStart, nextCharacter, previousCharacter, type Direction } from "../caret/boundaries.js";
import type { Selected } from "./host-selection.js";
import { linkAround } from "./insert.js";
import { isCollapsible, sameBoundary } from "./nodes.js";

interface PlainCaret {
  node: Text;
  offset: number;
}

/** True if the character is there, and certainly shows. */
function shows(data: string, index: number): boolean {
  const isSolid = (at: number) => data[at] !== undefined && !isCollapsible(data[at]);
  return isSolid(index) || (data[index] === " " && isSolid(index - 1) && isSolid(index + 1));
}

export function plainCaretOf({ anchor, focus }: Selected, host: Element): PlainCaret | undefined {
  const { node, offset } = focus;
  if (!isText(node) || !sameBoundary(anchor, focus)) return undefined;
  const { data } = node;
  const isAtEnd = offset === data.length;
  // A space at the very end may or may not show, and typing after it gives the same either way.
  const followsText = shows(data, offset - 1) || (isAtEnd && data[offset - 1] === " " && shows(data, offset - 2));
  return followsText && (isAtEnd ? !linkAround(node, host) : shows(data, offset)) ? { node, offset } : undefined;
}

/** Where a move or a deletion by one character ends, if that is well inside the same node. */
export function offsetInSameNode(
  { node, offset }: PlainCaret,
  direction: Direction,
  erases: boolean,
): number | undefined {
  const { data } = node;
  const reach = (direction === "forward" ? nextCharacter : erases ? backspaceStart : previousCharacter)(data, offset);
  return reach !== offset && shows(data, reach - 1) && shows(data, reach) ? reach : undefined;
}
