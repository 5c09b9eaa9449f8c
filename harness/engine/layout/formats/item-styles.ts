// Flex and grid containers and their items, in Taffy's terms.

import type { Dimension } from "taffy-layout/wasm";
import { pixelsOf, sides, sizeOf, type Size } from "../boxes/box-style.js";
import { clamp, type Box } from "../boxes/box.js";
import { contentHeight, heightFrom, ratioOf, usedWidth, widthFrom, type Container } from "../boxes/sizing.js";
import { taffy, type TaffyStyle } from "./taffy.js";
import { gridContainerStyle, gridItemStyle } from "./grid-syntax.js";

export const isColumn = (box: Box): boolean =>
  box.format.name === "flex" && box.style.get("flex-direction").startsWith("column");

export const isPercentage = (length: (base: number) => number): boolean =>
  length(0) === 0 && Math.abs(length(1e5) - length(100) * 1e3) < 0.01;

export const gapOf = (box: Box, axis: "row" | "column", base: number | undefined): number =>
  pixelsOf(sizeOf(box.style.get(`${axis}-gap`)), base) ?? 0;

/** The member of one of Taffy's enums for a CSS keyword: `space-between` is `SpaceBetween`. */
function member<T>(choices: Record<string, T | string>, keyword: string): T | undefined {
  const plain = keyword
    .replace(/^(unsafe|first|last|legacy) /, "")
    .replace("left", "start")
    .replace("right", "end");
  return choices[plain.replace(/(?:^|[- ])(\w)/g, (_, letter: string) => letter.toUpperCase())] as T | undefined;
}

export function selfAlignment(item: Box, axis: "align" | "justify"): string {
  const own = item.style.get(`${axis}-self`);
  return own === "auto" ? item.parent!.style.get(`${axis}-items`) : own;
}

export function containerStyle(box: Box, size: Container): TaffyStyle {
  const { AlignContent, Direction, Display, FlexDirection, FlexWrap, JustifyContent } = taffy();
  const { style } = box;
  const common = {
    direction: style.rtl ? Direction.Rtl : Direction.Ltr,
    gap: { width: gapOf(box, "column", size.width), height: gapOf(box, "row", size.height) },
    alignContent: member(AlignContent, style.get("align-content")),
    justifyContent: member(JustifyContent, style.get("justify-content")),
  };
  if (box.format.name === "grid") return { ...common, display: Display.Grid, ...gridContainerStyle(style, size) };
  return {
    ...common,
    display: Display.Flex,
    flexDirection: member(FlexDirection, style.get("flex-direction")) ?? FlexDirection.Row,
    flexWrap: member(FlexWrap, style.get("flex-wrap")) ?? FlexWrap.NoWrap,
  };
}

function alignmentOf(item: Box, axis: "align" | "justify"): TaffyStyle["alignSelf"] {
  const { AlignSelf } = taffy();
  const keyword = selfAlignment(item, axis);
  const inGrid = item.parent!.format.name === "grid";
  const size = axis === "justify" || isColumn(item.parent!) ? item.style.width : item.style.height;
  const isImage = item.natural !== undefined && ratioOf(item) !== undefined;
  const followsOtherSide = ratioOf(item) !== undefined && (axis === "align" || typeof item.style.height === "number");
  const keepsRatio = inGrid && keyword === "normal" && (isImage || followsOtherSide);
  const [before, after] = axis === "justify" ? (["left", "right"] as const) : (["top", "bottom"] as const);
  // An item with an `auto` margin overflows at its end, however it is aligned.
  if (inGrid && (item.style.margin[before] === "auto" || item.style.margin[after] === "auto")) return AlignSelf.Start;
  const stretches = keyword === "normal" || keyword === "stretch";
  // Taffy sees an item as a leaf, which has no baseline. Those are lined up afterwards.
  if (keyword.endsWith("baseline") || keepsRatio || (stretches && size !== "auto")) return AlignSelf.FlexStart;
  return member(AlignSelf, keyword) ?? AlignSelf.Stretch;
}

/** Taffy sizes tracks by an item's size without its limits. */
function limited({ size, minSize, maxSize }: TaffyStyle, side: "width" | "height"): Dimension {
  const [value, min, max] = [size![side], minSize![side], maxSize![side]];
  return typeof value === "number"
    ? clamp(value, typeof min === "number" ? min : 0, typeof max === "number" ? max : Infinity)
    : value;
}

