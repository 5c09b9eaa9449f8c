// The outline of a shape as straight pieces, and what follows from it: its inside, its stroke and its length.

import type { Point } from "../../state/geometry.js";
import { clamp, unionOf, type Rect } from "../boxes/box.js";

/** Each subpath is a row of points. A closed one ends with its first. */
export type Outline = Point[][];

type Edge = [from: Point, to: Point];

const edgesOf = (points: Point[]): Edge[] => points.slice(1).map((to, index) => [points[index], to]);
const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y);

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

export const boundsOfOutline = (outline: Outline): Rect =>
  unionOf(outline.flat().map(({ x, y }) => ({ x, y, width: 0, height: 0 })));

/** `rule` is `nonzero` or `evenodd`. Open subpaths are filled as if they were closed. */
export function isInFill(outline: Outline, { x, y }: Point, rule: string): boolean {
  let winding = 0;
  for (const [from, to] of outline.flatMap((points) => edgesOf([...points, points[0]]))) {
    const crosses = from.y > y !== to.y > y && x < between(from, to, (y - from.y) / (to.y - from.y)).x;
    if (crosses) winding += Math.sign(to.y - from.y);
  }
  return rule === "evenodd" ? winding % 2 !== 0 : winding !== 0;
}

/** Joins count as round, and dashes as solid. `cap` is the value of `stroke-linecap`. */
export function isInStroke(outline: Outline, point: Point, width: number, cap: string): boolean {
  const reach = width / 2;
  return outline.some((points) => {
    const edges = edgesOf(points).filter((edge) => distance(...edge) > 0);
    const isClosed = distance(points[0], points.at(-1)!) === 0;
    if (cap === "round" || isClosed) return edges.some((edge) => isNear(edge, point, reach));
    const beyond = cap === "square" ? reach : 0;
    return edges.some((edge, index) => {
      const [along, across] = placeBeside(edge, point);
      const [before, after] = [index === 0 ? beyond : 0, index === edges.length - 1 ? beyond : 0];
      const isBeside = across <= reach && along >= -before && along <= distance(...edge) + after;
      return isBeside || (index > 0 && distance(edge[0], point) <= reach && !isPastEnd(edges, point));
    });
  });
}

/** How far a point is along an edge, and how far to its side. */
function placeBeside([from, to]: Edge, { x, y }: Point): [along: number, across: number] {
  const length = distance(from, to);
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return [(x - from.x) * dx + (y - from.y) * dy, Math.abs((x - from.x) * dy - (y - from.y) * dx)];
}

function nearestOn(edge: Edge, point: Point): Point {
  return between(...edge, clamp(placeBeside(edge, point)[0] / distance(...edge), 0, 1));
}

const isNear = (edge: Edge, point: Point, reach: number): boolean => distance(nearestOn(edge, point), point) <= reach;

/** The joins between the short pieces of a curve must not round off its flat end. */
function isPastEnd(edges: Edge[], point: Point): boolean {
  const gaps = edges.map((edge) => distance(nearestOn(edge, point), point));
  const nearest = gaps.reduce((least, gap) => Math.min(least, gap));
  return Math.min(distance(edges[0][0], point), distance(edges.at(-1)![1], point)) <= nearest + 1e-9;
}

export const lengthOfOutline = (outline: Outline): number =>
  outline.flatMap(edgesOf).reduce((total, edge) => total + distance(...edge), 0);

export function pointAtLength(outline: Outline, length: number): Point | undefined {
  let left = Math.max(0, length);
  for (const edge of outline.flatMap(edgesOf)) {
    const own = distance(...edge);
    if (own > 0 && left <= own) return between(...edge, left / own);
    left -= own;
  }
  return outline.at(-1)?.at(-1);
}
