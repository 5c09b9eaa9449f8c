// Of the details elements with one name, only one is open.

import { descendantsOf, isHtml, rootOf } from "../../tree/nodes.js";

function openRivalsOf(details: Element): Element[] {
  const name = details.getAttribute("name");
  if (!name || !details.hasAttribute("open")) return [];
  const isRival = (each: Element): boolean => isHtml(each, "details") && each.getAttribute("name") === name;
  return descendantsOf(rootOf(details), (each) => each !== details && isRival(each) && each.hasAttribute("open"));
}

export function closeOtherDetails(details: Element): void {
  for (const rival of openRivalsOf(details)) rival.removeAttribute("open");
}

/** One that is put beside an open one closes. */
export function yieldToOtherDetails(details: Element): void {
  if (openRivalsOf(details).length > 0) details.removeAttribute("open");
}
