// happy-dom sends `slotchange` in mid-mutation, and not at all when a slot is added to a host that has its children
// already, which is how every Lit element starts. It also assigns comments, and knows no fallback content.

import type { HappyDom } from "../../adapters/happy-dom.js";
import { STOCK_HAPPY_DOM, replace, type Repair } from "../../adapters/patch.js";
import { dispatch } from "../../events/dispatch.js";
import { runNow } from "../../events/steps.js";
import { isSlottable } from "../../tree/flat-tree.js";
import { noteTreeChange } from "../../tree/mutations.js";
import { isElement, isShadowRoot, rootOf, shadowRootOf, windowOf } from "../../tree/nodes.js";
import { pageState } from "../../tree/page-state.js";

const lastAssigned = new WeakMap<HTMLSlotElement, Node[]>();
const changedRootsOf = pageState(() => new Set<ShadowRoot>());

const isSlot = (node: Node): node is HTMLSlotElement => isElement(node) && node.localName === "slot";
const holdsSlot = (node: Node): boolean => isElement(node) && (isSlot(node) || [...node.children].some(holdsSlot));

function fireSlotChanges(changedRoots: Set<ShadowRoot>): void {
  const slots = [...changedRoots].flatMap((root) => [...root.querySelectorAll("slot")]);
  changedRoots.clear();
  for (const slot of slots) {
    const [before, now] = [lastAssigned.get(slot) ?? [], slot.assignedNodes()];
    lastAssigned.set(slot, now);
    if (before.length === now.length && before.every((node, index) => node === now[index])) continue;
    runNow(dispatch(slot, new (windowOf(slot).Event)("slotchange", { bubbles: true })));
  }
}

function queueSlotCheck(root: Node | null): void {
  if (!root || !isShadowRoot(root)) return;
  const changedRoots = changedRootsOf(root.ownerDocument);
  if (!changedRoots.size) void Promise.resolve(changedRoots).then(fireSlotChanges);
  changedRoots.add(root);
}

function noteMutation(target: Node, { type, attributeName, addedNodes, removedNodes }: MutationRecord): void {
  if (type === "childList") {
    if (isElement(target)) queueSlotCheck(shadowRootOf(target));
    const root = rootOf(target);
    if (isShadowRoot(root) && [...addedNodes, ...removedNodes].some(holdsSlot)) queueSlotCheck(root);
  } else if (attributeName === "slot" && target.parentElement) queueSlotCheck(shadowRootOf(target.parentElement));
  else if (attributeName === "name" && isSlot(target)) queueSlotCheck(rootOf(target));
}

function flattened(slot: HTMLSlotElement): Node[] {
  if (!isShadowRoot(rootOf(slot))) return [];
  const assigned = slot.assignedNodes();
  const shown = assigned.length ? assigned : [...slot.childNodes].filter(isSlottable);
  return shown.flatMap((node) => (isSlot(node) && isShadowRoot(rootOf(node)) ? flattened(node) : node));
}

export const slotRepairs: Repair<HappyDom> = {
  for: STOCK_HAPPY_DOM,
  prototypes(window, { hooks }) {
    hooks.muteSlotChange(window);
    hooks.afterMutation(noteMutation);
    const slots = window.HTMLSlotElement.prototype;
    const { assign, assignedNodes } = slots;
    replace(slots, {
      assign(...chosen: Element[]) {
        assign.apply(this, chosen);
        noteTreeChange();
        queueSlotCheck(rootOf(this));
      },
      assignedNodes(options?: AssignedNodesOptions) {
        return options?.flatten ? flattened(this) : assignedNodes.call(this).filter(isSlottable);
      },
      assignedElements(options?: AssignedNodesOptions) {
        return this.assignedNodes(options).filter(isElement);
      },
    });
  },
};
