// The flat tree, which is the page as it is shown: shadow roots in place of children, and children in their slots.

import { findEmulator } from "../adapters/index.js";
import { untilTreeChanges } from "./cache.js";

const ELEMENT_NODE = 1;
const FRAGMENT_NODE = 11;
const DISABLEABLE = new Set(["button", "input", "select", "textarea", "fieldset"]);

export const isElement = (node: unknown): node is Element => (node as Node | null)?.nodeType === ELEMENT_NODE;

export const isShadowRoot = (node: unknown): node is ShadowRoot =>
  (node as Node | null)?.nodeType === FRAGMENT_NODE && !!(node as ShadowRoot).host;

/** The mark keeps TypeScript from concluding that an input of another type is no input at all. */
type InputOfType = HTMLInputElement & { localName: "input" };

export const isInput = (node: unknown, ...types: string[]): node is InputOfType =>
  (node as Element | null)?.localName === "input" && (!types.length || types.includes((node as HTMLInputElement).type));

export function shadowRootOf(element: Element): ShadowRoot | null {
  return findEmulator(element.ownerDocument)?.shadowRootOf(element) ?? element.shadowRoot;
}

export function assignedSlotOf(node: Node): HTMLSlotElement | null {
  const parent = node.parentNode;
  const root = isElement(parent) ? shadowRootOf(parent) : null;
  if (!root) return null;
  const slots = [...root.querySelectorAll("slot")];
  if (root.slotAssignment === "manual") return slots.find((slot) => slot.assignedNodes().includes(node)) ?? null;
  const name = (isElement(node) && node.getAttribute("slot")) || "";
  return slots.find((slot) => slot.name === name) ?? null;
}

export function flatParent(node: Node): Element | null {
  const parent = node.parentNode;
  if (isElement(parent)) return assignedSlotOf(node) ?? parent;
  return isShadowRoot(parent) ? parent.host : null;
}

export function flatChildren(element: Element): Element[] {
  const root = shadowRootOf(element);
  if (root) return [...root.children];
  const slot = element.localName === "slot" ? (element as HTMLSlotElement) : undefined;
  return slot?.assignedNodes().length ? slot.assignedElements() : [...element.children];
}

export function* flatDescendants(element: Element): Generator<Element> {
  for (const child of flatChildren(element)) {
    yield child;
    yield* flatDescendants(child);
  }
}

const chainOf = untilTreeChanges((element: Element): readonly Element[] => {
  const chain = [];
  for (let each: Element | null = element; each; each = flatParent(each)) chain.push(each);
  return chain;
});

/** The element and its ancestors, innermost first. */
export const flatChain = (element: Element | null): readonly Element[] => (element ? chainOf(element) : []);

export function flatClosest(start: Element | null, test: (element: Element) => unknown): Element | null {
  return flatChain(start).find((element) => test(element)) ?? null;
}

export const flatContains = (outer: Element, inner: Element | null): boolean =>
  outer === inner || flatChain(inner).includes(outer);

/** Like `contains`, through shadow roots. */
export function encloses(outer: Node, inner: Node | null): boolean {
  let node = inner;
  while (node && node !== outer) node = isShadowRoot(node) ? node.host : node.parentNode;
  return !!node;
}

/** happy-dom's `getRootNode` and `closest` can give the object behind a form's proxy, so this walks by itself. */
export function rootOf(node: Node): Node {
  let root = node;
  for (let parent = root.parentNode; parent; parent = root.parentNode) root = parent;
  return root;
}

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

export function commonAncestor(a: Element, b: Element): Element | undefined {
  const around = flatChain(b);
  return flatChain(a).find((element) => around.includes(element));
}
