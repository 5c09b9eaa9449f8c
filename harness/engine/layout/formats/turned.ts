// A box whose lines run across those around it, as vertical text does on a horizontal page. Its content is laid out in
// one inner box as if its lines were horizontal, and that box is then turned.

import { isVertical } from "../boxes/box-style.js";
import { clamp, type Box, type Format, type Matrix } from "../boxes/box.js";
import { translated } from "../boxes/matrix.js";
import { contentHeight, contentWidths, layOut, specifiedHeight } from "../boxes/sizing.js";

/** What arranges the content, and so passes to the inner box. */
export const INNER_PROPERTIES = `display flex-direction flex-wrap align-items justify-content justify-items row-gap
  column-gap grid-template-rows grid-template-columns grid-template-areas grid-auto-flow grid-auto-rows
  grid-auto-columns table-layout`.split(/\s+/);

/** Without a size, lines are as long as they like to be, up to the height of the viewport. */
function fittedLength(inner: Box): number {
  const { min, max } = contentWidths(inner);
  return clamp(inner.owner.ownerDocument.defaultView!.innerHeight, min, max);
}

/** From the inner box's coordinates to those of the outer one's content. */
function turnOf({ style, children: [{ width, height }] }: Box): Matrix {
  const own = style.get("writing-mode");
  const mode = isVertical(own) ? own : style.modeAround;
  if (mode === "vertical-lr") return [0, 1, 1, 0, 0, 0];
  const isClockwise = mode.endsWith("rl") === isVertical(own);
  return translated(
    isClockwise ? [0, 1, -1, 0, 0, 0] : [0, -1, 1, 0, 0, 0],
    isClockwise ? 0 : -width,
    isClockwise ? -height : 0,
  );
}

export const turned: Format = {
  name: "turned",

  widths(box) {
    const [inner] = box.children;
    const height = specifiedHeight(box, undefined);
    const width = contentHeight(inner, height === undefined ? fittedLength(inner) : height - box.frameHeight);
    return { min: width, max: width };
  },

  arrange(box, space) {
    const [inner] = box.children;
    const length = space.height ?? clamp(fittedLength(inner), space.minHeight, space.maxHeight);
    layOut(inner, length, { width: length, height: space.width }, { height: space.width });
    Object.assign(inner, { x: box.contentX, y: box.contentY, turn: turnOf(box) });
    return length;
  },
};
