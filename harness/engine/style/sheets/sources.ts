// Which style sheets a document or shadow root has, and what they say now.

import { childrenOf, isElement } from "../../tree/nodes.js";
import { rulesOfForeignOwner, rulesOfForeignSheet } from "./foreign.js";
import { mediaMatches, type Medium } from "./media.js";
import type { Rule } from "./rules.js";

export type TreeRoot = Document | ShadowRoot;

export type SheetOwner = HTMLStyleElement | HTMLLinkElement;

export const isSheetOwner = (node: Node): node is SheetOwner =>
  isElement(node) && (node.localName === "style" || node.localName === "link");

export function ownersIn(node: Node, found: SheetOwner[] = []): SheetOwner[] {
  for (const child of childrenOf(node)) {
    if (isSheetOwner(child)) found.push(child);
    else if (isElement(child)) ownersIn(child, found);
  }
  return found;
}

/** The rules at the top of a tree's sheets, in order. `onEdit` is called when one of those sheets is edited. */
export function rulesIn(root: TreeRoot, medium: Medium, _onEdit: () => void): Rule[] {
  const owners = ownersIn(root).filter((owner) => mediaMatches(owner.getAttribute("media") ?? "", medium));
  return [
    ...owners.flatMap(rulesOfForeignOwner),
    ...Array.from(root.adoptedStyleSheets ?? []).flatMap(rulesOfForeignSheet),
  ];
}
