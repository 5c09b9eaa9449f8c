import type { ComputedStyle } from "../../style/index.js";
import { parseLength, resolve, type Length } from "../../style/values/lengths.js";

export interface Sides<T> {
  top: T;
  right: T;
  bottom: T;
  left: T;
}

/** A length, or a keyword such as `auto`, `none` or `fit-content`. */
export type Size = Length | string;

export const sides = <T>(valueOf: (side: keyof Sides<T>) => T): Sides<T> => ({
  top: valueOf("top"),
  right: valueOf("right"),
  bottom: valueOf("bottom"),
  left: valueOf("left"),
});

export const sizeOf = (text: string): Size => parseLength(text) ?? text;

/** Undefined for a keyword, and for a percentage of something that is not known. */
export function pixelsOf(size: Size, base: number | undefined): number | undefined {
  if (typeof size === "number") return size;
  return typeof size === "string" || base === undefined ? undefined : size(base);
}

export const lengthOf = (text: string, base: number): number => resolve(parseLength(text) ?? 0, base);

function ratioOf(text: string): number | undefined {
  const [width, height = 1] = (text.match(/[\d.]+/g) ?? []).map(Number);
  return width && height ? width / height : undefined;
}

const HORIZONTAL = "horizontal-tb";

export const isVertical = (writingMode: string): boolean => writingMode !== HORIZONTAL;

/** The side of the page that each side of a box in vertical lines faces. */
function facingSides(mode: string): Sides<string> {
  const [top, bottom] = mode.endsWith("rl") ? ["right", "left"] : ["left", "right"];
  const [left, right] = mode === "sideways-lr" ? ["bottom", "top"] : ["top", "bottom"];
  return { top, right, bottom, left };
}

/** A computed style with the values that layout reads most often parsed once. */
export class BoxStyle {
  readonly computed: ComputedStyle;
  readonly display: string;
  readonly position: string;
  readonly float: "left" | "right" | undefined;
  readonly isOutOfFlow: boolean;
  readonly rtl: boolean;
  readonly isBorderBox: boolean;
  readonly width: Size;
  readonly height: Size;
  readonly minWidth: Size;
  readonly minHeight: Size;
  readonly maxWidth: Size;
  readonly maxHeight: Size;
  readonly ratio: number | undefined;
  readonly margin: Sides<Size>;
  readonly padding: Sides<Size>;
  readonly border: Sides<number>;
  readonly inset: Sides<Size>;
  readonly isTransformed: boolean;
  /** It is the containing block even of fixed boxes. */
  readonly holdsFixed: boolean;
  readonly clipsPaint: boolean;
  readonly zIndex: number | undefined;
  /** It is a stacking context whatever its `z-index`. */
  readonly isIsolated: boolean;

  /** The writing mode of the lines that the box is in. Its sizes and sides are named as if those were horizontal. */
  readonly modeAround: string;

  constructor(computed: ComputedStyle, modeAround: string) {
    const [width, height] = isVertical(modeAround) ? ["height", "width"] : ["width", "height"];
    const facing = isVertical(modeAround) ? facingSides(modeAround) : sides((side) => side);
    const get = (name: string): string => computed.get(name);
    const size = (name: string): Size => sizeOf(get(name));
    const isSet = (name: string): boolean => get(name) !== "none";
    this.computed = computed;
    this.modeAround = modeAround;
    this.display = get("display");
    this.position = get("position");
    this.rtl = get("direction") === "rtl";
    this.float = physicalSide(get("float"), this.rtl);
    this.isOutOfFlow = this.position === "absolute" || this.position === "fixed";
    this.isBorderBox = get("box-sizing") === "border-box";
    this.width = size(width);
    this.height = size(height);
    this.minWidth = size(`min-${width}`);
    this.minHeight = size(`min-${height}`);
    this.maxWidth = size(`max-${width}`);
    this.maxHeight = size(`max-${height}`);
    this.ratio = ratioOf(get("aspect-ratio"));
    this.margin = sides((side) => size(`margin-${facing[side]}`));
    this.padding = sides((side) => size(`padding-${facing[side]}`));
    this.border = sides((side) => parseFloat(get(`border-${facing[side]}-width`)));
    this.inset = sides((side) => size(facing[side]));
    this.isTransformed = ["transform", "translate", "rotate", "scale"].some(isSet);
    this.clipsPaint = /paint|strict|content/.test(get("contain")) || get("content-visibility") !== "visible";
    this.holdsFixed =
      this.isTransformed ||
      this.clipsPaint ||
      ["filter", "backdrop-filter", "perspective"].some(isSet) ||
      /transform|translate|scale|rotate|filter|perspective/.test(get("will-change")) ||
      get("contain").includes("layout");
    this.zIndex = get("z-index") === "auto" ? undefined : lengthOf(get("z-index"), 0);
    this.isIsolated =
      this.holdsFixed ||
      this.position === "fixed" ||
      this.position === "sticky" ||
      lengthOf(get("opacity"), 1) < 1 ||
      isSet("clip-path") ||
      get("isolation") === "isolate" ||
      get("mix-blend-mode") !== "normal" ||
      get("will-change").includes("opacity");
  }

  get(name: string): string {
    return this.computed.get(name);
  }
}

export function physicalSide(side: string, rtl: boolean): "left" | "right" | undefined {
  if (side === "left" || side === "right") return side;
  if (!/(start|end)$/.test(side)) return undefined;
  return side.endsWith("start") === rtl ? "right" : "left";
}

export const takesPointer = (style: ComputedStyle): boolean =>
  style.get("visibility") === "visible" && style.get("pointer-events") !== "none";

const parsed = new WeakMap<ComputedStyle, BoxStyle>();

export function boxStyleOf(computed: ComputedStyle, modeAround = HORIZONTAL): BoxStyle {
  if (isVertical(modeAround)) return new BoxStyle(computed, modeAround);
  return parsed.get(computed) ?? parsed.set(computed, new BoxStyle(computed, modeAround)).get(computed)!;
}

/** The style of a box that has no element: it inherits, and declares nothing. */
export const anonymousStyle = (around: BoxStyle): BoxStyle => boxStyleOf(around.computed.anonymous());
