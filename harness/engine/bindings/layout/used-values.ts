// The values of `getComputedStyle` that take a layout to find.

import type { Sides } from "../../layout/boxes/box-style.js";
import type { Box } from "../../layout/boxes/box.js";
import { matrixOf, originOf, positionIn } from "../../layout/boxes/matrix.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import { containerOf, relativeOffset } from "../../layout/page/positioned.js";
import type { ComputedStyle } from "../../style/index.js";
import { serializeNumber } from "../../style/syntax/serialize.js";
import { flatClosest } from "../../tree/flat-tree.js";
import type { UsedValues } from "../css/computed-style.js";
import { snapped } from "./rects.js";

const px = (value: number): string => `${serializeNumber(snapped(value))}px`;

type Used = (box: Box) => string | undefined;

function usedInset(box: Box, side: keyof Sides<number>): string | undefined {
  if (box.style.position === "relative") {
    const { x, y } = relativeOffset(box);
    return px({ top: y, right: -x, bottom: -y, left: x }[side]);
  }
  if (!box.style.isOutOfFlow) return undefined;
  const area = containerOf(box)!.paddingBox;
  const [left, top] = [box.x - box.margin.left - area.x, box.y - box.margin.top - area.y];
  return px(
    { top, right: area.width - left - box.outerWidth, bottom: area.height - top - box.outerHeight, left }[side],
  );
}

/** A block's `auto` margins are the room that it leaves at its sides. */
function usedMargin(box: Box, side: keyof Sides<number>): number {
  const { parent, style } = box;
  const isInBlocks = parent?.format.name === "blocks" && !style.isOutOfFlow;
  if (!isInBlocks || style.margin[side] !== "auto" || side === "top" || side === "bottom") return box.margin[side];
  const before = box.x - parent.contentX;
  return side === "left" ? before : parent.contentBox.width - before - box.width;
}

const usedSize = (box: Box, side: "width" | "height"): string | undefined =>
  box.isFragmented ? undefined : px((box.style.isBorderBox ? box.borderBox : box.contentBox)[side]);

/** A grid's tracks in pixels, by which scripts count the columns that `auto-fill` has made. */
function usedTracks(box: Box, axis: "row" | "column"): string | undefined {
  const tracks = box.tracks?.[axis];
  return tracks?.length ? tracks.map(({ start, end }) => px(Math.abs(end - start))).join(" ") : undefined;
}

const pointIn = ({ x, y }: { x: number; y: number }): string => `${px(x)} ${px(y)}`;

/** Undefined if the computed value is already the answer. */
function usedValue(name: string, style: ComputedStyle): Used | undefined {
  const computed = style.get(name);
  switch (name) {
    case "width":
    case "height":
      return (box) => usedSize(box, name);
    case "transform-origin":
      return (box) => pointIn(originOf(box));
    case "perspective-origin":
      return (box) => pointIn(positionIn(box, computed));
    case "transform":
      return computed === "none"
        ? undefined
        : (box) => `matrix(${matrixOf(computed, box.borderBox).map(serializeNumber).join(", ")})`;
    case "grid-template-columns":
    case "grid-template-rows":
      return style.get("display").endsWith("grid")
        ? (box) => usedTracks(box, name.endsWith("rows") ? "row" : "column")
        : undefined;
  }
  const [, kind, side] = /^(?:(margin|padding)-)?(top|right|bottom|left)$/.exec(name) ?? [];
  if (!side || /^-?[\d.]+px$/.test(computed) || (!kind && style.get("position") === "static")) return undefined;
  const at = side as keyof Sides<number>;
  return (box) => (kind ? px(kind === "margin" ? usedMargin(box, at) : box.padding[at]) : usedInset(box, at));
}

/** The boxes of an element's `::before` and `::after`, among those that `box` holds. */
function generatedIn(box: Box, element: Element): Box[] {
  const isGenerated = (child: Box): boolean => child.owner === element && !child.node && child.kind !== "text";
  return box.children.flatMap((child) =>
    child.isAnonymous ? generatedIn(child, element) : isGenerated(child) ? child : [],
  );
}

export function usedValuesOf(page: PageLayout): UsedValues {
  function measurePseudo(element: Element, pseudo: string, used: Used): string | undefined {
    if ((pseudo !== "before" && pseudo !== "after") || !page.styles.pseudoStyleOf(element, pseudo)) return undefined;
    const holder = flatClosest(element, (each) => page.styles.styleOf(each).get("display") !== "contents")!;
    const box = page.measure(holder, (around) => generatedIn(around, element).at(pseudo === "before" ? 0 : -1));
    return box && used(box);
  }
  return {
    beforeReading: () => page.reviewMotion(),
    of(element, pseudo, longhand, style) {
      const hasBox = style.rendered && element.ownerDocument === page.document && style.get("display") !== "contents";
      const used = hasBox ? usedValue(longhand, style) : undefined;
      return used && (pseudo ? measurePseudo(element, pseudo, used) : page.measure(element, used));
    },
  };
}
