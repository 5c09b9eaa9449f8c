// What a 2D context takes and gives.
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import type { Font } from "../../layout/text/font.js";
import { fontOfShorthand } from "../../layout/text/font-shorthand.js";
import { exposeInterface, domError, INTERNAL, requireInternal } from "../base/interfaces.js";
import { canvasColor } from "./canvas-color.js";

export const PATH_METHODS: string[] =
  "arc arcTo bezierCurveTo closePath ellipse lineTo moveTo quadraticCurveTo rect roundRect".split(" ");

/** The words that each such property takes. The first is its initial one. */
const KEYWORDS: Record<string, string[]> = {
  direction: ["inherit", "ltr", "rtl"],
  fontKerning: ["auto", "normal", "none"],
  imageSmoothingQuality: ["low", "medium", "high"],
  lineCap: ["butt", "round", "square"],
  lineJoin: ["miter", "round", "bevel"],
  textAlign: ["start", "end", "left", "right", "center"],
  textBaseline: ["alphabetic", "top", "hanging", "middle", "ideographic", "bottom"],
};

export const INITIAL_STYLES: Record<string, unknown> = {
  ...Object.fromEntries(Object.entries(KEYWORDS).map(([name, [initial]]) => [name, initial])),
  fillStyle: "#000000",
  strokeStyle: "#000000",
  shadowColor: "rgba(0, 0, 0, 0)",
  filter: "none",
  font: "10px sans-serif",
  fontStretch: "normal",
  fontVariantCaps: "normal",
  globalAlpha: 1,
  globalCompositeOperation: "source-over",
  imageSmoothingEnabled: true,
  letterSpacing: "0px",
  wordSpacing: "0px",
  textRendering: "auto",
  lineDashOffset: 0,
  lineWidth: 1,
  miterLimit: 10,
  shadowBlur: 0,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
};

const RANGES: Record<string, (value: number) => boolean> = {
  globalAlpha: (value) => value >= 0 && value <= 1,
  lineWidth: (value) => value > 0,
  miterLimit: (value) => value > 0,
  shadowBlur: (value) => value >= 0,
};

/** A value as the property then has it, or nothing if the property ignores it. */
export function toStyle(name: string, value: unknown): unknown {
  if (typeof INITIAL_STYLES[name] === "boolean") return Boolean(value);
  if (typeof INITIAL_STYLES[name] === "number") {
    return Number.isFinite(Number(value)) && RANGES[name]?.(Number(value)) !== false ? Number(value) : undefined;
  }
  if (value instanceof CanvasGradient || value instanceof CanvasPattern) return value;
  const text = String(value);
  if (/(Style|Color)$/.test(name)) return canvasColor(text);
  if (name === "font") return fontOfShorthand(text) && text.replace(/^(normal +)+|\s*\/\s*\S+/g, "").trim();
  return KEYWORDS[name]?.includes(text) === false ? undefined : text;
}

export class CanvasGradient {
  constructor(key: typeof INTERNAL) {
    requireInternal(key);
  }

  addColorStop(offset: number, color: string): void {
    const call = "execute 'addColorStop' on 'CanvasGradient'";
    if (!(offset >= 0 && offset <= 1)) {
      throw domError("IndexSizeError", call, `The provided value (${offset}) is outside the range (0.0, 1.0).`);
    }
    if (canvasColor(`${color}`)) return;
    throw domError("SyntaxError", call, `The value provided ('${color}') could not be parsed as a color.`);
  }
}

export class CanvasPattern {
  constructor(key: typeof INTERNAL) {
    requireInternal(key);
  }

  setTransform(): void {}
}

export class Path2D {
  static {
    for (const name of [...PATH_METHODS, "addPath"]) Reflect.set(this.prototype, name, () => {});
  }
}

/** The height of a capital letter, in ems. */
const CAP_HEIGHT = 0.72;

export class TextMetrics {
  readonly #font: Font;
  /** How far the text starts before the point that it is aligned to. */
  readonly #left: number;
  readonly alphabeticBaseline = 0;

  constructor(
    key: typeof INTERNAL,
    readonly width: number,
    font: Font,
    textAlign: string,
  ) {
    requireInternal(key);
    this.#font = font;
    this.#left = textAlign === "center" ? width / 2 : textAlign === "end" || textAlign === "right" ? width : 0;
  }

  get fontBoundingBoxAscent(): number {
    return this.#font.ascent;
  }

  get fontBoundingBoxDescent(): number {
    return this.#font.descent;
  }

  get hangingBaseline(): number {
    return this.#font.ascent * 0.8;
  }

  get ideographicBaseline(): number {
    return -this.#font.descent;
  }

  get actualBoundingBoxLeft(): number {
    return estimated(this.#left);
  }

  get actualBoundingBoxRight(): number {
    return estimated(this.width - this.#left);
  }

  get actualBoundingBoxAscent(): number {
    return estimated(this.width && Math.round(this.#font.size * CAP_HEIGHT));
  }

  get actualBoundingBoxDescent(): number {
    return estimated(0);
  }
}

function estimated(length: number): number {
  warnUnmodelled("the outlines of letters", "the actual bounding box of a canvas's text is an estimate");
  return length;
}

for (const Class of [CanvasGradient, CanvasPattern, Path2D, TextMetrics]) exposeInterface(Class);
