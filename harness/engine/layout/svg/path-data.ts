// From the text of a path to its outline. The parser is loaded with the first path.

import { createRequire } from "node:module";
import type SvgPath from "svgpath";
import type { Point } from "../../state/geometry.js";
import { memoized } from "../../style/syntax/memo.js";
import { between, type Outline } from "./outline.js";

/** So many pieces keep a quarter of a circle within 0.04% of its radius. */
const PIECES_OF_CURVE = 32;

function parse(data: string): typeof SvgPath {
  const path = (createRequire(import.meta.url)("svgpath") as typeof SvgPath)(data);
  // A browser draws a path up to its first error, and the parser refuses all of it.
  return path.err ? parse(data.replace(/[mlhvcsqtaz]?[^mlhvcsqtaz]*$/i, "")) : path;
}

function pointOnCurve(controls: Point[], share: number): Point {
  if (controls.length === 1) return controls[0];
  return pointOnCurve(
    controls.slice(1).map((to, index) => between(controls[index], to, share)),
    share,
  );
}

export const pairsOf = (numbers: number[]): Point[] =>
  Array.from({ length: numbers.length >> 1 }, (_, index) => ({ x: numbers[2 * index], y: numbers[2 * index + 1] }));

export const outlineOfPath = memoized(500, (data): Outline => {
  const outline: Outline = [];
  const path = parse(data).abs().unshort().unarc();
  path.iterate(([command, ...numbers], _index, x, y) => {
    if (command === "M") return void outline.push(pairsOf(numbers));
    const points = outline.at(-1)!;
    if (command === "Z") points.push(points[0]);
    else if (command === "H") points.push({ x: numbers[0]!, y });
    else if (command === "V") points.push({ x, y: numbers[0]! });
    else {
      const controls = [{ x, y }, ...pairsOf(numbers)];
      const count = command === "L" ? 1 : PIECES_OF_CURVE;
      for (let piece = 1; piece <= count; piece++) points.push(pointOnCurve(controls, piece / count));
    }
  });
  return outline.filter((points) => points.length > 1);
});
