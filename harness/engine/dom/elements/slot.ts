import { wrongType } from "../idl/errors.js";
import { defineInterface } from "../core/interface.js";
import { toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { attributeValue, setAttributeValue } from "../core/attributes.js";
import type { Element } from "../core/element.js";
import type { Node } from "../core/node.js";
import { assignSlots, isSlot, isSlottable, slotCount, type Slot } from "../core/slots.js";
import { asNode, childrenOf, isElement, isShadowRoot, rootOf } from "../core/walk.js";
import { HTMLElement } from "./html-element.js";

function flattened(slot: Slot): Node[] {
  if (!isShadowRoot(rootOf(slot))) return [];
  const shown = slot[$.assignedNodes].length > 0 ? slot[$.assignedNodes] : childrenOf(slot).filter(isSlottable);
  return shown.flatMap((node) => (isSlot(node) && isShadowRoot(rootOf(node)) ? flattened(node) : node));
}

export class HTMLSlotElement extends HTMLElement implements Slot {
  [$.assignedNodes]: Node[] = [];
  [$.chosenNodes]: Node[] = [];

  constructor() {
    super();
    slotCount.made++;
  }

  get name(): string {
    return attributeValue(this, "name");
  }

  set name(value: unknown) {
    setAttributeValue(this, "name", toText(value));
  }

  assignedNodes(options: AssignedNodesOptions | null = null): Node[] {
    return options?.flatten ? flattened(this) : [...this[$.assignedNodes]];
  }

  assignedElements(options: AssignedNodesOptions | null = null): Element[] {
    return this.assignedNodes(options).filter(isElement);
  }

  assign(...nodes: Node[]): void {
    if (!nodes.map(asNode).every(isSlottable)) wrongType("Element or Text");
    const slots = new Set(nodes.flatMap((node) => node[$.chosenSlot] ?? [])).add(this);
    for (const node of this[$.chosenNodes]) node[$.chosenSlot] = undefined;
    for (const slot of slots) slot[$.chosenNodes] = slot[$.chosenNodes].filter((node) => !nodes.includes(node));
    for (const node of nodes) node[$.chosenSlot] = this;
    this[$.chosenNodes] = [...new Set(nodes)];
    for (const slot of slots) {
      const root = rootOf(slot);
      if (isShadowRoot(root)) assignSlots(root);
      slot[$.reportMutation]({ type: "attributes", target: slot, attributeName: "name" });
    }
  }
}

defineInterface(HTMLSlotElement);
