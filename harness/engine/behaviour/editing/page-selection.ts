// The document's selection outside editable content.

import { geometryOf } from "../../state/geometry.js";
import { styleOf } from "../../style/rendering.js";
import { flatClosest } from "../../tree/flat-tree.js";
import { isText } from "../../tree/nodes.js";
import { rangeOfClicks } from "./caret/boundaries.js";
import type { Press } from "./caret/editor.js";
import { setSelection } from "./rich/host-selection.js";
import { closest, isBlock, type BoundaryPoint } from "./rich/nodes.js";
import { placeOfPress } from "./rich/pointing.js";
import { TextMap } from "./rich/text-map.js";
import { contentsOf } from "./rich/transfer.js";

/** The selection's own range, not the one that stands for a field with focus. */
export function ownRangeOf(selection: Selection | null): Range | undefined {
  const members: Selection | null = selection && Object.getPrototypeOf(selection);
  return members && Reflect.get(members, "rangeCount", selection) ? members.getRangeAt.call(selection, 0) : undefined;
}

function rangeIn(document: Document): Range | undefined {
  const range = ownRangeOf(document.getSelection());
  return range?.startContainer.isConnected && range.endContainer.isConnected ? range : undefined;
}

export function elementAtSelection(document: Document): Element | undefined {
  const range = rangeIn(document);
  return range && closest(range.startContainer, () => true);
}

export function copyPageSelection(document: Document): Map<string, string> | undefined {
  const range = rangeIn(document);
  if (!range || range.collapsed) return undefined;
  const map = new TextMap(closest(range.commonAncestorContainer, isBlock) ?? document.body);
  const start = map.offsetOf({ node: range.startContainer, offset: range.startOffset });
  const end = map.offsetOf({ node: range.endContainer, offset: range.endOffset });
  return start < end ? contentsOf(map, start, end) : undefined;
}

export function selectPage(document: Document): void {
  const map = new TextMap(document.body);
  setSelection(document, map.boundaryAt(0), map.boundaryAt(map.text.length));
}

export function clearPageSelection(document: Document): void {
  const selection = document.getSelection();
  if (ownRangeOf(selection)) selection!.removeAllRanges();
}

const CONTROLS = new Set(["button", "input", "select", "textarea"]);

/** A press on a control, a link or unselectable text leaves the selection alone, which toolbars rely on. */
export const canStartSelection = (target: Element): boolean =>
  !flatClosest(target, (each) => CONTROLS.has(each.localName) || each.hasAttribute("href")) &&
  styleOf(target, "user-select") !== "none";

function spotOfPress(target: Element, press: Press): BoundaryPoint {
  const text = target.lastChild;
  // A plain click is common and its caret is invisible, so nothing is laid out for it.
  if (!press.pos && !press.shiftKey)
    return isText(text) ? { node: text, offset: text.length } : { node: target, offset: 0 };
  const geometry = geometryOf(target.ownerDocument);
  if (geometry) return geometry.text.positionAt(target, press.point());
  const map = isText(text) ? new TextMap(target) : undefined;
  return (
    map?.boundaryAt(press.pos ? placeOfPress(map, target, press).offset : map.text.length) ?? {
      node: target,
      offset: 0,
    }
  );
}

export function pressOnPage(target: Element, press: Press): void {
  const document = target.ownerDocument;
  const selection = document.getSelection();
  if (press.button !== 0 && rangeIn(document)?.collapsed === false) return;
  if (press.clickCount > 1) {
    const map = new TextMap(closest(target, isBlock) ?? target);
    const [start, end] = rangeOfClicks(map.text, placeOfPress(map, target, press).offset, press.clickCount);
    return setSelection(document, map.boundaryAt(start, "downstream"), map.boundaryAt(end));
  }
  const { node, offset } = spotOfPress(target, press);
  if (press.shiftKey && rangeIn(document)) selection?.extend(node, offset);
  else selection?.collapse(node, offset);
}
