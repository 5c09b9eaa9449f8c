// From a point to elements, and from a range of text to rectangles.

import { unionOf, type Rect } from "../../layout/boxes/box.js";
import { elementsAt } from "../../layout/page/hit-test.js";
import { mapRect } from "../../layout/boxes/matrix.js";
import type { PageLayout } from "../../layout/page/page-layout.js";
import { childrenOf, isElement, isShadowRoot, rootOf } from "../../tree/nodes.js";
import type { Member } from "./members.js";
import { domRect, domRectList } from "./rects.js";

type Scope = Document | ShadowRoot;

/** What is inside a shadow tree shows as its host to all who are outside it. */
function seenFrom(scope: Node, element: Element): Element {
  const root = rootOf(element);
  let around = scope;
  while (around !== root && isShadowRoot(around)) around = rootOf(around.host);
  return around === root || !isShadowRoot(root) ? element : seenFrom(scope, root.host);
}

function* hits(page: PageLayout, scope: Scope, x: number, y: number): Generator<Element, undefined> {
  const point = { x: Number(x), y: Number(y) };
  if (!Number.isFinite(point.x + point.y))
    throw new page.window.TypeError(`A point needs two finite numbers, but got ${x} and ${y}.`);
  for (const element of elementsAt(page.layout(), point)) yield seenFrom(scope, element);
}

export const POINT_MEMBERS: Record<string, Member<Scope>> = {
  elementFromPoint: { call: (page, scope, x: number, y: number) => hits(page, scope, x, y).next().value ?? null },
  elementsFromPoint: { call: (page, scope, x: number, y: number) => [...new Set(hits(page, scope, x, y))] },
};

function textRects(page: PageLayout, text: Node, from: number, to: number): Rect[] {
  const rects = page.measure(text, (box, snapshot) => {
    const touched = box.fragments.filter(({ start, end }) =>
      from === to ? start <= from && from <= end : start < to && from < end,
    );
    return touched.map((fragment) => {
      const xOf = (offset: number): number =>
        offset >= fragment.end
          ? fragment.width
          : box.font.widthOf(box.text.slice(fragment.start, offset).replace(/[ \t\n]+/g, " "));
      const [left, right] = [xOf(Math.max(from, fragment.start)), xOf(to)];
      return mapRect(snapshot.frameOf(box), { ...fragment, x: fragment.x + left, width: right - left });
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
  getClientRects: { call: (page, range) => domRectList(page, rectsOf(page, range)) },
  getBoundingClientRect: { call: (page, range) => domRect(page, unionOf(rectsOf(page, range))) },
};