/** True for an item of a grid or a column that is stretched from side to side. */
export const fillsWidth = (item: Box): boolean =>
  alignmentOf(item, isColumn(item.parent!) ? "align" : "justify") === taffy().AlignSelf.Stretch &&
  item.style.margin.left !== "auto" &&
  item.style.margin.right !== "auto";

const contentBasis = (item: Box, size: Container, available: number): number =>
  contentHeight(item, usedWidth(item, size, available, fillsWidth(item))) + item.frameHeight;

/** `size` is the item's containing block, as far as it is known. The item's edges are resolved. */
export function itemStyle(item: Box, size: Container): TaffyStyle {
  const { BoxSizing, Overflow } = taffy();
  const { style } = item;
  const inGrid = item.parent!.format.name === "grid";
  const available = (size.width ?? Infinity) - item.margin.left - item.margin.right;

  // In a grid, percentages refer to the item's area, which only Taffy knows.
  const percentage = (value: Size): `${number}%` | undefined =>
    inGrid && typeof value === "function" && isPercentage(value) ? `${value(100)}%` : undefined;
  const inOwnTerms = (pixels: number | undefined, frame: number): Dimension =>
    pixels === undefined ? "auto" : pixels - (style.isBorderBox ? 0 : frame);
  const width = (value: Size): Dimension =>
    percentage(value) ?? inOwnTerms(widthFrom(item, value, size.width, available), item.frameWidth);
  const height = (value: Size): Dimension =>
    percentage(value) ?? inOwnTerms(heightFrom(item, value, size.height), item.frameHeight);
  const overflow = item.scrolls ? Overflow.Hidden : Overflow.Visible;
  const isFitted = style.width === "fit-content" && (inGrid || isColumn(item.parent!));

  const common: TaffyStyle = {
    boxSizing: style.isBorderBox ? BoxSizing.BorderBox : BoxSizing.ContentBox,
    size: { width: isFitted ? "auto" : width(style.width), height: height(style.height) },
    minSize: { width: width(style.minWidth), height: height(style.minHeight) },
    maxSize: { width: width(style.maxWidth), height: height(style.maxHeight) },
    margin: sides((side) =>
      style.margin[side] === "auto" ? "auto" : (percentage(style.margin[side]) ?? item.margin[side]),
    ),
    padding: sides((side) => percentage(style.padding[side]) ?? item.padding[side]),
    border: item.border,
    overflow: { x: overflow, y: overflow },
    alignSelf: alignmentOf(item, "align"),
  };
  if (inGrid)
    return {
      ...common,
      size: { width: limited(common, "width"), height: limited(common, "height") },
      justifySelf: alignmentOf(item, "justify"),
      itemIsReplaced: item.natural !== undefined,
      ...gridItemStyle(style),
    };
  const basis = sizeOf(style.get("flex-basis"));
  // A percentage of an unknown size means the content, and not the item's own size as `auto` does.
  const isContent = (base: number | undefined): boolean =>
    basis === "content" || (typeof basis === "function" && base === undefined);
  const flexible = {
    ...common,
    flexGrow: Number(style.get("flex-grow")) || 0,
    flexShrink: Number(style.get("flex-shrink")) || 0,
  };
  if (!isColumn(item.parent!)) return { ...flexible, flexBasis: width(isContent(size.width) ? "max-content" : basis) };
  // Taffy would size a column by its items' heights without their limits.
  if (size.height === undefined) flexible.size = { ...common.size!, height: limited(common, "height") };
  if ((size.height !== undefined && basis !== "content") || basis === "auto")
    return { ...flexible, flexBasis: height(basis) };

  // A column without a height is as high as its items' bases, where Taffy would go by their heights.
  const content = contentBasis(item, size, available);
  const flexBasis = isContent(size.height) ? inOwnTerms(content, item.frameHeight) : height(basis);
  const least = Math.min(
    content,
    heightFrom(item, style.height, size.height) ?? Infinity,
    heightFrom(item, style.maxHeight, size.height) ?? Infinity,
  );
  const minHeight =
    style.minHeight === "auto" && !item.scrolls ? inOwnTerms(least, item.frameHeight) : common.minSize!.height;
  return {
    ...flexible,
    flexBasis,
    size: { ...common.size!, height: flexBasis },
    minSize: { ...common.minSize!, height: minHeight },
  };
}
