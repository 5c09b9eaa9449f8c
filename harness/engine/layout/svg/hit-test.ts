// Which elements of a drawing take the pointer at a point.

import type { Point } from "../../state/geometry.js";
import type { ComputedStyle } from "../../style/index.js";
import { contains } from "../boxes/box.js";
import { IDENTITY, mapPoint, unmapPoint } from "../boxes/matrix.js";
import { lengthIn } from "./coordinates.js";
import type { Figure } from "./figure.js";
import { isInFill, isInStroke, type Outline } from "./outline.js";

/** Whether `pointer-events` lets the fill or the stroke take the pointer. Text and images count as filled. */
function takesPointer(style: ComputedStyle, part: "fill" | "stroke", isPainted = style.get(part) !== "none"): boolean {
  const events = style.get("pointer-events").toLowerCase().replace("auto", "visiblepainted");
  if (events.startsWith("visible") && style.get("visibility") !== "visible") return false;
  const parts = events.replace("visible", "") || "all";
  return parts === "all" || parts === part || (parts === "painted" && isPainted);
}

export function isOnStroke(figure: Figure, outline: Outline, point: Point): boolean {
  const { style } = figure;
  const [a, b, c, d] = style.get("vector-effect") === "non-scaling-stroke" ? figure.matrixToBox : IDENTITY;
  const width = lengthIn(style.get("stroke-width"), "stroke", figure.scale) / Math.sqrt(Math.abs(a * d - b * c));
  return width > 0 && isInStroke(outline, point, width, style.get("stroke-linecap"));
}

function isOnShape(figure: Figure, outline: Outline, point: Point): boolean {
  const { style } = figure;
  if (style.get("pointer-events") === "bounding-box") return outline.length > 0 && contains(figure.bounds!, point);
  return (
    (takesPointer(style, "fill") && isInFill(outline, point, style.get("fill-rule"))) ||
    (takesPointer(style, "stroke") && isOnStroke(figure, outline, point))
  );
}

function isClippedAway(figure: Figure, point: Point): boolean {
  const { viewport, style, parent } = figure;
  const hasPort = viewport && parent && style.get("overflow-x") !== "visible";
  if (hasPort && !contains(viewport.port, mapPoint(viewport.matrix, point.x, point.y))) return true;
  const shapes = figure.clipShapes;
  const holds = (shape: Figure): boolean =>
    isInFill(shape.outline ?? [], unmapPoint(shape.matrix, point), shape.style.get("clip-rule"));
  return shapes !== undefined && !shapes.some(holds);
}

/** The elements at a point in the coordinates of the figure's parent, from the top down. */
export function elementsInFigure(figure: Figure, outer: Point): Element[] {
  const { element, outline, style } = figure;
  const point = unmapPoint(figure.matrix, outer);
  let found: Element[];
  if (outline) found = isOnShape(figure, outline, point) ? [element] : [];
  else if (element.localName === "image")
    found = contains(figure.frame!, point) && takesPointer(style, "fill", true) ? [element] : [];
  else if (element.localName === "text") {
    const runs = figure.runs!.filter((run) => contains(run, point) && takesPointer(run.style, "fill", true));
    found = runs.map((run) => run.element).reverse();
  } else found = figure.children.reverse().flatMap((child) => elementsInFigure(child, point));
  if (!found.length || isClippedAway(figure, point)) return [];
  return element.localName === "use" ? [element] : found;
}
