// Lengths, view boxes and the `transform` attribute.

import { lengthOf } from "../boxes/box-style.js";
import type { Matrix, Rect } from "../boxes/box.js";
import { IDENTITY, matrixOf, multiply, translated } from "../boxes/matrix.js";
import { viewBoxOf } from "../boxes/natural-size.js";

export const numbersIn = (text: string | null): number[] =>
  (text?.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number);

/** The size that percentages refer to, and the size of an `em`. */
export interface Scale {
  view: Rect;
  fontSize: number;
}

/** The first length in `text`, as the value of an attribute or a property called `name`. */
export function lengthIn(text: string, name: string, { view, fontSize }: Scale): number {
  const [first] = text.trim().split(/[\s,]+/);
  if (/\dem$/.test(first)) return parseFloat(first) * fontSize;
  const diagonal = Math.hypot(view.width, view.height) / Math.SQRT2;
  const base = /x|^width/.test(name) ? view.width : /y|^height/.test(name) ? view.height : diagonal;
  return Number(first) || lengthOf(first || "0", base);
}

export const attributeLength = (element: Element, name: string, scale: Scale, fallback = "0"): number =>
  lengthIn(element.getAttribute(name) ?? fallback, name, scale);

export const frameOf = (element: Element, scale: Scale, size = "0"): Rect => ({
  x: attributeLength(element, "x", scale),
  y: attributeLength(element, "y", scale),
  width: Math.max(0, attributeLength(element, "width", scale, size)),
  height: Math.max(0, attributeLength(element, "height", scale, size)),
});

export function transformAttributeOf(element: Element, view: Rect): Matrix {
  const calls = (element.getAttribute("transform") ?? "").toLowerCase().matchAll(/(\w+)\s*\(([^)]*)\)/g);
  return [...calls].reduce((matrix, [, name, list]) => {
    const [angle, x = 0, y = 0] = numbersIn(list);
    if (name !== "rotate") return multiply(matrix, matrixOf(`${name}(${numbersIn(list).join()})`, view));
    return translated(multiply(translated(matrix, x, y), matrixOf(`rotate(${angle})`, view)), -x, -y);
  }, IDENTITY);
}

const SHARES: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

/** What an `<svg>` or a `<symbol>` shows in `port`, and the way from its coordinates to those of `port`. */
export function fitView(svg: Element, port: Rect): { view: Rect; matrix: Matrix } {
  const view = viewBoxOf(svg) ?? { ...port, x: 0, y: 0 };
  const fit = svg.getAttribute("preserveAspectRatio") ?? "";
  const scales = [port.width / view.width || 1, port.height / view.height || 1];
  const [a, d] = fit.includes("none")
    ? scales
    : scales.map(() => Math[fit.includes("slice") ? "max" : "min"](...scales));
  const [, across = "Mid", down = "Mid"] = /x(Min|Mid|Max)Y(Min|Mid|Max)/.exec(fit) ?? [];
  const left = port.x + (port.width - view.width * a) * SHARES[across];
  const top = port.y + (port.height - view.height * d) * SHARES[down];
  return { view, matrix: [a, 0, 0, d, left - view.x * a, top - view.y * d] };
}
