import { computedStyle } from "./index.js";
import { findEmulator } from "../adapters/index.js";

/** The public calls check their targets in a real browser too, which has a cascade of its own. */
function lookUp(element: Element): { rendered: boolean; get(property: string): string } {
  if (findEmulator(element.ownerDocument)) return computedStyle(element);
  const style = element.ownerDocument.defaultView!.getComputedStyle(element);
  return { rendered: element.checkVisibility(), get: (property) => style.getPropertyValue(property) };
}

/** The computed value of a longhand property. */
export const styleOf = (element: Element, property: string): string => lookUp(element).get(property);

/** Whether the element takes part in the page's layout: nothing around it is `display: none` or closed. */
export const isRendered = (element: Element): boolean => lookUp(element).rendered;

export function isVisible(element: Element): boolean {
  const style = lookUp(element);
  return style.rendered && style.get("visibility") === "visible";
}
