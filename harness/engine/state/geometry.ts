// The seam between input and layout. Neither imports the other, since either works alone.

import { pageState } from "../tree/page-state.js";

export interface Point {
  x: number;
  y: number;
}

/** Where a pointer that is aimed at an element lands. */
export interface Landing {
  /** What is at the point: the target, a part of it, or something that covers it. */
  element: Element;
  /** True if `element` is neither inside the target nor around it. */
  covered: boolean;
  /** The point in the viewport. It is worked out on the first call, so a click that nobody measures costs no layout. */
  point(): Point;
}

/** A boundary point, or a text field and an offset in the text that it shows. */
export interface CaretPosition {
  node: Node;
  offset: number;
  /** Where a line wraps, the caret is at the end of that line and not at the start of the next. */
  isUpstream?: boolean;
}

/** The end of a line that no break has ended, and the start of the next. */
export interface Wrap {
  end: CaretPosition;
  start: CaretPosition;
}

export interface TextGeometry {
  /** The position in or beside `element` that is nearest to a point of the viewport. */
  positionAt(element: Element, point: Point): CaretPosition;
  wrapsIn(element: Element): Wrap[];
  /** How far a caret is from the left of the viewport. */
  xOf(position: CaretPosition): number;
  /** Scrolls as a browser does when a key has moved the caret of `editor`. */
  reveal(editor: Element, position: CaretPosition): void;
}

export interface Geometry {
  readonly text: TextGeometry;
  /** Without `pos`, scrolls the target into view and takes its centre. */
  aim(target: Element, pos?: Point): Landing;
  /** What is under a resting pointer now that the page may have changed. */
  updateLanding(landing: Landing): Landing;
  /** The deepest element at a point of the viewport, through open shadow roots. */
  elementAt(point: Point): Element | null;
  /** A point of the viewport as `offsetX` and `offsetY` of an event on `element`. */
  offsetIn(element: Element, point: Point): Point;
  /** The default action of a wheel: scrolls the nearest box around `element` that can move that way. */
  scrollBy(element: Element, delta: Point): void;
  /** Scrolls as a browser does when `element` takes focus. */
  reveal(element: Element): void;
  /** Does what a browser does once a frame: sends pending `scroll` events and calls observers. */
  runFrame(): void;
  /** Lays the page out now, for the styles that depend on a size. */
  layOut(): void;
}

const slotOf = pageState((): { geometry?: Geometry } => ({}));

/** The document's geometry, if layout is enabled for it. */
export const geometryOf = (document: Document): Geometry | undefined => slotOf(document).geometry;

export function provideGeometry(document: Document, geometry: Geometry): void {
  slotOf(document).geometry = geometry;
}
