// The order in which boxes are painted, and so which of them is on top.

import { layersOf } from "../../state/top-layer.js";
import { hasState } from "../../style/selectors/states.js";
import type { Box } from "../boxes/box.js";
import type { Snapshot } from "./snapshot.js";

const takesZIndex = (box: Box): boolean => box.style.position !== "static" || box.style.computed.isItem;
const zIndexOf = (box: Box): number => (takesZIndex(box) && box.style.zIndex) || 0;
const isStackingContext = (box: Box): boolean =>
  box.style.isIsolated || (takesZIndex(box) && box.style.zIndex !== undefined);

/** A box that is painted apart from the flow, with what is inside it. */
interface Layer {
  z: number;
  boxes: Box[];
}

/** Paints a box as one unit. The positioned boxes in it go to `layers`, those of the stacking context around. */
function paintUnit(root: Box, layers: Layer[]): Box[] {
  const [backgrounds, floats, foreground]: Box[][] = [[], [], []];
  const append = (target: Box[], boxes: Box[]): void => boxes.forEach((box) => target.push(box));
  const visit = (parent: Box): void => {
    const items: Box[][] = [];
    for (const box of parent.children) {
      if (box.isTopLayer) continue;
      if (isStackingContext(box)) layers.push({ z: zIndexOf(box), boxes: paintContext(box) });
      else if (box.style.position !== "static") {
        const layer: Layer = { z: 0, boxes: [] };
        layers.push(layer);
        layer.boxes = [box, ...paintUnit(box, layers)];
      } else if (parent.hasItems) items.push([box, ...paintUnit(box, layers)]);
      else if (box.isFloating || box.kind === "atom" || box.natural) {
        append(box.isFloating ? floats : foreground, [box, ...paintUnit(box, layers)]);
      } else {
        (box.format.name === "lines" ? foreground : backgrounds).push(box);
        visit(box);
      }
    }
    // Chromium paints the items of a reversed flex box as they stand, and not in the order of the tree.
    if (parent.format.name === "flex" && parent.style.get("flex-direction").endsWith("reverse")) items.reverse();
    for (const item of items) append(foreground, item);
  };
  visit(root);
  return backgrounds.concat(floats, foreground);
}

function paintContext(root: Box): Box[] {
  const layers: Layer[] = [];
  const flow = paintUnit(root, layers);
  layers.sort((a, b) => a.z - b.z);
  const boxesOf = (isBelow: boolean): Box[] => layers.flatMap(({ z, boxes }) => (z < 0 === isBelow ? boxes : []));
  return [root].concat(boxesOf(true), flow, boxesOf(false));
}

interface PaintOrder {
  /** From the bottom to the top. */
  boxes: Box[];
  /** The topmost modal dialog. All that is outside it is inert. */
  modal: Element | undefined;
}

const orders = new WeakMap<Snapshot, PaintOrder>();

export function paintOrderOf(snapshot: Snapshot): PaintOrder {
  const known = orders.get(snapshot);
  if (known) return known;
  const { viewport, tree } = snapshot;
  const opened = layersOf(viewport.owner.ownerDocument).map(({ element }): Element => element);
  const topLayer = viewport.outOfFlow
    .filter((box) => box.isTopLayer)
    .sort((a, b) => opened.indexOf(a.owner) - opened.indexOf(b.owner));
  const withBackdrop = (box: Box): Box[] => {
    const backdrop = tree.backdropOf(box);
    return backdrop ? [Object.assign(backdrop, { parent: viewport }), ...paintContext(box)] : paintContext(box);
  };
  const boxes = viewport.children.flatMap(paintContext).concat(topLayer.flatMap(withBackdrop));
  const order = { boxes, modal: topLayer.findLast(({ owner }) => hasState(owner, "modal"))?.owner };
  orders.set(snapshot, order);
  return order;
}
