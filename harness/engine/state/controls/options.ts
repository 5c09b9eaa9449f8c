// A select's options, and how it shows them.

import { isDisabled } from "../../tree/elements.js";
import { collapseWhiteSpace } from "../../tree/microsyntax.js";
import { childrenOf, descendantsOf, isElement, isHtml, isText } from "../../tree/nodes.js";

/** An option inside one of these is not the select's around it. */
const hidesOptions = (element: Element): boolean => isHtml(element, "datalist", "hr", "option", "select");

export const optionsOf = (select: HTMLSelectElement): HTMLOptionElement[] =>
  descendantsOf(select, (element) => isHtml(element, "option"), hidesOptions) as HTMLOptionElement[];

/** The select that has this among its options. */
export function selectOf(option: Element): HTMLSelectElement | null {
  let holder = option.parentElement;
  while (holder && !hidesOptions(holder)) holder = holder.parentElement;
  return holder?.localName === "select" ? (holder as HTMLSelectElement) : null;
}

function textOutsideScripts(node: Node): string {
  if (isText(node)) return node.data;
  const isScript = isElement(node) && node.localName === "script" && /(xhtml|svg)$/.test(node.namespaceURI ?? "");
  return isScript ? "" : childrenOf(node).map(textOutsideScripts).join("");
}

export const textOf = (option: Element): string => collapseWhiteSpace(textOutsideScripts(option));

export const labelOf = (option: HTMLOptionElement): string =>
  collapseWhiteSpace(option.getAttribute("label") || textOf(option));

export const rowsOf = (select: Element): number =>
  Number.parseInt(select.getAttribute("size") ?? "", 10) || (select.hasAttribute("multiple") ? 4 : 1);

export const isListBox = (select: Element): boolean => select.hasAttribute("multiple") || rowsOf(select) > 1;

export function selectAround(element: Element): HTMLSelectElement | null {
  let node: Element | null = element;
  while (node && node.localName !== "select") node = node.parentElement;
  return node as HTMLSelectElement | null;
}

/** What a select without `multiple` shows: the last of those that are `selected`, or else a drop-down list's first. */
export function optionToShow(select: HTMLSelectElement, selected: HTMLOptionElement[]): HTMLOptionElement | undefined {
  return selected.at(-1) ?? (isListBox(select) ? undefined : optionsOf(select).find((option) => !isDisabled(option)));
}
