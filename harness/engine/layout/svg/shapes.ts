// The outlines of the basic shapes, each from the point at which SVG starts it.

import { attributeLength, frameOf, numbersIn, type Scale } from "./coordinates.js";
import type { Outline } from "./outline.js";
import { outlineOfPath, pairsOf } from "./path-data.js";

/** A missing radius takes the value of the other. */
function radiiOf(shape: Element, scale: Scale): number[] {
  const [rx, ry] = ["rx", "ry"].map((name) => (shape.hasAttribute(name) ? attributeLength(shape, name, scale) : NaN));
  return [Number.isNaN(rx) ? ry : rx, Number.isNaN(ry) ? rx : ry].map((radius) => Math.max(0, radius || 0));
}

function oval(shape: Element, scale: Scale, [rx, ry]: number[]): Outline {
  const [x, y] = [attributeLength(shape, "cx", scale), attributeLength(shape, "cy", scale)];
  if (!(rx > 0 && ry > 0)) return [[{ x, y }]];
  const half = `A${rx} ${ry} 0 0 1`;
  return outlineOfPath(`M${x + rx} ${y}${half} ${x - rx} ${y}${half} ${x + rx} ${y}Z`);
}

function rect(shape: Element, scale: Scale): Outline {
  const { x, y, width, height } = frameOf(shape, scale);
  const [rx, ry] = radiiOf(shape, scale).map((radius, axis) => Math.min(radius, (axis ? height : width) / 2));
  const [right, bottom] = [x + width, y + height];
  if (!rx || !ry) return [pairsOf([x, y, right, y, right, bottom, x, bottom, x, y])];
  const turn = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`;
  const [top, down] = [`H${right - rx}${turn(rx, ry)}`, `V${bottom - ry}${turn(-rx, ry)}`];
  return outlineOfPath(`M${x + rx} ${y}${top}${down}H${x + rx}${turn(-rx, -ry)}V${y + ry}${turn(rx, -ry)}Z`);
}

function polyline(shape: Element): Outline {
  const points = pairsOf(numbersIn(shape.getAttribute("points")));
  return points.length ? [points] : [];
}

const SHAPES = new Map<string, (shape: Element, scale: Scale) => Outline>([
  ["rect", rect],
  [
    "circle",
    (shape, scale) =>
      oval(
        shape,
        scale,
        [0, 1].map(() => attributeLength(shape, "r", scale)),
      ),
  ],
  ["ellipse", (shape, scale) => oval(shape, scale, radiiOf(shape, scale))],
  ["line", (shape, scale) => [pairsOf(["x1", "y1", "x2", "y2"].map((name) => attributeLength(shape, name, scale)))]],
  ["polyline", polyline],
  ["polygon", (shape) => polyline(shape).map((points) => [...points, points[0]])],
  ["path", (shape) => outlineOfPath(shape.getAttribute("d") ?? "")],
]);

/** Undefined for an element that is no shape. */
export const outlineOf = (element: Element, scale: Scale): Outline | undefined =>
  SHAPES.get(element.localName)?.(element, scale);
