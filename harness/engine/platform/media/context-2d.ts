// A canvas's 2D context. It keeps its state and measures text, and paints nothing.
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { fontOfShorthand } from "../../layout/text/font-shorthand.js";
import { exposeInterface, domError, INTERNAL, requireInternal } from "../base/interfaces.js";
import { ImageData } from "./bitmaps.js";
import { CanvasGradient, CanvasPattern, INITIAL_STYLES, PATH_METHODS, TextMetrics, toStyle } from "./canvas-values.js";
import type { Size } from "./pictures.js";

const PAINTING_METHODS = "fill stroke fillRect strokeRect fillText strokeText drawImage putImageData".split(" ");
const OTHER_METHODS = "beginPath clip clearRect drawFocusIfNeeded".split(" ");

interface State {
  styles: Record<string, unknown>;
  /** The matrix's a to f. */
  transform: number[];
  lineDash: number[];
}

const IDENTITY = [1, 0, 0, 1, 0, 0];

const initialState = (): State => ({ styles: { ...INITIAL_STYLES }, transform: IDENTITY, lineDash: [] });

const painted = new WeakSet<object>();

/** Warns if the page is about to read pixels that Chromium would have painted. */
export function warnIfPainted(canvas: object): void {
  if (painted.has(canvas)) warnUnmodelled("painting on a canvas", "its pixels read as transparent");
}

export class CanvasRenderingContext2D {
  readonly #canvas: Size;
  #state = initialState();
  #saved: State[] = [];

  constructor(key: typeof INTERNAL, canvas: Size) {
    requireInternal(key);
    this.#canvas = canvas;
  }

  static {
    const methods = this.prototype as unknown as Record<string, unknown>;
    for (const name of [...PATH_METHODS, ...OTHER_METHODS]) methods[name] = () => {};
    for (const name of PAINTING_METHODS) {
      methods[name] = function (this: CanvasRenderingContext2D) {
        painted.add(this.#canvas);
      };
    }
    for (const name of Object.keys(INITIAL_STYLES)) {
      Object.defineProperty(methods, name, {
        configurable: true,
        get(this: CanvasRenderingContext2D) {
          return this.#state.styles[name];
        },
        set(this: CanvasRenderingContext2D, value: unknown) {
          this.#state.styles[name] = toStyle(name, value) ?? this.#state.styles[name];
        },
      });
    }
  }

  get canvas(): Size {
    return this.#canvas;
  }

  save(): void {
    this.#saved.push({ ...this.#state, styles: { ...this.#state.styles } });
  }

  restore(): void {
    this.#state = this.#saved.pop() ?? this.#state;
  }

  reset(): void {
    this.#state = initialState();
    this.#saved = [];
    painted.delete(this.#canvas);
  }

  transform(...next: number[]): void {
    if (!next.every((value) => Number.isFinite(Number(value)))) return;
    const [a, b, c, d, e, f] = this.#state.transform;
    const apply = (x: number, y: number): number[] => [a * x + c * y, b * x + d * y];
    const [shiftX, shiftY] = apply(next[4], next[5]);
    this.#state.transform = [...apply(next[0], next[1]), ...apply(next[2], next[3]), e + shiftX, f + shiftY];
  }

  translate(x: number, y: number): void {
    this.transform(1, 0, 0, 1, x, y);
  }

  scale(x: number, y: number): void {
    this.transform(x, 0, 0, y, 0, 0);
  }

  rotate(angle: number): void {
    this.transform(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  setTransform(...given: number[] | [DOMMatrix2DInit]): void {
    const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = (given[0] ?? {}) as DOMMatrix2DInit;
    this.#state.transform = given.length === 6 ? given.map(Number) : [a, b, c, d, e, f];
  }

  resetTransform(): void {
    this.#state.transform = IDENTITY;
  }

  getTransform(): DOMMatrix {
    return new DOMMatrix(this.#state.transform);
  }

  setLineDash(segments: Iterable<number>): void {
    const lengths = Array.from(segments, Number);
    if (!lengths.every((length) => length >= 0 && length < Infinity)) return;
    this.#state.lineDash = lengths.length % 2 ? [...lengths, ...lengths] : lengths;
  }

  getLineDash(): number[] {
    return [...this.#state.lineDash];
  }

  measureText(text: string): TextMetrics {
    const { font, letterSpacing, textAlign } = this.#state.styles as Record<string, string>;
    const line = `${text}`.replace(/[\t\n\f\r]/g, " ");
    const measurer = fontOfShorthand(font)!;
    const width = measurer.widthOf(line) + parseFloat(letterSpacing) * [...line].length;
    return new TextMetrics(INTERNAL, line ? width : 0, measurer, textAlign);
  }

  createLinearGradient(): CanvasGradient {
    return new CanvasGradient(INTERNAL);
  }

  createRadialGradient(): CanvasGradient {
    return new CanvasGradient(INTERNAL);
  }

  createConicGradient(): CanvasGradient {
    return new CanvasGradient(INTERNAL);
  }

  createPattern(): CanvasPattern {
    return new CanvasPattern(INTERNAL);
  }

  createImageData(first: number | Size, height = 0): ImageData {
    if (typeof first === "object") return new ImageData(first.width, first.height);
    return new ImageData(Math.abs(Math.trunc(first)), Math.abs(Math.trunc(height)));
  }

  getImageData(_x: number, _y: number, width: number, height: number): ImageData {
    if (!Math.trunc(width) || !Math.trunc(height)) {
      throw domError("IndexSizeError", "execute 'getImageData' on 'CanvasRenderingContext2D'", "The source size is 0.");
    }
    warnIfPainted(this.#canvas);
    return this.createImageData(width, height);
  }

  isPointInPath(): boolean {
    warnUnmodelled("the paths of a canvas", "no point is in one");
    return false;
  }

  isPointInStroke(): boolean {
    return this.isPointInPath();
  }

  isContextLost(): boolean {
    return false;
  }

  getContextAttributes(): CanvasRenderingContext2DSettings {
    return { alpha: true, colorSpace: "srgb", desynchronized: false, willReadFrequently: false };
  }
}

export class OffscreenCanvasRenderingContext2D extends CanvasRenderingContext2D {}

exposeInterface(CanvasRenderingContext2D);
exposeInterface(OffscreenCanvasRenderingContext2D);
