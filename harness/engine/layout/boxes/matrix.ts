import type { Point } from "../../state/geometry.js";
import { callOf, wordsOf } from "../../style/syntax/scan.js";
import { lengthOf } from "./box-style.js";
import { unionOf, type Box, type Matrix, type Rect } from "./box.js";

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const multiply = (m: Matrix, n: Matrix): Matrix => [
  m[0] * n[0] + m[2] * n[1],
  m[1] * n[0] + m[3] * n[1],
  m[0] * n[2] + m[2] * n[3],
  m[1] * n[2] + m[3] * n[3],
  m[0] * n[4] + m[2] * n[5] + m[4],
  m[1] * n[4] + m[3] * n[5] + m[5],
];

export const translated = (m: Matrix, x: number, y: number): Matrix => [
  m[0],
  m[1],
  m[2],
  m[3],
  m[0] * x + m[2] * y + m[4],
  m[1] * x + m[3] * y + m[5],
];

export const mapPoint = (m: Matrix, x: number, y: number): Point => ({
  x: m[0] * x + m[2] * y + m[4],
  y: m[1] * x + m[3] * y + m[5],
});

/** True if nothing has an area under the matrix, as with `scale(0)`. */
export const isFlattened = (m: Matrix): boolean => m[0] * m[3] === m[1] * m[2];

/** Not a number where the matrix flattens everything, as `scale(0)` does. */
export function unmapPoint(m: Matrix, point: Point): Point {
  const [x, y, determinant] = [point.x - m[4], point.y - m[5], m[0] * m[3] - m[1] * m[2]];
  return { x: (m[3] * x - m[2] * y) / determinant, y: (m[0] * y - m[1] * x) / determinant };
}

function boundsOf({ x, y, width, height }: Rect, map: (x: number, y: number) => Point): Rect {
  const corners = [map(x, y), map(x + width, y), map(x, y + height), map(x + width, y + height)];
  return unionOf(corners.map((corner) => ({ ...corner, width: 0, height: 0 })));
}

export function mapRect(m: Matrix, rect: Rect): Rect {
  if (m[0] !== 1 || m[1] !== 0 || m[2] !== 0 || m[3] !== 1) return boundsOf(rect, (x, y) => mapPoint(m, x, y));
  return { x: rect.x + m[4], y: rect.y + m[5], width: rect.width, height: rect.height };
}

export const unmapRect = (m: Matrix, rect: Rect): Rect => boundsOf(rect, (x, y) => unmapPoint(m, { x, y }));

const radians = (text = "0"): number => (lengthOf(text, 0) * Math.PI) / 180;
const exact = (value: number): number => Number(value.toFixed(12));

/** Depth is flattened: there is no perspective. */
function stepOf(name: string, [first = "0", second, ...rest]: string[], { width, height }: Rect): Matrix {
  const [cos, sin] = [exact(Math.cos(radians(first))), exact(Math.sin(radians(first)))];
  const numbers = (): number[] => [first, second, ...rest].map(Number);
  switch (name.replace(/^(translate|scale)3d$/, "$1")) {
    case "translate":
    case "translatex":
      return [1, 0, 0, 1, lengthOf(first, width), lengthOf(second ?? "0", height)];
    case "translatey":
      return [1, 0, 0, 1, 0, lengthOf(first, height)];
    case "scale":
      return [lengthOf(first, 1), 0, 0, lengthOf(second ?? first, 1), 0, 0];
    case "scalex":
      return [lengthOf(first, 1), 0, 0, 1, 0, 0];
    case "scaley":
      return [1, 0, 0, lengthOf(first, 1), 0, 0];
    case "rotate":
    case "rotatez":
      return [cos, sin, -sin, cos, 0, 0];
    case "rotatex":
      return [1, 0, 0, cos, 0, 0];
    case "rotatey":
      return [cos, 0, 0, 1, 0, 0];
    case "skew":
    case "skewx":
      return [1, Math.tan(radians(second)), Math.tan(radians(first)), 1, 0, 0];
    case "skewy":
      return [1, Math.tan(radians(first)), 0, 1, 0, 0];
    case "matrix":
      return rest.length === 4 ? (numbers() as unknown as Matrix) : IDENTITY;
    case "matrix3d":
      return rest.length === 14 ? ([0, 1, 4, 5, 12, 13].map((at) => numbers()[at]) as unknown as Matrix) : IDENTITY;
    default:
      return IDENTITY;
  }
}

/** The value of a `transform` for a box of a given size. */
export function matrixOf(transform: string, size: Rect): Matrix {
  const calls = wordsOf(transform.toLowerCase()).map(callOf);
  return calls.reduce((matrix, [name, ...values]) => multiply(matrix, stepOf(name, values, size)), IDENTITY);
}

const EDGES: Record<string, string | undefined> = { left: "0", top: "0", center: "50%", right: "100%", bottom: "100%" };

/** A position such as `top left` or `50% 10px`, in a box. */
export function positionIn({ width, height }: Pick<Rect, "width" | "height">, position: string): Point {
  const [first = "center", second = "center"] = wordsOf(position);
  const [x, y] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  return { x: lengthOf(EDGES[x] ?? x, width), y: lengthOf(EDGES[y] ?? y, height) };
}

export const originOf = (box: Box): Point => positionIn(box, box.style.get("transform-origin"));

/** True if the box is turned over, as a side of a card that flips is. */
export function isBackFacing({ style, parent }: Box): boolean {
  const turns = [
    ...style.get("transform").matchAll(/rotate[XY]\((.*?)\)/g),
    ...style.get("rotate").matchAll(/^[xy] (.*)/g),
  ];
  const isTurned = turns.filter(([, angle]) => Math.cos(radians(angle)) < 0).length % 2 === 1;
  return isTurned !== (parent?.style.get("transform-style") === "preserve-3d" && isBackFacing(parent));
}

/** All that a style does to transform what lies in `reference`, about its origin. */
export function transformOf(style: { get(property: string): string }, reference: Rect): Matrix {
  const origin = positionIn(reference, style.get("transform-origin"));
  const [x, y] = [reference.x + origin.x, reference.y + origin.y];
  let matrix = translated(IDENTITY, x, y);
  for (const name of ["translate", "rotate", "scale"]) {
    if (style.get(name) !== "none") matrix = multiply(matrix, stepOf(name, wordsOf(style.get(name)), reference));
  }
  return translated(multiply(matrix, matrixOf(style.get("transform"), reference)), -x, -y);
}
