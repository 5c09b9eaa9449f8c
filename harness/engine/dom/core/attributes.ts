// An element's attributes are plain records. One gets a node of its own only when a page asks for it.
import { asciiLowercase, HTML_NAMESPACE } from "../idl/infra.js";
import type { Attr } from "./attr.js";
import { reviewFormStatesAround } from "./custom-form-state.js";
import { enqueueCallback } from "./custom-reactions.js";
import type { Element } from "./element.js";
import { handlerAttributeChanged } from "./handlers.js";
import { queueRecord } from "./mutation-observer.js";
import { indexElement } from "./named-access.js";
import { qualifiedNameOf } from "./names.js";
import { slotAttributeChanged } from "./slots.js";
import * as $ from "../idl/keys.js";

export class Attribute {
  readonly name: string;
  element: Element | null = null;
  node: Attr | undefined = undefined;

  constructor(
    readonly localName: string,
    public value: string,
    readonly namespace: string | null = null,
    readonly prefix: string | null = null,
  ) {
    this.name = qualifiedNameOf(prefix, localName);
  }

  copy(): Attribute {
    return new Attribute(this.localName, this.value, this.namespace, this.prefix);
  }

  // As the hooks of happy-dom's element classes read them.
  get [$.name](): string {
    return this.name;
  }

  get [$.value](): string {
    return this.value;
  }
}

/** The names of such an element's attributes are lowercased. */
export const isHtmlInHtml = (element: Element): boolean =>
  element[$.namespaceURI] === HTML_NAMESPACE && element[$.ownerDocument][$.isHtml];

export const foldName = (element: Element, name: string): string =>
  isHtmlInHtml(element) ? asciiLowercase(name) : name;

export function attributeNamed(element: Element, name: string): Attribute | undefined {
  const list = element[$.attributeList];
  if (list.length === 0) return undefined;
  const folded = foldName(element, name);
  for (const attribute of list) if (attribute.name === folded) return attribute;
  return undefined;
}

export function attributeIn(element: Element, namespace: string | null, localName: string): Attribute | undefined {
  for (const attribute of element[$.attributeList])
    if (attribute.localName === localName && attribute.namespace === namespace) return attribute;
  return undefined;
}

const FORM_STATE = new Set(["disabled", "form", "id"]);

const isIndexed = (element: Element, { name }: Attribute): boolean =>
  (name === "id" || name === "name") && element[$.isConnected];

/** Follows a change of the list: `previous` has become `current`, and one of them may be absent. */
function announce(element: Element, current: Attribute | null, previous: Attribute | null): void {
  const attribute = (current ?? previous)!;
  const { localName, namespace } = attribute;
  const value = current && current.value;
  const oldValue = previous && previous.value;
  if (namespace === null && localName === "id") element[$.id] = value ?? undefined;
  if (isIndexed(element, attribute)) indexElement(element, "add");
  if (element[$.customState] === "custom")
    enqueueCallback(element, "attributeChangedCallback", localName, oldValue, value, namespace);
  if (namespace === null) {
    if (localName === "slot" || localName === "name") slotAttributeChanged(element, localName);
    else if (localName.startsWith("on")) handlerAttributeChanged(element, localName, value);
    else if (FORM_STATE.has(localName)) reviewFormStatesAround(element);
  }
  const change = {
    type: "attributes",
    target: element,
    attributeName: localName,
    attributeNamespace: namespace,
    oldValue,
  } as const;
  element[$.reportMutation](change);
  queueRecord(change);
  if (current) element[$.onSetAttribute](current, previous);
  else element[$.onRemoveAttribute](attribute);
}

/** Adds an attribute, or puts it in the place of `previous`. */
export function putAttribute(element: Element, attribute: Attribute, previous: Attribute | null = null): void {
  const list = element[$.attributeList];
  if (isIndexed(element, attribute)) indexElement(element, "delete");
  list[previous ? list.indexOf(previous) : list.length] = attribute;
  if (previous) previous.element = null;
  attribute.element = element;
  if (attribute.node) attribute.node[$.ownerDocument] = element[$.ownerDocument];
  announce(element, attribute, previous);
}

export function changeAttribute(attribute: Attribute, value: string): void {
  const { element } = attribute;
  const previous = attribute.copy();
  if (element && isIndexed(element, attribute)) indexElement(element, "delete");
  attribute.value = value;
  if (element) announce(element, attribute, previous);
}

export function removeAttribute(attribute: Attribute | undefined): void {
  const element = attribute?.element;
  if (!element) return;
  if (isIndexed(element, attribute)) indexElement(element, "delete");
  element[$.attributeList].splice(element[$.attributeList].indexOf(attribute), 1);
  attribute.element = null;
  announce(element, null, attribute);
}

export function setAttributeValue(
  element: Element,
  localName: string,
  value: string,
  namespace: string | null = null,
  prefix: string | null = null,
): void {
  const known = attributeIn(element, namespace, localName);
  if (known) changeAttribute(known, value);
  else putAttribute(element, new Attribute(localName, value, namespace, prefix));
}

export const attributeValue = (element: Element, localName: string): string =>
  attributeIn(element, null, localName)?.value ?? "";
