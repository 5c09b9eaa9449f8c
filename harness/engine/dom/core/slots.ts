// Keeps each slot's assigned nodes, and each node's slot, up to date.
import * as $ from "../idl/keys.js";
import type { Element } from "./element.js";
import type { Node } from "./node.js";
import { signalSlotChange } from "./mutation-observer.js";
import type { ShadowRoot } from "./shadow-root.js";
import { childrenOf, elementsIn, isElement, isHtmlElement, isShadowRoot, isText, rootOf } from "./walk.js";

export interface Slot extends Element {
  [$.assignedNodes]: Node[];
  /** Those given to `assign()`, wherever they are. */
  [$.chosenNodes]: Node[];
}

/** Until a slot has been made, no change needs to look for one. */
export const slotCount = { made: 0 };

export const isSlot = (node: unknown): node is Slot => isHtmlElement(node, "slot");
export const isSlottable = (node: Node): boolean => isElement(node) || isText(node);

const nameIn = (element: Element, attribute: string): string => element.getAttributeNS(null, attribute) ?? "";

function slotFor(node: Node, root: ShadowRoot): Slot | undefined {
  if (!isSlottable(node)) return undefined;
  if (root[$.slotAssignment] === "manual") return root[$.slots].find((slot) => slot === node[$.chosenSlot]);
  const name = isElement(node) ? nameIn(node, "slot") : "";
  return root[$.slots].find((slot) => nameIn(slot, "name") === name);
}

function setAssigned(slot: Slot, nodes: Node[]): void {
  const before = slot[$.assignedNodes];
  if (before.length === nodes.length && before.every((node, index) => node === nodes[index])) return;
  for (const node of before) if (node[$.assignedToSlot] === slot) node[$.assignedToSlot] = undefined;
  for (const node of nodes) node[$.assignedToSlot] = slot;
  slot[$.assignedNodes] = nodes;
  signalSlotChange(slot);
}

export function assignSlots(root: ShadowRoot): void {
  const host = root[$.host];
  const assigned = new Map(root[$.slots].map((slot) => [slot, [] as Node[]]));
  if (root[$.slotAssignment] === "manual") {
    for (const slot of root[$.slots])
      assigned.set(
        slot,
        slot[$.chosenNodes].filter((node) => node[$.parentNode] === host),
      );
  } else {
    for (const node of childrenOf(host)) assigned.get(slotFor(node, root)!)?.push(node);
  }
  for (const [slot, nodes] of assigned) setAssigned(slot, nodes);
}

/** After `node` has been put into `parent`, or taken out of it. */
export function reviewSlots(parent: Node, node: Node): void {
  if (slotCount.made === 0) return;
  const shadow = parent[$.shadowRoot];
  if (shadow?.[$.slots].length) {
    const isAppended = parent[$.lastChild] === node && shadow[$.slotAssignment] === "named";
    const slot = isAppended ? slotFor(node, shadow) : undefined;
    if (slot) {
      (node[$.assignedToSlot] = slot)[$.assignedNodes].push(node);
      signalSlotChange(slot);
    } else if (!isAppended) assignSlots(shadow);
  }
  const root = rootOf(parent);
  if (!isShadowRoot(root)) return;
  if (isSlot(parent) && parent[$.assignedNodes].length === 0) signalSlotChange(parent);
  const moved = [...(isSlot(node) ? [node] : []), ...(elementsIn(node, isSlot) as Slot[])];
  if (moved.length === 0) return;
  root[$.slots] = elementsIn(root, isSlot) as Slot[];
  assignSlots(root);
  if (!node[$.parentNode]) for (const slot of moved) setAssigned(slot, []);
}

export function slotAttributeChanged(element: Element, name: string): void {
  const root =
    name === "slot" ? element[$.parentNode]?.[$.shadowRoot] : name === "name" && isSlot(element) && rootOf(element);
  if (root && isShadowRoot(root)) assignSlots(root);
}

export function publicSlotOf(node: Node): Slot | null {
  return node[$.parentNode]?.[$.shadowRoot]?.[$.mode] === "open" ? (node[$.assignedToSlot] ?? null) : null;
}
