// What an HTML element is, as far as its name, its attributes and its place in the tree tell.

import { untilTreeChanges } from "./mutations.js";
import { isElement } from "./nodes.js";

const DISABLEABLE = new Set(["button", "input", "select", "textarea", "fieldset"]);

/** The mark keeps TypeScript from concluding that an input of another type is no input at all. */
type InputOfType = HTMLInputElement & { localName: "input" };

export const isInput = (node: unknown, ...types: string[]): node is InputOfType =>
  (node as Element | null)?.localName === "input" && (!types.length || types.includes((node as HTMLInputElement).type));

const firstChildNamed = (parent: Element, name: string): Element | undefined =>
  [...parent.children].find((child) => child.localName === name);

export const isMainSummary = (element: Element): boolean =>
  element.localName === "summary" &&
  element.parentElement?.localName === "details" &&
  firstChildNamed(element.parentElement, "summary") === element;

/** Without a summary of its own, a details element shows the browser's. */
export const hasDefaultSummary = (element: Element): boolean =>
  element.localName === "details" && !firstChildNamed(element, "summary");

export const isLink = (element: Element): element is HTMLAnchorElement =>
  (element.localName === "a" || element.localName === "area") &&
  (element.hasAttribute("href") || element.hasAttribute("xlink:href"));

export const isFormAssociatedCustom = (element: Element): boolean =>
  element.localName.includes("-") && !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** What `:disabled` matches: a control with the attribute, or inside a disabled fieldset but not in its legend. */
export function isDisabled(element: Element): boolean {
  const name = element.localName;
  if (name === "optgroup" || name === "option") {
    const group = element.parentElement;
    return element.hasAttribute("disabled") || (group?.localName === "optgroup" && group.hasAttribute("disabled"));
  }
  if (!DISABLEABLE.has(name) && !isFormAssociatedCustom(element)) return false;
  return isControlDisabled(element);
}

const isControlDisabled = untilTreeChanges((element: Element): boolean => {
  if (element.hasAttribute("disabled")) return true;
  for (let child = element, parent = child.parentNode; isElement(parent); child = parent, parent = child.parentNode) {
    const disables = parent.localName === "fieldset" && parent.hasAttribute("disabled");
    if (disables && child !== firstChildNamed(parent, "legend")) return true;
  }
  return false;
});

/** The outermost element of the editable region that a node is in. */
export function editingHostOf(node: Node): HTMLElement | null {
  let host: Element | null = null;
  for (let element = isElement(node) ? node : node.parentNode; isElement(element); element = element.parentNode) {
    const value = element.getAttribute("contenteditable")?.toLowerCase();
    if (value === "false") return host as HTMLElement | null;
    if (value === "" || value === "true" || value === "plaintext-only") host = element;
  }
  return node.ownerDocument?.designMode === "on" ? node.ownerDocument.body : (host as HTMLElement | null);
}

export const TEXT_FIELD_TYPES = ["text", "search", "url", "tel", "email", "password", "number"];

/** Whether a person can put text into the element. */
export function takesText(element: Element): boolean {
  const isField = element.localName === "textarea" || isInput(element, ...TEXT_FIELD_TYPES);
  return isField ? !element.hasAttribute("readonly") && !isDisabled(element) : !!editingHostOf(element);
}
