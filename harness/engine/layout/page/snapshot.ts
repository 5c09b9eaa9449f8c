// The page laid out once. Positioned boxes, overflow and places in the viewport are worked out as they are asked for.

import { SVG_NAMESPACE } from "../../dom/idl/infra.js";
import type { Point } from "../../state/geometry.js";
import type { Viewport } from "../../style/values/units.js";
import { isElement } from "../../tree/nodes.js";
import { anonymousStyle } from "../boxes/box-style.js";
import { boundsOfRects, Box, clamp, NO_SIDES, unionOf, type Matrix, type Rect } from "../boxes/box.js";
import { IDENTITY, mapRect, multiply, transformOf, translated } from "../boxes/matrix.js";
import { layOut } from "../boxes/sizing.js";
import { frameOf } from "../svg/coordinates.js";
import { Figure, isForeignObject, outermostSvgOf } from "../svg/figure.js";
import type { BoxTree } from "./box-tree.js";
import { scrollAreaOfField } from "./field-text.js";
import { blockAround, containerOf, placeOutOfFlow, relativeOffset, stickyOffset } from "./positioned.js";

export const ORIGIN: Point = { x: 0, y: 0 };

/** The scroll offsets that were asked for, by element. The root stands for the viewport. */
export type ScrollOffsets = ReadonlyMap<Element, Point>;

const moved = (rect: Rect, by: Point): Rect => ({ ...rect, x: rect.x + by.x, y: rect.y + by.y });

export class Snapshot {
  readonly tree: BoxTree;
  readonly viewport: Box;
  #offsets: ScrollOffsets;
  readonly #placed = new Set<Box>();
  readonly #overflows = new Map<Box, Rect>();
  readonly #areas = new Map<Box, Rect>();
  readonly #frames = new Map<Box, Matrix>();

  constructor(tree: BoxTree, root: Element, size: Viewport, offsets: ScrollOffsets) {
    this.tree = tree;
    this.#offsets = offsets;
    this.viewport = tree.build(root);
    layOut(this.viewport, size.width, size, { height: size.height });
  }

  /** The box of an element or a text, settled. */
  boxOf(node: Node): Box | undefined {
    const box = this.tree.boxOf(node);
    if (box || !isElement(node) || node.namespaceURI !== SVG_NAMESPACE) return box && this.settle(box);
    const svg = outermostSvgOf(node);
    const around = svg && this.tree.boxOf(svg);
    return around && this.#boxOfFigure(Figure.of(node, this.settle(around)), around);
  }

