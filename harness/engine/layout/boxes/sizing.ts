// How wide and how high a box is. Every size here is that of a border box unless it says otherwise.

import { pixelsOf, sides, type Size } from "./box-style.js";
import { clamp, type Box, type Space, type Widths } from "./box.js";
import type { Floats } from "./floats.js";

/** The size of a containing block. A side that depends on its content is undefined. */
export interface Container {
  width: number | undefined;
  height: number | undefined;
}

export const containerOf = (space: Space): Container => ({ width: space.width, height: space.percentBase });

export const UNKNOWN: Container = { width: undefined, height: undefined };

/** Sets the box's margins and padding. An `auto` margin counts as 0. */
export function resolveEdges(box: Box, base = 0): void {
  const { margin, padding } = box.style;
  box.margin = sides((side) => pixelsOf(margin[side], base) ?? 0);
  box.padding = sides((side) => (box.natural?.isUnpadded ? 0 : Math.max(0, pixelsOf(padding[side], base) ?? 0)));
}

/** Runs `measure` with the edges that the box has where percentages count as 0, and leaves the box as it was. */
function withoutPercentages<T>(box: Box, measure: () => T): T {
  const { margin, padding } = box;
  resolveEdges(box);
  const result = measure();
  box.margin = margin;
  box.padding = padding;
  return result;
}

export const ratioOf = (box: Box): number | undefined =>
  box.style.get("aspect-ratio").includes("auto")
    ? (box.natural?.ratio ?? box.style.ratio)
    : (box.style.ratio ?? box.natural?.ratio);

const ratioIncludesFrame = (box: Box): boolean => box.style.isBorderBox && box.style.ratio !== undefined;

export const widthByRatio = (box: Box, height: number, ratio: number): number =>
  ratioIncludesFrame(box) ? height * ratio : (height - box.frameHeight) * ratio + box.frameWidth;

const heightByRatio = (box: Box, width: number, ratio: number): number =>
  ratioIncludesFrame(box) ? width / ratio : (width - box.frameWidth) / ratio + box.frameHeight;

/** The widths of the content box that the content alone asks for. */
export function contentWidths(box: Box): Widths {
  if (box.widths) return box.widths;
  const isContained = /size|strict/.test(box.style.get("contain") + box.style.get("container-type"));
  const natural = isContained ? 0 : box.natural?.width;
  return (box.widths = natural === undefined ? box.format.widths(box) : { min: natural, max: natural });
}

function borderSize(box: Box, pixels: number | undefined, frame: number): number | undefined {
  if (pixels === undefined) return undefined;
  return box.style.isBorderBox ? Math.max(pixels, frame) : Math.max(pixels, 0) + frame;
}

/** `available` is the room for the border box. Undefined for `auto` and `none`. */
export function widthFrom(box: Box, size: Size, base: number | undefined, available: number): number | undefined {
  if (typeof size !== "string") return borderSize(box, pixelsOf(size, base), box.frameWidth);
  if (size === "stretch") return base === undefined ? undefined : available;
  if (!size.endsWith("-content")) return undefined;
  const { min, max } = contentWidths(box);
  return (
    box.frameWidth +
    (size === "min-content" ? min : size === "max-content" ? max : clamp(available - box.frameWidth, min, max))
  );
}

export function heightFrom(box: Box, size: Size, base: number | undefined): number | undefined {
  if (size === "stretch" && base !== undefined) return base - box.margin.top - box.margin.bottom;
  return borderSize(box, pixelsOf(size, base), box.frameHeight);
}

export function heightLimits(box: Box, base: number | undefined): Widths {
  const min = heightFrom(box, box.style.minHeight, base) ?? box.frameHeight;
  return { min, max: heightFrom(box, box.style.maxHeight, base) ?? Infinity };
}

export function specifiedHeight(box: Box, base: number | undefined): number | undefined {
  const height = heightFrom(box, box.style.height, base);
  if (height === undefined) return undefined;
  const { min, max } = heightLimits(box, base);
  return clamp(height, min, max);
}

/** The width of a box without one of its own. `fills` is for a box that takes all the room it gets. */
export function automaticWidth(box: Box, container: Container, available: number, fills: boolean): number {
  const ratio = ratioOf(box);
  const height = ratio && specifiedHeight(box, container.height);
  if (ratio && height !== undefined) {
    const grows = !box.natural && !box.scrolls && box.style.minWidth === "auto";
    return Math.max(widthByRatio(box, height, ratio), grows ? contentWidths(box).min + box.frameWidth : 0);
  }
  const hasOnlyRatio = box.natural && box.natural.width === undefined && container.width !== undefined;
  const width = fills || hasOnlyRatio ? available : widthFrom(box, "fit-content", container.width, available)!;
  if (!ratio) return width;
  const { min, max } = heightLimits(box, container.height);
  return clamp(width, widthByRatio(box, min, ratio), widthByRatio(box, max, ratio));
}

export function usedWidth(
  box: Box,
  container: Container,
  available: number,
  fills: boolean,
  size = box.style.width,
): number {
  const { style } = box;
  const from = (value: Size): number | undefined => widthFrom(box, value, container.width, available);
  const width = from(size) ?? automaticWidth(box, container, available, fills);
  const floor = box.frameWidth + (box.format.name === "table" ? contentWidths(box).min : 0);
  return Math.max(floor, clamp(width, from(style.minWidth) ?? 0, from(style.maxWidth) ?? Infinity));
}

/** The content height that a box's style sets outright, which its children's percentages know before any layout. */
function fixedHeightOf(box: Box | undefined): number | undefined {
  if (!box) return undefined;
  if (box.isAnonymous || box.isFragmented) return fixedHeightOf(box.parent);
  if (typeof box.style.height !== "number" || box.format.name === "grid") return undefined;
  return withoutPercentages(box, () => specifiedHeight(box, undefined)! - box.frameHeight);
}

