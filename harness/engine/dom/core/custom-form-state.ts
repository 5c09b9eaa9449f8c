// Tells form-associated custom elements of their form, and of being disabled.
import * as $ from "../idl/keys.js";
import type { Element } from "./element.js";
import { elementById } from "./element-index.js";
import type { Node } from "./node.js";
import { closestAncestor, firstChildNamed, isHtmlElement, rootOf, shadowIncludingElements } from "./walk.js";
import { enqueueCallback } from "./custom-reactions.js";

export interface FormState {
  form: Element | null;
  isDisabled: boolean;
}

/** Until one is defined, no change needs to look for them. */
let doAnyExist = false;

export function expectFormAssociated(): void {
  doAnyExist = true;
}

function formOf(element: Element): Element | null {
  const id = element.getAttribute("form");
  if (id === null || !element[$.isConnected]) return closestAncestor(element, "form");
  const named = elementById(rootOf(element), id);
  return isHtmlElement(named, "form") ? named : null;
}

function isDisabled(element: Element): boolean {
  for (let child: Node = element, parent; (parent = child[$.parentNode]); child = parent) {
    const disables = isHtmlElement(parent, "fieldset") && parent.hasAttribute("disabled");
    if (disables && child !== firstChildNamed(parent, "legend")) return true;
  }
  return element.hasAttribute("disabled");
}

export function reviewFormState(element: Element): void {
  if (!element[$.definition]?.isFormAssociated) return;
  const before = element[$.formState] ?? { form: null, isDisabled: false };
  const now = (element[$.formState] = { form: formOf(element), isDisabled: isDisabled(element) });
  if (now.form !== before.form) enqueueCallback(element, "formAssociatedCallback", now.form);
  if (now.isDisabled !== before.isDisabled) enqueueCallback(element, "formDisabledCallback", now.isDisabled);
}

/** After a node has moved, or its attributes have changed. A form can own elements anywhere in its document. */
export function reviewFormStatesAround(node: Node): void {
  if (!doAnyExist) return;
  for (const root of isHtmlElement(node, "form") ? [node, node[$.ownerDocument]] : [node])
    for (const element of shadowIncludingElements(root))
      if (element[$.customState] === "custom") reviewFormState(element);
}
