// The sheets of `<style>` and `<link>` elements, and the adopted ones, in a page that has our CSSOM.

import { childrenOf, isElement, isText } from "../../tree/nodes.js";
import { memoized } from "../syntax/memo.js";
import { findOutside } from "../syntax/scan.js";
import { parseSheet } from "./rules.js";
import { Sheet } from "./sheet.js";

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

/** A `<link>` has its sheet once that has loaded. */
export const ownedSheets = new WeakMap<Element, Sheet>();

export const adoptedSheets = new WeakMap<TreeRoot, readonly Sheet[]>();

export const isCss = (owner: Element): boolean => /^(text\/css)?$/i.test(owner.getAttribute("type") ?? "");

export function newSheetOf(owner: Element, url: string, text: string): Sheet {
  const sheet = new Sheet(url);
  sheet.setText(text, owner);
  sheet.media = owner.getAttribute("media") ?? "";
  return sheet;
}

/** Null unless the text means the same wherever it stands in a sheet. Libraries add a text node for each rule. */
const rulesOfWholeText = memoized(50_000, (text) => {
  const isWhole = /(^|\})\s*$/.test(text) && findOutside(`${text}\0`, "\0") === text.length;
  return isWhole && !/@(import|namespace|scope)/i.test(text) ? parseSheet(text) : null;
});

/** The text of a `<style>` is parsed when its sheet is first asked for. */
export function sheetOwnedBy(owner: Element): Sheet | undefined {
  if (ownedSheets.has(owner) || owner.localName !== "style" || !owner.isConnected || !isCss(owner))
    return ownedSheets.get(owner);
  const texts = childrenOf(owner)
    .filter(isText)
    .map(({ data }) => data);
  const lists = texts.length > 1 ? texts.map(rulesOfWholeText) : [null];
  const isInParts = lists.every((rules) => rules !== null);
  const sheet = newSheetOf(owner, owner.baseURI, isInParts ? "" : texts.join(""));
  if (isInParts) sheet.rules = lists.flat();
  ownedSheets.set(owner, sheet);
  return sheet;
}

/** The alternative sheets that a script has switched on. */
export const enabledLinks = new WeakSet<Element>();

/** Those that are not switched off by being alternatives, or by having another title than the first that has one. */
export function preferredAmong(owners: readonly SheetOwner[], root: TreeRoot): SheetOwner[] {
  const isAlternative = (owner: Element): boolean => /(^|\s)alternate(\s|$)/i.test(owner.getAttribute("rel") ?? "");
  const titleOf = (owner: Element): string => (!root.ownerDocument && owner.getAttribute("title")) || "";
  let preferred: string | undefined;
  return owners.filter((owner) => {
    const title = titleOf(owner);
    if (isAlternative(owner)) return enabledLinks.has(owner) || (title !== "" && title === preferred);
    return !title || title === (preferred ??= title);
  });
}
