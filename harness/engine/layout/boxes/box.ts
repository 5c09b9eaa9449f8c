import type { Point } from "../../state/geometry.js";
import type { BoxStyle, Sides } from "./box-style.js";
import type { Floats } from "./floats.js";
import type { Font } from "../text/font.js";

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The six numbers of CSS's `matrix()`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** The part of an inline box or of a text that is on one line. */
export interface Fragment extends Rect {
  start: number;
  end: number;
  line: LineBox;
}

/** A word, a run of spaces, an atom or a forced break, in its place on a line. */
export interface Piece {
  kind: "word" | "space" | "gap" | "atom" | "newline";
  box: Box;
  x: number;
  width: number;
  /** The part of the box's text. */
  start: number;
  end: number;
}

/** One line of text, as wide as what is on it. */
export interface LineBox extends Rect {
  pieces: Piece[];
  /** Its pieces run from right to left. */
  isMirrored: boolean;
}

/** The narrowest and the widest that some content would like to be. */
export interface Widths {
  min: number;
  max: number;
}

/** The content box that a box's children are laid out in. */
export interface Space {
  width: number;
  /** Undefined if the content decides. */
  height: number | undefined;
  /** What a child's percentage height refers to. */
  percentBase: number | undefined;
  minHeight: number;
  maxHeight: number;
  /** The floats around, as seen from the box's border corner. */
  floats?: Floats;
}

/** One way to arrange children: blocks, lines, flex, grid or table. */
export interface Format {
  readonly name: "blocks" | "lines" | "flex" | "grid" | "table" | "replaced" | "turned";
  widths(box: Box): Widths;
  /** Places the children, and gives the height that they take. */
  arrange(box: Box, space: Space): number;
}

/** The size of an image or a control that its style does not set. */
export interface NaturalSize {
  width?: number;
  height?: number;
  ratio?: number;
  /** Where the baseline is, if not at the bottom of the margin. */
  baseline?: "text" | "bottom";
  /** A native check box ignores `padding`. */
  isUnpadded?: boolean;
}

/** What is known of a block's margins in a containing block of one size. */
export interface Collapsing {
  width: number | undefined;
  height: number | undefined;
  collapsesThrough?: boolean;
  /** The largest and the most negative of the margins that touch a side from within. */
  top?: [number, number];
  bottom?: [number, number];
}

export const NO_SIDES: Sides<number> = { top: 0, right: 0, bottom: 0, left: 0 };

export type BoxKind = "block" | "atom" | "inline" | "text" | "break";

export class Box {
  parent: Box | undefined;
  children: Box[] = [];
  /** The absolute and fixed boxes anywhere inside. */
  outOfFlow: Box[] = [];
  /** The element or text that the box is for. Anonymous boxes and pseudo-elements have none. */
  node: Element | Text | undefined;
  text = "";
  /** The `white-space` of a text. */
  whiteSpace = "normal";
  natural: NaturalSize | undefined;
  overflowX = "visible";
  overflowY = "visible";
  isAnonymous = false;
  /** An input or a textarea that shows a text which can be edited. */
  isTextField = false;
  /** Its margins and floats stay inside it. */
  isFlowRoot = false;
  /** Without a width, it is as wide as its content. */
  shrinks = false;
  isTopLayer = false;
  /** An inline box that holds both blocks and text. It is laid out as one block, which only resembles it. */
  isSplitInline = false;
  /** The size of something in it is a guess: an image, or text or a control in a font that is not known. */
  isEstimated = false;
  /** It holds floats that reach beyond it. */
  spillsFloats = false;

