// What the style sheets of a document or a shadow root say now.

import { findEmulator } from "../../adapters/index.js";
import { documentOf } from "../../tree/nodes.js";
import { rulesOfForeignOwner, rulesOfForeignSheet } from "./foreign.js";
import { mediaMatches, type Medium } from "./media.js";
import { adoptedSheets, ownersIn, preferredAmong, sheetOwnedBy, type TreeRoot } from "./owners.js";
import type { Rule } from "./rules.js";

function foreignListsIn(root: TreeRoot, medium: Medium): (readonly Rule[])[] {
  const owners = ownersIn(root).filter((owner) => mediaMatches(owner.getAttribute("media") ?? "", medium));
  return [...owners.map(rulesOfForeignOwner), ...Array.from(root.adoptedStyleSheets ?? [], rulesOfForeignSheet)];
}

function ownListsIn(root: TreeRoot, medium: Medium, onEdit: () => void): (readonly Rule[])[] {
  const owned = preferredAmong(ownersIn(root).filter(sheetOwnedBy), root).map((owner) => sheetOwnedBy(owner)!);
  return [...owned, ...(adoptedSheets.get(root) ?? [])].map((sheet) => {
    sheet.listeners.add(onEdit);
    return mediaMatches(sheet.media, medium) ? sheet.inForce : [];
  });
}

/** The rules at the top of a tree's sheets, in order. `onEdit` is called whenever one of those sheets is edited. */
export function rulesIn(root: TreeRoot, medium: Medium, onEdit: () => void): Rule[] {
  const lists = findEmulator(documentOf(root))?.isBundled
    ? ownListsIn(root, medium, onEdit)
    : foreignListsIn(root, medium);
  return ([] as Rule[]).concat(...lists);
}
