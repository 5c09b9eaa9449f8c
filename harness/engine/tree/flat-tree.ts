// The flat tree, which is the page as it is shown: shadow roots in place of children, and children in their slots.

import { findEmulator } from "../adapters/index.js";
import { untilTreeChanges } from "./mutations.js";
import { childrenOf, isElement, isShadowRoot, isText, parentOrHost, rootOf, shadowRootOf } from "./nodes.js";

export const isSlottable = (node: Node): boolean => isElement(node) || isText(node);

function findSlot(node: Node, root: ShadowRoot): HTMLSlotElement | null {
  const emulator = findEmulator(root.ownerDocument);
  if (emulator?.assignedSlotOf) return emulator.assignedSlotOf(node);
  const isManual = root.slotAssignment === "manual";
  const name = (isElement(node) && node.getAttribute("slot")) || "";
  for (const slot of root.querySelectorAll("slot")) {
    if (isManual ? slot.assignedNodes().includes(node) : (slot.getAttribute("name") ?? "") === name) return slot;
  }
  return null;
}

/** The slot that takes a node, in a closed shadow root too. */
export function assignedSlotOf(node: Node): HTMLSlotElement | null {
  const parent = node.parentNode;
  const root = isElement(parent) ? shadowRootOf(parent) : null;
  return root && findSlot(node, root);
}

function assignedTo(slot: Element): readonly Node[] {
  const kept = findEmulator(slot.ownerDocument)?.assignedNodesOf?.(slot);
  if (kept) return kept;
  const root = rootOf(slot);
  if (!isShadowRoot(root)) return [];
  if (root.slotAssignment === "manual") return (slot as HTMLSlotElement).assignedNodes();
  return childrenOf(root.host).filter((node) => isSlottable(node) && findSlot(node, root) === slot);
}

export function flatChildren(element: Element): readonly Node[] {
  const assigned = element.localName === "slot" ? assignedTo(element) : undefined;
  return assigned?.length ? assigned : childrenOf(shadowRootOf(element) ?? element);
}

export const flatChildElements = (element: Element): Element[] => flatChildren(element).filter(isElement);

export function* flatDescendants(element: Element): Generator<Element> {
  for (const child of flatChildElements(element)) {
    yield child;
    yield* flatDescendants(child);
  }
}

/** Null for the root, and for a node that the flat tree leaves out: one that no slot takes, or unused fallback. */
export function flatParent(node: Node): Element | null {
  const parent = node.parentNode;
  if (!isElement(parent)) return parentOrHost(node);
  const root = shadowRootOf(parent);
  if (root) return findSlot(node, root);
  return parent.localName === "slot" && assignedTo(parent).length ? null : parent;
}

/** The flat parent, or for a node that is left out the one that its events go to. */
export const composedParent = (node: Node): Element | null => assignedSlotOf(node) ?? parentOrHost(node);

const chainOf = untilTreeChanges((element: Element): readonly Element[] => {
  const chain = [];
  for (let each: Element | null = element; each; each = composedParent(each)) chain.push(each);
  return chain;
});

/** The element and its ancestors, innermost first. */
export const flatChain = (element: Element | null): readonly Element[] => (element ? chainOf(element) : []);

export function flatClosest(start: Element | null, test: (element: Element) => unknown): Element | null {
  return flatChain(start).find((element) => test(element)) ?? null;
}

export const flatContains = (outer: Element, inner: Element | null): boolean =>
  outer === inner || flatChain(inner).includes(outer);

export function commonAncestor(a: Element, b: Element): Element | undefined {
  const around = flatChain(b);
  return flatChain(a).find((element) => around.includes(element));
}
