// The rectangles around the shapes in an SVG. Curves count by their end points, and text has no size.

import type { Point } from "../../state/geometry.js";
import type { DocumentStyles } from "../../style/index.js";
import { childrenOf, isElement } from "../../tree/nodes.js";
import { anonymousStyle, lengthOf, takesPointer } from "../boxes/box-style.js";
import { Box, contains, unionOf, type Rect } from "../boxes/box.js";
import { viewBoxOf } from "../boxes/natural-size.js";
import { isInPolygon } from "./clip-shapes.js";
import { IDENTITY, mapRect, matrixOf, multiply, translated, unmapPoint, type Matrix } from "./matrix.js";

const numbersIn = (text: string): number[] => (text.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number);
const dot = (x: number, y: number): Rect => ({ x, y, width: 0, height: 0 });

const ARGUMENT_COUNTS: Record<string, number> = { m: 2, l: 2, t: 2, h: 1, v: 1, c: 6, s: 4, q: 4, a: 7 };

function pathPoints(path: string): Rect[] {
  const points: Rect[] = [];
  let [at, start] = [dot(0, 0), dot(0, 0)];
  for (const [, letter, rest] of path.matchAll(/([mlthvcsqaz])([^mlthvcsqaz]*)/gi)) {
    const command = letter.toLowerCase();
    const [numbers, count] = [numbersIn(rest), ARGUMENT_COUNTS[command]];
    if (command === "z") at = start;
    for (let end = count; end <= numbers.length; end += count) {
      const from = letter === command ? at : dot(0, 0);
      const x = command === "v" ? at.x : from.x + numbers[end - Math.min(count, 2)];
      points.push((at = dot(x, command === "h" ? at.y : from.y + numbers[end - 1])));
      if (command === "m" && end === count) start = at;
    }
  }
  return points;
}

function transformOf(shape: Element, view: Rect): Matrix {
  const calls = (shape.getAttribute("transform") ?? "").toLowerCase().matchAll(/(\w+)\s*\(([^)]*)\)/g);
  return [...calls].reduce((matrix, [, name, list]) => {
    const [angle, x = 0, y = 0] = numbersIn(list);
    if (name !== "rotate") return multiply(matrix, matrixOf(`${name}(${numbersIn(list).join()})`, view));
    return translated(multiply(translated(matrix, x, y), matrixOf(`rotate(${angle})`, view)), -x, -y);
  }, IDENTITY);
}

/** The pieces of a shape or group, in its own coordinates. */
function ownPiecesOf(shape: Element, view: Rect): Rect[] {
  const across = (name: string): number => lengthOf(shape.getAttribute(name) ?? "0", view.width);
  const down = (name: string): number => lengthOf(shape.getAttribute(name) ?? "0", view.height);
  const oval = (rx: number, ry: number): Rect[] => [
    { x: across("cx") - rx, y: down("cy") - ry, width: 2 * rx, height: 2 * ry },
  ];
  const frame = (): Rect[] => [{ x: across("x"), y: down("y"), width: across("width"), height: down("height") }];
  const outline = (): Rect[] => pathPoints(`M${shape.getAttribute("points") ?? ""}`);
  const group = (): Rect[] =>
    childrenOf(shape)
      .filter(isElement)
      .flatMap((child) => piecesOf(child, view));
  const shapes: Record<string, (() => Rect[]) | undefined> = {
    circle: () => oval(across("r"), across("r")),
    ellipse: () => oval(across("rx"), down("ry")),
    line: () => [dot(across("x1"), down("y1")), dot(across("x2"), down("y2"))],
    path: () => pathPoints(shape.getAttribute("d") ?? ""),
    polygon: outline,
    polyline: outline,
    rect: frame,
    image: frame,
    text: frame,
    foreignobject: frame,
    g: group,
    a: group,
  };
  return shapes[shape.localName.toLowerCase()]?.() ?? [];
}

/** The same pieces in the coordinates of its parent. */
function piecesOf(shape: Element, view: Rect): Rect[] {
  const matrix = transformOf(shape, view);
  return ownPiecesOf(shape, view).map((piece) => mapRect(matrix, piece));
}

/** What an `<svg>` shows, and the way from there to the coordinates of its box. */
function viewOf(svg: Box): { view: Rect; fitted: Matrix } {
  const port = svg.contentBox;
  const [x, y, width, height] = viewBoxOf(svg.owner) ?? [0, 0, port.width, port.height];
  const scales = [port.width / width || 1, port.height / height || 1];
  const [a, d] =
    svg.owner.getAttribute("preserveAspectRatio") === "none" ? scales : scales.map(() => Math.min(...scales));
  const [left, top] = [port.x + (port.width - width * a) / 2, port.y + (port.height - height * d) / 2];
  return { view: { x, y, width, height }, fitted: [a, 0, 0, d, left - x * a, top - y * d] };
}

/** A box for a shape inside the laid-out box of its `<svg>`. It is not among that box's children. */
export function shapeBox(shape: Element, svg: Box): Box | undefined {
  const { view, fitted } = viewOf(svg);
  const pieces = piecesOf(shape, view);
  if (!pieces.length) return undefined;
  let matrix = IDENTITY;
  for (let group = shape.parentElement; group && group !== svg.owner; group = group.parentElement)
    matrix = multiply(transformOf(group, view), matrix);
  const box = new Box("block", anonymousStyle(svg.style), svg.format, svg.font, svg.owner);
  return Object.assign(box, { parent: svg }, mapRect(multiply(fitted, matrix), unionOf(pieces)));
}

/** Strokes, curves and text are not known well enough to be hit. */
function fills(shape: Element, view: Rect, point: Point): boolean {
  const tag = shape.localName;
  const pieces = ownPiecesOf(shape, view);
  if (tag === "rect" || tag === "image") return contains(pieces[0], point);
  if (tag === "circle" || tag === "ellipse") {
    const [{ x, y, width, height }] = pieces;
    return Math.hypot((point.x - x) / width - 0.5, (point.y - y) / height - 0.5) <= 0.5;
  }
  const isStraight = tag === "polygon" || (tag === "path" && /^\s*m[^mcsqta]*$/i.test(shape.getAttribute("d") ?? ""));
  return isStraight && isInPolygon(pieces, point);
}

/** The shapes at a point of an `<svg>`'s box, from the top down. */
export function shapesAt(svg: Box, point: Point, styles: DocumentStyles): Element[] {
  const { view, fitted } = viewOf(svg);
  const isSolid = (shape: Element): boolean => {
    const events = styles.styleOf(shape).get("pointer-events");
    return /all|fill/.test(events) || shape.closest("[fill]")?.getAttribute("fill") !== "none";
  };
  const within = (group: Element, outer: Point): Element[] =>
    childrenOf(group)
      .filter(isElement)
      .flatMap((shape) => {
        const [style, at] = [styles.styleOf(shape), unmapPoint(transformOf(shape, view), outer)];
        if (!style.rendered) return [];
        if (shape.localName === "g" || shape.localName === "a") return within(shape, at);
        return takesPointer(style) && fills(shape, view, at) && isSolid(shape) ? [shape] : [];
      });
  return within(svg.owner, unmapPoint(fitted, point)).reverse();
}
