// Blocks, one below the other. This is ours and not Taffy's because it shares floats and margins with lines of text.

import { physicalSide } from "../boxes/box-style.js";
import type { Box, Format, Space } from "../boxes/box.js";
import { Floats } from "../boxes/floats.js";
import {
  baselineIn,
  containerOf,
  contributionOf,
  layOut,
  layOutShrunk,
  usedWidth,
  type Container,
} from "../boxes/sizing.js";
import { selfAlignment } from "./item-styles.js";
import { addMargins, clears, collapsesThrough, Margins, opensAtTop } from "./margins.js";

export const clearedSide = (box: Box): string =>
  physicalSide(box.style.get("clear"), box.style.rtl) ?? box.style.get("clear");

/** How much of the spare room `justify-self` puts before a block. Undefined if the block fills its parent. */
function justifiedShare(child: Box): number | undefined {
  const keyword = child.isAnonymous ? "normal" : selfAlignment(child, "justify");
  if (keyword === "center") return 0.5;
  const side = physicalSide(keyword, child.style.rtl);
  return side && Number(side === "right");
}

/** Sets `x` of a block between two edges. */
function align(child: Box, left: number, right: number, rtl: boolean): void {
  const { margin } = child.style;
  const room = right - left - child.outerWidth;
  const [isLeftFree, isRightFree] = [margin.left === "auto", margin.right === "auto"];
  const isCentred = (isLeftFree && isRightFree) || child.parent?.node?.nodeName === "CENTER";
  const share =
    room < 0
      ? ((isLeftFree || isRightFree ? undefined : justifiedShare(child)) ?? Number(rtl))
      : isCentred
        ? 0.5
        : isLeftFree
          ? 1
          : isRightFree
            ? 0
            : (justifiedShare(child) ?? Number(rtl));
  child.x = left + child.margin.left + room * share;
}

function placeBlock(child: Box, parent: Box, space: Space, floats: Floats | undefined): void {
  const container = containerOf(space);
  const { margin } = child;
  const [left, right] = [parent.contentX, parent.contentX + space.width];
  const fills = !child.shrinks && justifiedShare(child) === undefined;
  const widthIn = (from: number, to: number): number =>
    usedWidth(child, container, to - from - margin.left - margin.right, fills);
  const isBesideFloats = floats !== undefined && floats.bottom("both") > child.y;

  if (child.isFlowRoot && isBesideFloats) {
    // A flow root stands beside floats, or goes down until it can. Its margins may lie under them.
    for (let band = floats.band(child.y, 0, left, right); ; band = floats.band(child.y, 0, left, right)) {
      const edgesOf = (): number[] => [
        band.left > left ? Math.max(left, band.left - margin.left) : left,
        band.right < right ? Math.min(right, band.right + margin.right) : right,
      ];
      let [from, to] = edgesOf();
      layOut(child, widthIn(from, to), container);
      band = floats.band(child.y, child.height, left, right);
      [from, to] = edgesOf();
      layOut(child, widthIn(from, to), container);
      if (band.until === undefined || child.width + margin.left <= Math.min(to, band.right) - from + 0.01)
        return align(child, from, to, parent.style.rtl);
      child.y = band.until;
    }
  }
  child.width = widthIn(left, right);
  align(child, left, right, parent.style.rtl);
  const shares = !child.isFlowRoot && (isBesideFloats || child.spillsFloats);
  layOut(child, child.width, container, { floats: shares ? floats?.from(child.x, child.y) : undefined });
}

/** A fieldset's legend sits in its top border. Gives how much taller that makes the border. */
function placeLegend(legend: Box, fieldset: Box, container: Container & { width: number }): number {
  layOutShrunk(legend, container);
  legend.x = fieldset.contentX + legend.margin.left;
  legend.y = Math.max(0, (fieldset.border.top - legend.height) / 2);
  return Math.max(0, legend.height + legend.margin.bottom - fieldset.border.top);
}

function arrange(box: Box, space: Space): number {
  const container = { width: space.width, height: space.percentBase };
  const floats = space.floats ?? (box.children.some((child) => child.spillsFloats) ? new Floats() : undefined);
  const legend =
    box.node?.nodeName === "FIELDSET" ? box.inFlow.find((child) => child.node?.nodeName === "LEGEND") : undefined;
  let bottom = box.contentY + (legend ? placeLegend(legend, box, container) : 0);
  let pending = new Margins();
  // The margins at the top of an open box have already moved the box itself.
  let isAtOpenTop = opensAtTop(box);

  for (const child of box.children) {
    if (child === legend) continue;
    if (child.style.isOutOfFlow) {
      child.staticX = box.contentX + (box.style.rtl ? space.width : 0);
      child.staticY = bottom + (isAtOpenTop ? 0 : pending.size);
      continue;
    }
    const isEmpty = collapsesThrough(child, container);
    addMargins(pending, child, "top", container);
    child.y = bottom + (isAtOpenTop ? 0 : pending.size);
    const clearance = floats && clears(child) ? floats.bottom(clearedSide(child)) : -Infinity;
    const isCleared = clearance > child.y;
    if (isCleared) child.y = clearance;
    placeBlock(child, box, space, floats);
    if (!isEmpty || isCleared) {
      bottom = child.y + child.height;
      pending = new Margins();
      isAtOpenTop = false;
    }
    // The margins inside a box that a limit has made taller or shorter no longer reach its edge.
    if (Math.abs(child.height - child.frameHeight - child.arranged!.height) > 0.01) pending.add(child.margin.bottom);
    else addMargins(pending, child, "bottom", container);
    box.firstBaseline ??= baselineIn(child, "firstBaseline");
    box.lastBaseline =
      (child.scrolls ? child.y + child.height + child.margin.bottom : baselineIn(child, "lastBaseline")) ??
      box.lastBaseline;
  }

  const keepsMargins = box.isFlowRoot || box.frameHeight > box.contentY;
  if (keepsMargins && !isAtOpenTop) bottom += pending.size;
  if (box.isFlowRoot && floats) bottom = Math.max(bottom, floats.bottom("both"));
  return Math.max(0, bottom - box.contentY);
}

export const blocks: Format = {
  name: "blocks",

  widths(box) {
    const widths = { min: 0, max: 0 };
    let floated = 0;
    for (const child of box.inFlow) {
      const { min, max } = contributionOf(child);
      widths.min = Math.max(widths.min, min);
      widths.max = Math.max(widths.max, max + (child.isFlowRoot && !clears(child) ? floated : 0));
      floated = child.isAnonymous && child.spillsFloats ? max : 0;
    }
    return widths;
  },

  arrange,
};
