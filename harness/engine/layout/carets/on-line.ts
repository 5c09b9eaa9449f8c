// Between places in the DOM and places along one line.

import type { CaretPosition } from "../../state/geometry.js";
import { childrenOf } from "../../tree/nodes.js";
import type { Box, LineBox, Piece } from "../boxes/box.js";
import { widthOfPart } from "../formats/inline-items.js";

function xInPiece({ kind, box, x, width, start, end }: Piece, offset: number, isMirrored: boolean): number {
  const before = offset <= start ? 0 : offset >= end || kind === "gap" ? width : widthOfPart(box, start, offset);
  return x + (isMirrored ? width - before : before);
}

/** Where an offset of a text is on a line that shows some of that text. */
export function xOnLine({ pieces, isMirrored }: LineBox, text: Box, offset: number): number {
  const own = pieces.filter(({ box }) => box === text);
  return xInPiece(own.findLast(({ start }) => start <= offset) ?? own[0], offset, isMirrored);
}

/** The pieces that a caret can stand beside. Generated content has no place in the DOM. */
export const reachablePieces = ({ pieces }: LineBox): Piece[] => pieces.filter(({ box }) => box.node);

export function positionBeside(node: Node, side: "before" | "after"): CaretPosition {
  const parent = node.parentNode!;
  return { node: parent, offset: childrenOf(parent).indexOf(node as ChildNode) + Number(side === "after") };
}

export function edgeOfPiece({ box, start, end }: Piece, side: "before" | "after"): CaretPosition {
  if (box.kind !== "text") return positionBeside(box.node!, side);
  return { node: box.node!, offset: side === "before" ? start : end };
}

/** The offsets in a piece of text at which a caret can stand. */
function stopsIn({ kind, box, start, end }: Piece): number[] {
  const text = box.text.slice(start, end);
  if (kind === "gap") return [start, start + 1];
  if (!/[^\0-\u02ff]/.test(text)) return Array.from({ length: text.length + 1 }, (_, index) => start + index);
  return [...Array.from(new Intl.Segmenter("en-US").segment(text), ({ index }) => start + index), end];
}

/** The piece at `x`, or else the nearest. A forced break counts only on a line that has nothing else. */
export function pieceAt(line: LineBox, x: number): Piece | undefined {
  const all = reachablePieces(line);
  const pieces = all.length > 1 ? all.filter(({ kind }) => kind !== "newline") : all;
  const reaches = (piece: Piece): boolean => (line.isMirrored ? x >= piece.x : x < piece.x + piece.width);
  return pieces.find(reaches) ?? pieces.at(-1);
}

export function positionInPiece(line: LineBox, piece: Piece, x: number): CaretPosition {
  if (piece.kind === "newline") return edgeOfPiece(piece, "before");
  if (piece.kind === "atom") {
    const isAfter = x > piece.x + piece.width / 2 !== line.isMirrored;
    return { ...edgeOfPiece(piece, isAfter ? "after" : "before"), isUpstream: isAfter };
  }
  const gap = (offset: number): number => Math.abs(xInPiece(piece, offset, line.isMirrored) - x);
  const offset = stopsIn(piece).reduce((best, stop) => (gap(stop) < gap(best) ? stop : best));
  return { node: piece.box.node!, offset, isUpstream: offset > piece.start };
}
