// From a point to elements and carets, and from a range of text to rectangles.

import { boundsOfRects, type Rect } from "../../layout/boxes/box.js";
import { positionAt } from "../../layout/carets/from-point.js";
import { positionBeside, xOnLine } from "../../layout/carets/on-line.js";
import { caretRectOf } from "../../layout/carets/text-geometry.js";
import { elementAt, hitsAt } from "../../layout/page/hit-test.js";
import { mapRect } from "../../layout/boxes/matrix.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import { isField } from "../../state/controls/field-state.js";
import type { CaretPosition, Point } from "../../state/geometry.js";
import { childrenOf, encloses, isElement, isShadowRoot, rootOf } from "../../tree/nodes.js";
import type { Member } from "./members.js";
import { domRect, RectList } from "./rects.js";

type Scope = Document | ShadowRoot;

/** What is inside a shadow tree shows as its host to all who are outside it. */
function seenFrom(scope: Node, element: Element): Element {
  const root = rootOf(element);
  let around = scope;
  while (around !== root && isShadowRoot(around)) around = rootOf(around.host);
  return around === root || !isShadowRoot(root) ? element : seenFrom(scope, root.host);
}

function pointOf(page: PageLayout, x: number, y: number): Point {
  const point = { x: Number(x), y: Number(y) };
  if (Number.isFinite(point.x + point.y)) return point;
  throw new page.window.TypeError(`A point needs two finite numbers, but got ${x} and ${y}.`);
}

/** An element counts once, and once more if its `::before` or `::after` is hit with something else between. */
function allHits(page: PageLayout, scope: Scope, x: number, y: number): Element[] {
  const [own, generated] = [new Set<Element>(), new Set<Element>()];
  const found = [...hitsAt(page.layout(), pointOf(page, x, y))].flatMap(({ box, elements }) => {
    const seen = box.node || box.isAnonymous || !box.parent ? own : generated;
    return elements
      .map((element) => seenFrom(scope, element))
      .filter((element) => !seen.has(element) && seen.add(element));
  });
  return found.filter((element, index) => element !== found[index - 1]);
}

/** A position in a shadow tree that is not among `visible` shows as the one before its host. */
function caretAt(page: PageLayout, point: Point, visible: readonly Node[] = []): CaretPosition | undefined {
  const snapshot = page.layout();
  const box = hitsAt(snapshot, point).next().value?.box;
  let position = box && positionAt(snapshot, box, point);
  while (position) {
    const root = rootOf(position.node);
    if (!isShadowRoot(root) || visible.some((shadowRoot) => encloses(root, shadowRoot))) break;
    position = positionBeside(root.host, "before");
  }
  return position;
}

function caretRangeFromPoint(page: PageLayout, _: Document, x = 0, y = 0): Range | null {
  const position = caretAt(page, { x: Math.trunc(x) || 0, y: Math.trunc(y) || 0 });
  if (!position) return null;
  const { node, offset } =
    isElement(position.node) && isField(position.node) ? positionBeside(position.node, "before") : position;
  const range = page.document.createRange();
  range.setStart(node, offset);
  range.collapse(true);
  return range;
}

/** What `caretPositionFromPoint` gives. A window knows it as `CaretPosition`. */
export class PageCaretPosition {
  readonly offsetNode: Node;
  readonly offset: number;
  readonly #page: PageLayout;
  readonly #position: CaretPosition;

  constructor(page: PageLayout, position: CaretPosition) {
    this.offsetNode = position.node;
    this.offset = position.offset;
    this.#page = page;
    this.#position = position;
  }

  getClientRect(): DOMRect | null {
    const rect = caretRectOf(this.#page.layout(), this.#position);
    return rect ? domRect(this.#page, rect) : null;
  }

  get [Symbol.toStringTag](): string {
    return "CaretPosition";
  }
}

export const CARET_MEMBERS: Record<string, Member<Document>> = {
  caretRangeFromPoint: { call: caretRangeFromPoint },
  caretPositionFromPoint: {
    call(page, _, x: number, y: number, options?: { shadowRoots?: ShadowRoot[] }) {
      const position = caretAt(page, pointOf(page, x, y), options?.shadowRoots);
      return position ? new PageCaretPosition(page, position) : null;
    },
  },
};

export const POINT_MEMBERS: Record<string, Member<Scope>> = {
  elementFromPoint: {
    call(page, scope, x: number, y: number) {
      const element = elementAt(page.layout(), pointOf(page, x, y));
      return element && seenFrom(scope, element);
    },
  },
  elementsFromPoint: { call: allHits },
};

function textRects(page: PageLayout, text: Node, from: number, to: number): Rect[] {
  const rects = page.measure(text, (box, snapshot) => {
    const touched = box.fragments.filter(({ start, end }) =>
      from === to ? start <= from && from <= end : start < to && from < end,
    );
    return touched.map((fragment) => {
      const [left, right] = [from, to].map((offset) => xOnLine(fragment.line, box, offset)).sort((a, b) => a - b);
      return mapRect(snapshot.frameOf(box), { ...fragment, x: left, width: right - left });
    });
  });
  return rects ?? [];
}

function rectsOf(page: PageLayout, range: Range): Rect[] {
  const { startContainer, startOffset, endContainer, endOffset } = range;
  const visit = (node: Node, isInWhole: boolean): Rect[] => {
    const [isFirst, isLast] = [node === startContainer, node === endContainer];
    if (node.nodeType === 3) return textRects(page, node, isFirst ? startOffset : 0, isLast ? endOffset : Infinity);
    const children = childrenOf(node);
    const [opens, closes] = [
      children.findIndex((child) => child.contains(startContainer)),
      children.findIndex((child) => child.contains(endContainer)),
    ];
    const inner = children.slice(
      isFirst ? startOffset : Math.max(0, opens),
      isLast ? endOffset : closes < 0 ? undefined : closes + 1,
    );
    const isWhole = isElement(node) && !isFirst && !isLast && opens < 0 && closes < 0;
    const own = isWhole && !isInWhole ? page.measure(node, (box, snapshot) => snapshot.rectsOf(box)) : undefined;
    return [...(own ?? []), ...inner.flatMap((child) => visit(child, isWhole))];
  };
  return visit(range.commonAncestorContainer, false);
}

export const RANGE_MEMBERS: Record<string, Member<Range>> = {
  getClientRects: { call: (page, range) => new RectList(page, rectsOf(page, range)) },
  getBoundingClientRect: { call: (page, range) => domRect(page, boundsOfRects(rectsOf(page, range))) },
};
