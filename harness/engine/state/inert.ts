import { findEmulator } from "../adapters/index.js";
import { flatClosest } from "../tree/flat-tree.js";
import { topModalOf } from "./top-layer.js";

/** The public calls ask in a real browser too, which keeps its own top layer. */
const modalOf = (document: Document): Element | undefined =>
  findEmulator(document) ? topModalOf(document) : [...document.querySelectorAll("dialog:modal")].at(-1);

/** Whether an element is inside one with `inert`, or behind a modal dialog. */
export function isInert(element: Element, modal = modalOf(element.ownerDocument)): boolean {
  const decider = flatClosest(element, (each) => each === modal || each.hasAttribute("inert"));
  return decider ? decider.hasAttribute("inert") : !!modal;
}
