// happy-dom sends `slotchange` in mid-mutation, and not at all when a slot is added to a host that has its children
// already, which is how every Lit element starts. It also assigns comments, and knows no fallback content.

import { dispatch } from "../events/dispatch.js";
import { inside } from "../adapters/emulator.js";
import type { HappyDom } from "../adapters/happy-dom.js";
import { windowOf } from "../tree/page-state.js";
import { runNow } from "../events/steps.js";
import { isElement, isShadowRoot, rootOf, shadowRootOf } from "../tree/flat-tree.js";
import { treeEdits } from "../style/index.js";
import { HAPPY_DOM, publicObjectOf, replace, type Repair } from "../adapters/patch.js";

type Hook = (this: Element, ...args: never[]) => void;

const lastAssigned = new WeakMap<HTMLSlotElement, Node[]>();
const changedRoots = new Set<ShadowRoot>();

const isSlot = (node: Node): node is HTMLSlotElement => isElement(node) && node.localName === "slot";
const isSlottable = (node: Node): boolean => node.nodeType === 1 || node.nodeType === 3;
const holdsSlot = (node: Node): boolean => isElement(node) && (isSlot(node) || [...node.children].some(holdsSlot));

function tellSlots(): void {
  const slots = [...changedRoots].flatMap((root) => [...root.querySelectorAll("slot")]);
  changedRoots.clear();
  for (const slot of slots) {
    const [before, now] = [lastAssigned.get(slot) ?? [], slot.assignedNodes()];
    lastAssigned.set(slot, now);
    if (before.length === now.length && before.every((node, index) => node === now[index])) continue;
    runNow(dispatch(slot, new (windowOf(slot).Event)("slotchange", { bubbles: true })));
  }
}

function suspect(root: Node | null): void {
  if (!root || !isShadowRoot(root)) return;
  if (!changedRoots.size) void Promise.resolve().then(tellSlots);
  changedRoots.add(root);
}

function noteMutation(target: Node, { type, attributeName, addedNodes, removedNodes }: MutationRecord): void {
  if (type === "childList") {
    if (isElement(target)) suspect(shadowRootOf(target));
    const root = rootOf(target);
    if (isShadowRoot(root) && [...addedNodes, ...removedNodes].some(holdsSlot)) suspect(root);
  } else if (attributeName === "slot" && target.parentElement) suspect(shadowRootOf(target.parentElement));
  else if (attributeName === "name" && isSlot(target)) suspect(rootOf(target));
}

function flattened(slot: HTMLSlotElement): Node[] {
  if (!isShadowRoot(rootOf(slot))) return [];
  const assigned = slot.assignedNodes();
  const shown = assigned.length ? assigned : [...slot.childNodes].filter(isSlottable);
  return shown.flatMap((node) => (isSlot(node) && isShadowRoot(rootOf(node)) ? flattened(node) : node));
}

/** Above 0 while happy-dom takes in an attribute, which is when it sends its own `slotchange`. */
let muting = 0;

function mute(hooks: Record<symbol, Hook | undefined>, key: symbol): void {
  const hook = hooks[key]!;
  hooks[key] = function (...args) {
    muting++;
    try {
      hook.apply(this, args);
    } finally {
      muting--;
    }
  };
}

export const slotRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    const { symbols } = emulator as HappyDom;
    const slots = window.HTMLSlotElement.prototype;
    const [nodes, elements] = [inside<Hook>(window.Node.prototype), inside<Hook>(window.Element.prototype)];
    const report = nodes[symbols.reportMutation!]!;
    nodes[symbols.reportMutation!] = function (record: MutationRecord) {
      report.call(this, record as never);
      // A window builds its first elements before it knows its document.
      if (inside<Window>(this)[symbols.window!]?.document) noteMutation(publicObjectOf(this), record);
    };
    elements[symbols.onSlotChange!] = () => {};
    for (const hooks of [elements, inside<Hook>(slots)]) {
      for (const key of [symbols.onSetAttribute!, symbols.onRemoveAttribute!]) mute(hooks, key);
    }
    const { assign, assignedNodes, dispatchEvent } = slots;
    replace(slots, {
      dispatchEvent(event: Event) {
        return (muting > 0 && event.type === "slotchange") || dispatchEvent.call(this, event);
      },
      assign(...chosen: Element[]) {
        assign.apply(this, chosen);
        treeEdits.count++;
        suspect(rootOf(this));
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
