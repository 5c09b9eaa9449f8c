// The caret's position that is nearest to a point, found as Chromium finds it on Linux.

import type { TextControl } from "../../adapters/emulator.js";
import type { CaretPosition, Point } from "../../state/geometry.js";
import { editingHostOf } from "../../tree/elements.js";
import { clamp, type Box } from "../boxes/box.js";
import { unmapPoint } from "../boxes/matrix.js";
import { linesOfField, shownTextOf } from "../page/field-text.js";
import type { Snapshot } from "../page/snapshot.js";
import { pieceAt, positionBeside, positionInPiece } from "./on-line.js";

const isEditable = ({ owner }: Box): boolean => editingHostOf(owner) !== null;

/** The caret stands before or after such a box, and never in it. */
const isOpaque = (box: Box): boolean => box.natural !== undefined || (isEditable(box.parent!) && !isEditable(box));

function inLines(snapshot: Snapshot, box: Box, point: Point): CaretPosition | undefined {
  const lines = box.lines!;
  const at = unmapPoint(snapshot.frameOf(box), point);
  const line = lines.find(({ y, height }) => at.y < y + height) ?? lines.at(-1);
  if (!line) return undefined;
  // Above the first line is its start, and below the last its end.
  const beyond = at.y < line.y ? -1 : Number(at.y >= line.y + line.height);
  const x = beyond ? beyond * (line.isMirrored ? -1e9 : 1e9) : at.x;
  const piece = pieceAt(line, x);
  const isEntered = piece?.kind === "atom" && piece.box.node && !isOpaque(piece.box);
  return isEntered ? descend(snapshot, piece.box, point) : piece && positionInPiece(line, piece, x);
}

function nearestChild(snapshot: Snapshot, box: Box, { x, y }: Point): Box | undefined {
  const shows = (child: Box): boolean => child.height > 0 && child.style.get("visibility") === "visible";
  const children = box.inFlow.filter((child) => shows(child) && (child.node || child.isAnonymous));
  const gap = (child: Box): number => {
    const bounds = snapshot.boundsOf(child);
    if (box.format.name === "blocks" && !box.style.display.startsWith("table-row"))
      return y < bounds.y + bounds.height ? 0 : y - bounds.y - bounds.height + 1;
    return Math.hypot(
      x - clamp(x, bounds.x, bounds.x + bounds.width),
      y - clamp(y, bounds.y, bounds.y + bounds.height),
    );
  };
  return children.reduce<Box | undefined>((best, child) => (best && gap(best) <= gap(child) ? best : child), undefined);
}

function besideBox(snapshot: Snapshot, box: Box, point: Point): CaretPosition {
  const { x, y } = unmapPoint(snapshot.frameOf(box), point);
  return positionBeside(box.node!, y >= box.height || (y >= 0 && x > box.width / 2) ? "after" : "before");
}

function descend(snapshot: Snapshot, box: Box, point: Point): CaretPosition {
  const child = box.lines ? undefined : nearestChild(snapshot, box, point);
  if (child) return child.node && isOpaque(child) ? besideBox(snapshot, child, point) : descend(snapshot, child, point);
  return (box.lines && inLines(snapshot, box, point)) ?? { node: box.owner, offset: 0 };
}

/** The position in or around `box` that is nearest to a point of the viewport. */
export function positionAt(snapshot: Snapshot, box: Box, point: Point): CaretPosition {
  if (box.isTextField) {
    const position = descend(snapshot, linesOfField(box, snapshot.tree), point);
    return { ...position, offset: Math.min(position.offset, shownTextOf(box.owner as TextControl).length) };
  }
  if (box.natural) return besideBox(snapshot, box, point);
  let block = box;
  while (block.isFragmented) block = block.parent!;
  return descend(snapshot, block, point);
}
