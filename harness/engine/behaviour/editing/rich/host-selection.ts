// The document's selection, as far as it lies in one editing host.

import { isText } from "../../../tree/nodes.js";
import { pageState } from "../../../tree/page-state.js";
import { sameBoundary, type BoundaryPoint } from "./nodes.js";

export interface Selected {
  anchor: BoundaryPoint;
  focus: BoundaryPoint;
}

export const sameSelected = (a: Selected, b: Selected): boolean =>
  sameBoundary(a.anchor, b.anchor) && sameBoundary(a.focus, b.focus);

/** While this is set, the selection is moved by the engine, and not by a script, whose selection takes the focus. */
export const selectionAccessOf = pageState(() => ({ isOwn: false }));

export function setSelection(document: Document, anchor: BoundaryPoint, focus: BoundaryPoint): void {
  const selection = document.getSelection();
  selectionAccessOf(document).isOwn = true;
  try {
    if (sameBoundary(anchor, focus)) selection?.collapse(focus.node, focus.offset);
    else selection?.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  } finally {
    selectionAccessOf(document).isOwn = false;
  }
}

/** A remembered place does not follow changes to the page, so its offset can be past the end of its node. */
const clamped = ({ node, offset }: BoundaryPoint): BoundaryPoint => ({
  node,
  offset: Math.min(offset, isText(node) ? node.length : node.childNodes.length),
});

export const exists = (point: BoundaryPoint): boolean => clamped(point).offset === point.offset;

export class HostSelection {
  readonly #host: Element;
  /** For when the document's selection cannot say: jsdom's does not reach into shadow roots. */
  #own: Selected | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  #holds(selected: Selected | undefined): selected is Selected {
    return !!selected && this.#host.contains(selected.anchor.node) && this.#host.contains(selected.focus.node);
  }

  #ofDocument(): Selected | undefined {
    const selection = this.#host.ownerDocument.getSelection();
    if (!selection?.anchorNode || !selection.focusNode) return undefined;
    const anchor = { node: selection.anchorNode, offset: selection.anchorOffset };
    return { anchor, focus: { node: selection.focusNode, offset: selection.focusOffset } };
  }

  get isInside(): boolean {
    return this.#holds(this.#ofDocument());
  }

  get(): Selected {
    const current = this.#ofDocument();
    const selected = this.#holds(current) ? current : this.#own;
    if (this.#holds(selected)) return { anchor: clamped(selected.anchor), focus: clamped(selected.focus) };
    const start = { node: this.#host, offset: 0 };
    return { anchor: start, focus: start };
  }

  set(selected: Selected): void {
    if (!this.#holds(selected)) return;
    const [anchor, focus] = [clamped(selected.anchor), clamped(selected.focus)];
    this.#own = { anchor, focus };
    setSelection(this.#host.ownerDocument, anchor, focus);
  }
}