  /** A box around a part of a drawing. It is not among the children of the `<svg>`'s box. */
  #boxOfFigure(figure: Figure, svg: Box): Box | undefined {
    const bounds = figure.style.rendered && figure.bounds;
    if (!bounds) return undefined;
    const box = new Box("block", anonymousStyle(svg.style), svg.format, svg.font, svg.owner);
    return Object.assign(box, { parent: svg }, mapRect(figure.matrixToBox, bounds));
  }

  /** Call this when a scroll offset has changed, or to go by other offsets from now on. */
  scrolled(offsets = this.#offsets): void {
    this.#offsets = offsets;
    this.#frames.clear();
  }

  /** Makes sure that a box, and all that its size and place depend on, is laid out. */
  settle(box: Box): Box {
    let positioned: Box | undefined = box;
    while (positioned && !positioned.style.isOutOfFlow) positioned = positioned.parent;
    if (!positioned || this.#placed.has(positioned)) return box;
    this.#placed.add(positioned);
    const container = containerOf(positioned)!;
    const [parentAt, containerAt] = [
      this.cornerOf(this.settle(positioned.parent!), false),
      this.cornerOf(container, false),
    ];
    placeOutOfFlow(positioned, container, { x: parentAt.x - containerAt.x, y: parentAt.y - containerAt.y });
    return box;
  }

  /** A settled box's corner from its container's, before scrolling, sticking and transforms. */
  #offsetOf(box: Box): Point {
    const y = box.y + (box.style.isOutOfFlow ? 0 : (box.parent?.contentShift ?? 0));
    if (box.style.position !== "relative") return { x: box.x, y };
    const offset = relativeOffset(box);
    return { x: box.x + offset.x, y: y + offset.y };
  }

  /** A settled box's corner on the page, with no transforms and nothing scrolled. */
  cornerOf(box: Box, withSticking: boolean): Point {
    const corner = { x: 0, y: 0 };
    for (let at: Box | undefined = box; at; at = containerOf(at)) {
      const [offset, stuck] = [this.#offsetOf(at), withSticking ? this.#stickyOffsetOf(at) : ORIGIN];
      corner.x += offset.x + stuck.x;
      corner.y += offset.y + stuck.y;
    }
    return corner;
  }

  #stickyOffsetOf(box: Box): Point {
    if (box.style.position !== "sticky") return ORIGIN;
    const scroller = this.scrollersOf(box)[0] ?? this.viewport;
    const around = blockAround(box);
    const inside = around === scroller ? this.#paddedContent(around) : around.contentBox;
    const limit = moved(box.area ?? inside, this.cornerOf(around, true));
    const port = moved(moved(scroller.contentBox, this.cornerOf(scroller, true)), this.scrollOf(scroller));
    const own = moved(moved(box.borderBox, this.cornerOf(box.parent!, true)), this.#offsetOf(box));
    return stickyOffset(box, own, limit, port);
  }

  #paddedContent(scroller: Box): Rect {
    const { x, y, width, height } = this.scrollAreaOf(scroller);
    const { top, right, bottom, left } = scroller.padding;
    return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
  }

  #isFixedToViewport(box: Box): boolean {
    return box.style.position === "fixed" && containerOf(box) === this.viewport;
  }

  /** The boxes that move this one when they scroll, innermost first. */
  scrollersOf(box: Box): Box[] {
    const scrollers: Box[] = [];
    for (
      let at = box, around = containerOf(at);
      around && !this.#isFixedToViewport(at);
      around = containerOf((at = around))
    ) {
      if (around.isScroller) scrollers.push(around);
    }
    return scrollers;
  }

  #placedIn(matrix: Matrix, box: Box, extra: Point): Matrix {
    if (isForeignObject(box.node) && box.parent?.owner.localName === "svg") {
      const figure = Figure.of(box.owner, box.parent);
      const { x, y } = frameOf(box.owner, figure.scale);
      return translated(multiply(matrix, figure.matrixToBox), x, y);
    }
    const offset = this.#offsetOf(box);
    const frame = translated(matrix, offset.x + extra.x, offset.y + extra.y);
    if (box.turn) return multiply(frame, box.turn);
    return box.style.isTransformed && !box.isFragmented
      ? multiply(frame, transformOf(box.style, box.borderBox))
      : frame;
  }

  /** From a box's own coordinates to the viewport's. */
  frameOf(box: Box): Matrix {
    let frame = this.#frames.get(box);
    if (frame) return frame;
    const container = containerOf(box);
    if (!container) return IDENTITY;
    if (box.style.isOutOfFlow) this.settle(box);
    const around = this.frameOf(container);
    const scroll = this.#isFixedToViewport(box) ? ORIGIN : this.scrollOf(container);
    const stuck = this.#stickyOffsetOf(box);
    frame = this.#placedIn(around, box, { x: stuck.x - scroll.x, y: stuck.y - scroll.y });
    this.#frames.set(box, frame);
    return frame;
  }

  /** One rectangle in the viewport for each line that the box is on. */
  rectsOf(box: Box): Rect[] {
    const frame = this.frameOf(box);
    return (box.isFragmented ? box.fragments : [box.borderBox]).map((rect) => mapRect(frame, rect));
  }

  boundsOf(box: Box): Rect {
    return boundsOfRects(this.rectsOf(box));
  }

  /** All that a settled box and its content cover, in its own coordinates and without its own clipping. */
  #overflowOf(box: Box): Rect {
    let overflow = this.#overflows.get(box);
    if (overflow) return overflow;
    const held = box.outOfFlow.filter((inner) => containerOf(inner) === box && !this.#isFixedToViewport(inner));
    const rects = [box.isFragmented ? box.borderBox : box.paddingBox];
    for (const child of [...box.inFlow, ...held]) {
      const rect = mapRect(this.#placedIn(IDENTITY, this.settle(child), ORIGIN), this.#reachOf(child));
      if (rect.width > 0 && rect.height > 0) rects.push(rect);
    }
    this.#overflows.set(box, (overflow = unionOf(rects)));
    return overflow;
  }

  #reachOf(box: Box): Rect {
    const own = box.borderBox;
    if (box.scrolls || box.style.clipsPaint || !box.children.length) return own;
    const all = unionOf([own, this.#overflowOf(box)]);
    const [across, down] = [box.overflowX === "clip" ? own : all, box.overflowY === "clip" ? own : all];
    return { x: across.x, width: across.width, y: down.y, height: down.height };
  }

  /** The margin boxes of the children in the flow, with the padding after them. */
  #flowOf(box: Box): Rect[] {
    const { top, right, bottom, left } = box.padding;
    const padded = (child: Box, margin = child.margin): Rect => ({
      x: child.x - margin.left - left,
      y: child.y - margin.top - top,
      width: child.width + margin.left + margin.right + left + right,
      height: child.height + margin.top + margin.bottom + top + bottom,
    });
    const areas = box.inFlow.flatMap(({ area }) =>
      area
        ? { x: area.x - left, y: area.y - top, width: area.width + left + right, height: area.height + top + bottom }
        : [],
    );
    const content = { ...box.paddingBox, height: (box.arranged?.height ?? 0) + top + bottom };
    const lineEnds = box.inFlow
      .filter((child) => child.format.name === "lines")
      .map((child) => {
        const ends = child.inFlow.map((inner) =>
          inner.isFragmented ? inner.borderBox.x + inner.borderBox.width : inner.x + inner.width + inner.margin.right,
        );
        return { ...padded(child, NO_SIDES), width: ends.reduce((a, b) => Math.max(a, b), 0) + left + right };
      });
    // The margins of blocks collapse, and `content` has counted them.
    const children = box.inFlow.map((child) =>
      box.format.name === "blocks" ? { ...padded(child), y: content.y, height: 0 } : padded(child),
    );
    return [content, ...children, ...areas, ...lineEnds];
  }

  /** What can be scrolled into view, in the box's own coordinates. What lies before its start cannot. */
  scrollAreaOf(box: Box): Rect {
    if (box.isTextField) return scrollAreaOfField(this.settle(box), this.tree);
    let area = this.#areas.get(box);
    if (area) return area;
    const port = this.settle(box).paddingBox;
    const all = unionOf([
      this.#overflowOf(box),
      ...(box.scrolls && box.format.name !== "turned" ? this.#flowOf(box) : []),
    ]);
    const direction = box.format.name === "flex" ? box.style.get("flex-direction") : "";
    const extent = (at: "x" | "y", size: "width" | "height", isReversed: boolean): number[] =>
      isReversed ? [all[at], port[at] + port[size] - all[at]] : [port[at], all[at] + all[size] - port[at]];
    const mode = box.format.name === "turned" ? box.style.get("writing-mode") : undefined;
    const [x, width] = extent("x", "width", mode?.endsWith("rl") ?? box.style.rtl !== (direction === "row-reverse"));
    const [y, height] = extent(
      "y",
      "height",
      mode ? box.style.rtl !== (mode === "sideways-lr") : direction === "column-reverse",
    );
    this.#areas.set(box, (area = { x, y, width, height }));
    return area;
  }

  /** The nearest offset that the box can scroll to, in whole pixels. */
  clampScroll(box: Box, wanted: Point): Point {
    const [area, port] = [this.scrollAreaOf(box), box.paddingBox];
    const along = (at: "x" | "y", size: "width" | "height"): number => {
      const least = Math.round(area[at] - port[at]);
      return (
        clamp(Math.round(wanted[at]), least, Math.max(0, least + Math.round(area[size]) - Math.round(port[size]))) + 0
      );
    };
    return { x: along("x", "width"), y: along("y", "height") };
  }

  scrollOf(box: Box): Point {
    const wanted = box.isScroller && (box.node || box === this.viewport) && this.#offsets.get(box.owner);
    return wanted ? this.clampScroll(box, wanted) : ORIGIN;
  }
}