/** The widths that a box, with its margins, asks of its parent. */
export function contributionOf(box: Box, width = box.style.width): Widths {
  return withoutPercentages(box, () => {
    const { maxWidth } = box.style;
    const margins = box.margin.left + box.margin.right;
    const isCompressible = box.natural && (typeof width === "function" || typeof maxWidth === "function");
    const container = ratioOf(box) ? { width: undefined, height: fixedHeightOf(box.parent) } : UNKNOWN;
    const min = isCompressible ? box.frameWidth : usedWidth(box, container, 0, false, width);
    return { min: min + margins, max: usedWidth(box, container, Infinity, false, width) + margins };
  });
}

function dependsOnHeight(box: Box): boolean {
  const isRelative = (size: Size): boolean => typeof size === "function" || size === "stretch";
  const refers = (child: Box): boolean =>
    child.isAnonymous || child.kind === "inline"
      ? child.children.some(refers)
      : isRelative(child.style.height) || isRelative(child.style.minHeight) || isRelative(child.style.maxHeight);
  return (box.format.name !== "blocks" && box.format.name !== "lines") || box.children.some(refers);
}

/** Lays the children out, unless they already are for the same space. */
function arrange(box: Box, space: Space): number {
  const last = box.arranged?.space;
  const origin = `${box.contentX} ${box.contentY}`;
  if (last && !last.floats && !space.floats && last.width === space.width && box.arranged!.origin === origin) {
    const isSame =
      last.height === space.height &&
      last.percentBase === space.percentBase &&
      last.minHeight === space.minHeight &&
      last.maxHeight === space.maxHeight;
    if (isSame || !dependsOnHeight(box)) return Object.assign(box.arranged!, { space }).height;
  }
  box.firstBaseline = box.lastBaseline = undefined;
  const height = box.format.arrange(box, space);
  box.arranged = { space, origin, height };
  return height;
}

/** The height that the content of a box of this width asks for, whatever the box's own `height` and its limits. */
export function contentHeight(box: Box, width: number): number {
  const key = `${width} ${box.frameWidth}`;
  let height = (box.heights ??= new Map()).get(key);
  if (height === undefined) {
    const ratio = ratioOf(box);
    const space = {
      width: Math.max(0, width - box.frameWidth),
      height: undefined,
      percentBase: ratio && !box.hasItems ? heightByRatio(box, width, ratio) - box.frameHeight : undefined,
      minHeight: 0,
      maxHeight: Infinity,
    };
    height = box.natural?.height ?? arrange(box, space);
    if (ratio)
      height = Math.max(heightByRatio(box, width, ratio) - box.frameHeight, box.natural || box.scrolls ? 0 : height);
    box.heights.set(key, height);
  }
  return height;
}

/** Content that does not fit stretches a box beyond its ratio, unless the box is told otherwise. */
function heightWithRatio(box: Box, width: number, ratio: number): number {
  const grows = box.style.height === "auto" && box.style.minHeight === "auto";
  return grows ? contentHeight(box, width) + box.frameHeight : heightByRatio(box, width, ratio);
}

interface ImposedSize {
  /** A height that the parent has settled. */
  height?: number;
  /** That height came from the content, so percentages cannot refer to it. */
  isIndefinite?: boolean;
  floats?: Floats;
}

function shiftOf(box: Box, room: number): number {
  if (box.format.name !== "blocks") return 0;
  const alignment = box.owner.localName === "button" && box.node ? "center" : box.style.get("align-content");
  return Math.max(0, room) * (alignment.endsWith("center") ? 0.5 : alignment.endsWith("end") ? 1 : 0);
}

/** Gives a box, whose edges are resolved, its size, and lays out what is in it. */
export function layOut(box: Box, width: number, container: Container, imposed: ImposedSize = {}): void {
  const frame = box.frameHeight;
  const { min, max } = heightLimits(box, container.height);
  const ratio = ratioOf(box);
  const settled = imposed.height ?? specifiedHeight(box, container.height);
  const natural = box.natural?.height === undefined ? undefined : box.natural.height + frame;
  const preferred = ratio && settled === undefined ? heightWithRatio(box, width, ratio) : natural;
  const height = settled ?? (preferred === undefined ? undefined : clamp(preferred, min, max));
  const inner = height === undefined ? undefined : Math.max(0, height - frame);
  // Percentages go by the ratio, even where content has stretched the box beyond it.
  const base =
    ratio && settled === undefined && !box.hasItems ? clamp(heightByRatio(box, width, ratio), min, max) - frame : inner;
  const percentBase =
    box.isAnonymous && !box.parent?.hasItems ? container.height : imposed.isIndefinite ? undefined : base;
  const space = {
    width: Math.max(0, width - box.frameWidth),
    height: inner,
    percentBase,
    minHeight: min - frame,
    maxHeight: max - frame,
    floats: imposed.floats,
  };

  const content = arrange(box, space) + frame;

  box.width = width;
  if (box.format.name === "table") box.height = Math.max(content, height ?? min);
  else box.height = height ?? clamp(content, min, max);
  box.contentShift = shiftOf(box, box.height - content);
}

/** Lays out a box that is as wide as its content: a float, or an inline block. */
export function layOutShrunk(box: Box, container: Container & { width: number }): void {
  resolveEdges(box, container.width);
  layOut(box, usedWidth(box, container, container.width - box.margin.left - box.margin.right, false), container);
}

/** A child's baseline, from the top of its parent. */
export function baselineIn(child: Box, which: "firstBaseline" | "lastBaseline"): number | undefined {
  const baseline = child[which];
  return baseline === undefined ? undefined : child.y + child.contentShift + baseline;
}
