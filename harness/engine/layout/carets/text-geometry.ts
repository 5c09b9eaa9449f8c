// What editing asks of the layout: where lines wrap, and where the caret is.

import { emulatorOf } from "../../adapters/index.js";
import type { CaretPosition, Point, TextGeometry, Wrap } from "../../state/geometry.js";
import { childrenOf, isElement } from "../../tree/nodes.js";
import type { Box, Rect } from "../boxes/box.js";
import { mapRect } from "../boxes/matrix.js";
import { linesOfField } from "../page/field-text.js";
import type { PageLayout } from "../page/page-layout.js";
import { nearestBox, scrollToShow } from "../page/scrolling.js";
import type { Snapshot } from "../page/snapshot.js";
import { positionAt } from "./from-point.js";
import { edgeOfPiece, reachablePieces, xOnLine } from "./on-line.js";

/** A caret of no width, in the coordinates of a box. */
interface Caret {
  box: Box;
  rect: Rect;
}

function caretInText(box: Box, { offset, isUpstream }: CaretPosition): Caret | undefined {
  const staysAbove = isUpstream && box.text[offset - 1] !== "\n";
  const fragment =
    box.fragments.findLast(({ start }) => (staysAbove ? start < offset : start <= offset)) ?? box.fragments[0];
  return fragment && { box, rect: { ...fragment, x: xOnLine(fragment.line, box, offset), width: 0 } };
}

function caretBeside(box: Box, side: "before" | "after"): Caret {
  const rect = (side === "before" ? box.fragments[0] : box.fragments.at(-1)) ?? box.borderBox;
  return { box, rect: { ...rect, x: rect.x + ((side === "after") !== box.style.rtl ? rect.width : 0), width: 0 } };
}

function caretOf(snapshot: Snapshot, position: CaretPosition): Caret | undefined {
  const { node, offset } = position;
  const box = snapshot.boxOf(node);
  if (box?.isTextField) return caretInText(linesOfField(box, snapshot.tree).children[0], position);
  if (!isElement(node)) return box && caretInText(box, position);
  const [before, after] = [offset - 1, offset]
    .map((at) => childrenOf(node)[at])
    .map((child) => child && snapshot.boxOf(child));
  if (after && !(before && position.isUpstream)) return caretBeside(after, "before");
  if (before) return caretBeside(before, "after");
  return box && { box, rect: { ...box.contentBox, width: 0, height: box.font.lineHeight } };
}

/** The caret at a position, in the viewport. */
export function caretRectOf(snapshot: Snapshot, position: CaretPosition): Rect | undefined {
  const caret = caretOf(snapshot, position);
  return caret && mapRect(snapshot.frameOf(caret.box), caret.rect);
}

function wrapsIn(snapshot: Snapshot, box: Box): Wrap[] {
  if (!box.lines)
    return box.children.flatMap((child) => (child.isTextField ? [] : wrapsIn(snapshot, snapshot.settle(child))));
  const lines = box.lines.map(reachablePieces).filter((pieces) => pieces.length);
  return lines.slice(1).flatMap(([first], index) => {
    const last = lines[index].at(-1)!;
    return last.kind === "newline" ? [] : { end: edgeOfPiece(last, "after"), start: edgeOfPiece(first, "before") };
  });
}

export class CaretGeometry implements TextGeometry {
  readonly #page: PageLayout;

  constructor(page: PageLayout) {
    this.#page = page;
  }

  positionAt(element: Element, point: Point): CaretPosition {
    const snapshot = this.#page.layout();
    return positionAt(snapshot, nearestBox(element, snapshot), point);
  }

  wrapsIn(element: Element): Wrap[] {
    const snapshot = this.#page.layout();
    let box = nearestBox(element, snapshot);
    while (box.isFragmented) box = box.parent!;
    return wrapsIn(snapshot, box.isTextField ? linesOfField(box, snapshot.tree) : box);
  }

  xOf(position: CaretPosition): number {
    return caretRectOf(this.#page.layout(), position)?.x ?? 0;
  }

  reveal(editor: Element, position: CaretPosition): void {
    const page = this.#page;
    const scroll = (): void => {
      const snapshot = page.layout();
      const caret = position.node.isConnected ? caretOf(snapshot, position) : undefined;
      if (caret)
        scrollToShow(page, snapshot, caret.box, { ...caret.rect, width: 1 }, () => ({ x: "nearest", y: "nearest" }));
    };
    if (emulatorOf(page.document).mayHaveListeners(editor, "scroll")) scroll();
    else page.postpone(scroll);
  }
}