  /** The border box, from the corner of the parent's, or of the containing block's if it is out of flow. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  margin = NO_SIDES;
  padding = NO_SIDES;
  border = NO_SIDES;
  /** How far the children are moved down, as in a button or a table cell. */
  contentShift = 0;
  firstBaseline: number | undefined;
  lastBaseline: number | undefined;
  fragments: Fragment[] = [];
  /** Only a box in the format `lines` has these. */
  lines: LineBox[] | undefined;
  /** Where a box that is out of flow would have been, from its parent's corner. */
  staticX = 0;
  staticY = 0;
  /** The way from its coordinates to its parent's, if its lines run across the parent's. */
  turn: Matrix | undefined;
  /** The containing block of a grid item, from its parent's corner. */
  area: Rect | undefined;
  /** The tracks of a grid, from its content corner. */
  tracks: Record<"row" | "column", { start: number; end: number }[]> | undefined;

  // A box is built anew when anything in it changes, so these never go stale.
  widths: Widths | undefined;
  arranged: { space: Space; origin: string; height: number } | undefined;
  heights: Map<string, number> | undefined;
  collapsing: Collapsing | undefined;

  readonly kind: BoxKind;
  readonly style: BoxStyle;
  readonly format: Format;
  readonly font: Font;
  /** The element that a pointer on this box hits. */
  readonly owner: Element;

  constructor(kind: BoxKind, style: BoxStyle, format: Format, font: Font, owner: Element) {
    this.kind = kind;
    this.style = style;
    this.format = format;
    this.font = font;
    this.owner = owner;
  }

  adopt(children: Box[]): this {
    this.children = children;
    for (const child of children) {
      child.parent = this;
      if (child.style.isOutOfFlow) this.outOfFlow.push(child);
      for (const inner of child.outOfFlow) this.outOfFlow.push(inner);
      this.isEstimated ||= child.isEstimated;
      this.spillsFloats ||= !this.isFlowRoot && (child.spillsFloats || child.isFloating);
    }
    return this;
  }

  get isFloating(): boolean {
    return this.style.float !== undefined && !this.parent?.hasItems;
  }

  get hasItems(): boolean {
    return this.format.name === "flex" || this.format.name === "grid";
  }

  /** Its shape is its `fragments`. */
  get isFragmented(): boolean {
    return this.kind !== "block" && this.kind !== "atom";
  }

  get scrolls(): boolean {
    return this.overflowX !== "visible" && this.overflowX !== "clip";
  }

  /** It has scroll offsets. Those of an input move its text, whatever its `overflow`. */
  get isScroller(): boolean {
    return this.scrolls || this.isTextField;
  }

  get inFlow(): Box[] {
    return this.outOfFlow.length ? this.children.filter((child) => !child.style.isOutOfFlow) : this.children;
  }

  get contentX(): number {
    return this.border.left + this.padding.left;
  }

  get contentY(): number {
    return this.border.top + this.padding.top;
  }

  /** Border and padding, left and right together. */
  get frameWidth(): number {
    return this.contentX + this.padding.right + this.border.right;
  }

  get frameHeight(): number {
    return this.contentY + this.padding.bottom + this.border.bottom;
  }

  get outerWidth(): number {
    return this.margin.left + this.width + this.margin.right;
  }

  get outerHeight(): number {
    return this.margin.top + this.height + this.margin.bottom;
  }

  get borderBox(): Rect {
    return this.isFragmented ? unionOf(this.fragments) : { x: 0, y: 0, width: this.width, height: this.height };
  }

  get paddingBox(): Rect {
    return inset(this.borderBox, this.border);
  }

  get contentBox(): Rect {
    return inset(this.paddingBox, this.padding);
  }
}

export const inset = (rect: Rect, by: Sides<number>): Rect => ({
  x: rect.x + by.left,
  y: rect.y + by.top,
  width: rect.width - by.left - by.right,
  height: rect.height - by.top - by.bottom,
});

export const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;

export function unionOf(rects: Rect[]): Rect {
  if (!rects.length) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The union of the rectangles that have an area, or else the first. */
export function boundsOfRects(rects: Rect[]): Rect {
  if (rects.length === 1) return rects[0];
  const drawn = rects.filter(({ width, height }) => width > 0 && height > 0);
  return unionOf(drawn.length ? drawn : rects.slice(0, 1));
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** Where the two limits disagree, `low` wins, as in CSS. */
export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));
