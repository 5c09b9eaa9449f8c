// The methods by which SVG elements tell their geometry.

import { SVG_NAMESPACE } from "../../dom/idl/infra.js";
import { contains, type Matrix, type Rect } from "../../layout/boxes/box.js";
import { IDENTITY, multiply } from "../../layout/boxes/matrix.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import { frameOf } from "../../layout/svg/coordinates.js";
import { Figure, outermostSvgOf } from "../../layout/svg/figure.js";
import { isOnStroke } from "../../layout/svg/hit-test.js";
import { isInFill, lengthOfOutline, pointAtLength, type Outline } from "../../layout/svg/outline.js";
import { outlineOf } from "../../layout/svg/shapes.js";
import type { Point } from "../../state/geometry.js";
import type { Member } from "./members.js";
import { EMPTY } from "./rects.js";

type Members = Record<string, Member<Element>>;

/** `toScreen` leads from the box of the outermost `<svg>` to the viewport. */
function measure<T>(page: PageLayout, element: Element, use: (figure: Figure, toScreen: Matrix) => T): T | undefined {
  if (!page.styles.styleOf(element).rendered) return undefined;
  return page.measure(outermostSvgOf(element) ?? element, (svg, snapshot) =>
    svg.owner.localName === "svg" ? use(Figure.of(element, svg), snapshot.frameOf(svg)) : undefined,
  );
}

const domRect = ({ window }: PageLayout, { x, y, width, height }: Rect): DOMRect =>
  new window.DOMRect(x, y, width, height);
const domPoint = ({ window }: PageLayout, { x, y }: Point): DOMPoint => new window.DOMPoint(x, y);
const domMatrix = ({ window }: PageLayout, matrix: Matrix): DOMMatrix => new window.DOMMatrix([...matrix]);

function matrixToViewport(figure: Figure): Matrix {
  const { parent, matrix, viewport } = figure;
  return parent && !viewport ? multiply(matrixToViewport(parent), matrix) : matrix;
}

function bboxOf(figure: Figure): Rect | undefined {
  const { bounds, element } = figure;
  if (!bounds || element.localName !== "use") return bounds;
  const { x, y } = frameOf(element, figure.scale);
  return { ...bounds, x: bounds.x + x, y: bounds.y + y };
}

/** A shape that is not on the page still has a length, as long as no percentage is in it. */
const shapeOf = (page: PageLayout, element: Element): Outline =>
  (element.localName === "path" ? undefined : measure(page, element, (figure) => figure.outline)) ??
  outlineOf(element, { view: EMPTY, fontSize: 16 }) ??
  [];

const pointOf = ({ x = 0, y = 0 }: Partial<Point> = {}): Point => ({ x: Number(x), y: Number(y) });

const GRAPHICS: Members = {
  getBBox: { call: (page, element) => domRect(page, measure(page, element, bboxOf) ?? EMPTY) },
  getCTM: { call: (page, element) => domMatrix(page, measure(page, element, matrixToViewport) ?? IDENTITY) },
  getScreenCTM: {
    call: (page, element) =>
      domMatrix(page, measure(page, element, (figure, toScreen) => multiply(toScreen, figure.matrixToBox)) ?? IDENTITY),
  },
};

const GEOMETRY: Members = {
  getTotalLength: { call: (page, element) => lengthOfOutline(shapeOf(page, element)) },
  getPointAtLength: {
    call(page, element, length: number) {
      const point = pointAtLength(shapeOf(page, element), Number(length));
      if (!point) throw new page.window.DOMException("The element's path is empty.", "InvalidStateError");
      return domPoint(page, point);
    },
  },
  isPointInFill: {
    call: (page, element, point?: Point) =>
      measure(page, element, ({ outline, style }) => isInFill(outline!, pointOf(point), style.get("fill-rule"))) ??
      false,
  },
  isPointInStroke: {
    call: (page, element, point?: Point) =>
      measure(page, element, (figure) => isOnStroke(figure, figure.outline!, pointOf(point))) ?? false,
  },
};

interface Cell extends Rect {
  baseline: number;
}

/** One cell for each code unit of the text that shows. */
function cellsOf(page: PageLayout, element: Element): Cell[] {
  return (measure(page, element, (figure) => figure.runs) ?? []).flatMap(({ text, font, x, y, height }) =>
    text.split("").map((_, index) => {
      const [from, to] = [index, index + 1].map((length) => font.widthOf(text.slice(0, length)));
      return { x: x + from, y, width: to - from, height, baseline: y + font.ascent };
    }),
  );
}

function cellsFrom(page: PageLayout, element: Element, index: number): Cell[] {
  const cells = cellsOf(page, element);
  if (index >>> 0 < cells.length) return cells.slice(index >>> 0);
  const message = `There is no character ${index} in a text of ${cells.length}.`;
  throw new page.window.DOMException(message, "IndexSizeError");
}

const widthOf = (rects: Rect[]): number => rects.reduce((total, { width }) => total + width, 0);

const edgeOfCharacter = (share: number): Member<Element> => ({
  call(page, element, index: number) {
    const [{ x, width, baseline }] = cellsFrom(page, element, index);
    return domPoint(page, { x: x + width * share, y: baseline });
  },
});

const TEXT: Members = {
  getNumberOfChars: { call: (page, element) => cellsOf(page, element).length },
  getComputedTextLength: { call: (page, element) => widthOf(measure(page, element, (figure) => figure.runs) ?? []) },
  getSubStringLength: {
    call: (page, element, index: number, count: number) => widthOf(cellsFrom(page, element, index).slice(0, count)),
  },
  getExtentOfChar: { call: (page, element, index: number) => domRect(page, cellsFrom(page, element, index)[0]) },
  getStartPositionOfChar: edgeOfCharacter(0),
  getEndPositionOfChar: edgeOfCharacter(1),
  getCharNumAtPosition: {
    call: (page, element, point?: Point) =>
      cellsOf(page, element).findLastIndex((cell) => contains(cell, pointOf(point))),
  },
};

/** The usual way from an event to a drawing's coordinates needs a point and a matrix that work together. */
const ROOT: Members = {
  createSVGPoint: { call: (page) => domPoint(page, EMPTY) },
  createSVGMatrix: { call: (page) => domMatrix(page, IDENTITY) },
};

/** Each set of members, with the prototype that it belongs on. Not all of those have a name in an emulator's window. */
export function svgMembersFor(document: Document): [prototype: Element, members: Members][] {
  return Object.entries({ rect: GRAPHICS, path: GEOMETRY, text: TEXT, svg: ROOT }).map(([tag, members]) => {
    const [name] = Object.keys(members);
    let prototype: Element = Object.getPrototypeOf(document.createElementNS(SVG_NAMESPACE, tag));
    while (name in Object.getPrototypeOf(prototype)) prototype = Object.getPrototypeOf(prototype);
    return [prototype, members];
  });
}
