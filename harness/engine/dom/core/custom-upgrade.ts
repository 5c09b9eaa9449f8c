// Makes an element that exists already an instance of its class.
import { fail } from "../idl/errors.js";
import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import { classNamed } from "./element-classes.js";
import type { Element } from "./element.js";
import type { Definition } from "./custom-definition.js";
import { reviewFormState } from "./custom-form-state.js";
import { enqueueCallback, enqueueReaction } from "./custom-reactions.js";

export function definitionFor(document: Document, localName: string, is?: string): Definition | undefined {
  if (!document[$.defaultView]) return undefined;
  const definitions = document[$.window][$.ownRegistry][$.registry];
  const definition = definitions.get(localName) ?? definitions.get(is!);
  return definition?.localName === localName ? definition : undefined;
}

/** Runs the class's constructor, but not that of a base such as HTMLInputElement, which would reset the element. */
function construct({ Class, Base }: Definition): Element {
  const root = classNamed("HTMLElement");
  if (!Base || Base === root) return new Class();
  let child: object = Class;
  while (Object.getPrototypeOf(child) !== Base) child = Object.getPrototypeOf(child);
  Object.setPrototypeOf(child, root);
  try {
    return new Class();
  } finally {
    Object.setPrototypeOf(child, Base);
  }
}

export function upgrade(element: Element, definition: Definition): void {
  if (element[$.customState] !== "undefined") return;
  element[$.definition] = definition;
  element[$.customState] = "failed";
  for (const { localName, value, namespace } of element[$.attributeList])
    enqueueCallback(element, "attributeChangedCallback", localName, null, value, namespace);
  if (element[$.isConnected]) enqueueCallback(element, "connectedCallback");
  definition.upgrading.push(element);
  try {
    if (element[$.shadowRoot] && definition.disabledFeatures.has("shadow"))
      fail("NotSupportedError", `<${definition.name}> has a shadow root, which its class has disabled.`);
    element[$.customState] = "precustomized";
    if (construct(definition) !== element)
      throw new TypeError(
        "A custom element's constructor must call super() first, and must not return another object.",
      );
  } catch (error) {
    element[$.definition] = undefined;
    element[$.customState] = "failed";
    element[$.reactions]?.splice(0);
    throw error;
  } finally {
    definition.upgrading.pop();
  }
  reviewFormState(element);
  element[$.customState] = "custom";
  // For `:defined`.
  element[$.reportMutation]({ type: "attributes", target: element, attributeName: "is" });
}

export function tryToUpgrade(element: Element): void {
  if (element[$.customState] !== "undefined") return;
  const definition = definitionFor(element[$.ownerDocument], element[$.localName], element[$.isValue]);
  if (definition) enqueueReaction(element, () => upgrade(element, definition));
}

/** An element has internals from its constructor on, unless it extends a built-in one or its class disables them. */
export const mayHaveInternals = (element: Element): boolean =>
  element[$.isValue] === undefined && element[$.definition]?.disabledFeatures.has("internals") === false;
