// The values of `getComputedStyle` that take a layout to find.

import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { pixelsOf, type Sides } from "../../layout/boxes/box-style.js";
import type { Box } from "../../layout/boxes/box.js";
import { matrixOf, originOf, positionIn } from "../../layout/boxes/matrix.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import { blockAround, containerOf } from "../../layout/page/positioned.js";
import type { Snapshot } from "../../layout/page/snapshot.js";
import { Font } from "../../layout/text/font.js";
import type { FontMeasurer } from "../../style/cascade/computed-style.js";
import type { ComputedStyle } from "../../style/index.js";
import { serializeNumber } from "../../style/syntax/serialize.js";
import { flatClosest } from "../../tree/flat-tree.js";
import type { UsedValues } from "../css/computed-style.js";
import { snapped } from "./rects.js";

const px = (value: number): string => `${serializeNumber(snapped(value))}px`;

type Used = (box: Box, snapshot: Snapshot) => string | undefined;

type Side = keyof Sides<number>;

const OPPOSITE = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;
const axisOf = (side: Side): "width" | "height" => (side === "left" || side === "right" ? "width" : "height");

/** From a side of a positioned box's containing block to that side of its border. */
function distanceOf(box: Box, side: Side): number {
  const area = containerOf(box)!.paddingBox;
  const [left, top] = [box.x - area.x, box.y - area.y];
  return { top, right: area.width - left - box.width, bottom: area.height - top - box.height, left }[side];
}

function usedInset(box: Box, side: Side, snapshot: Snapshot): string | undefined {
  const { position, isOutOfFlow, inset } = box.style;
  const scroller = position === "sticky" ? (snapshot.scrollersOf(box)[0] ?? snapshot.viewport) : undefined;
  const area = isOutOfFlow ? containerOf(box)!.paddingBox : (scroller ?? blockAround(box)).contentBox;
  const given = pixelsOf(inset[side], area[axisOf(side)]);
  if (given !== undefined) return px(given);
  if (isOutOfFlow) return px(distanceOf(box, side) - box.margin[side]);
  return scroller ? undefined : px(-(pixelsOf(inset[OPPOSITE[side]], area[axisOf(side)]) ?? 0));
}

/** `auto` margins are the room that a box leaves between its insets, or that a block leaves at its sides. */
function usedMargin(box: Box, side: Side): number {
  const { parent, style } = box;
  if (style.margin[side] !== "auto") return box.margin[side];
  if (style.isOutOfFlow) {
    const inset = pixelsOf(style.inset[side], containerOf(box)!.paddingBox[axisOf(side)]);
    return inset === undefined ? 0 : distanceOf(box, side) - inset;
  }
  if (parent?.format.name !== "blocks" || axisOf(side) === "height") return box.margin[side];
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

const HAS_DEPTH = /(rotate[XY]|translateZ|perspective)\((?!0(deg|px))|(rotate|matrix)3d/;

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
      if (HAS_DEPTH.test(computed)) warnUnmodelled("3D transforms", "getComputedStyle() gives a flattened matrix()");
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
  const at = side as Side;
  return (box, snapshot) =>
    kind ? px(kind === "margin" ? usedMargin(box, at) : box.padding[at]) : usedInset(box, at, snapshot);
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
    return page.measure(holder, (around, snapshot) => {
      const box = generatedIn(around, element).at(pseudo === "before" ? 0 : -1);
      return box && used(snapshot.settle(box), snapshot);
    });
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

export const measureFont: FontMeasurer = (style, unit) => {
  if (unit !== "ch" && unit !== "ex" && unit !== "lh") return undefined;
  const font = new Font({
    family: style.get("font-family"),
    size: style.fontSize,
    weight: Number(style.get("font-weight")),
  });
  return unit === "ch" ? font.widthOf("0") : unit === "ex" ? font.xHeight : font.lineHeight;
};
