import { DOMTokenList } from "./token-list.js";
import type { CustomState, Definition } from "./custom-definition.js";
import type { FormState } from "./custom-form-state.js";
import { defineEventHandlers, ELEMENT_HANDLERS } from "./handlers.js";
import { fail, wrongType } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toNamespace, toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { insertAdjacent } from "./adjacent.js";
import { asAttr, NamedNodeMap, nodeOf, setAttributeNode, takeAttribute, type Attr } from "./attr.js";
import {
  Attribute,
  attributeIn,
  attributeNamed,
  attributeValue,
  changeAttribute,
  foldName,
  isHtmlInHtml,
  putAttribute,
  removeAttribute,
  setAttributeValue,
} from "./attributes.js";
import { doNothing } from "./connection.js";
import { createElement } from "./create-element.js";
import type { Document } from "./document.js";
import { CHILD_UNSCOPABLES, childNode, elementSiblings, PARENT_UNSCOPABLES, parentNode, searches } from "./mixins.js";
import { qualifiedNameOf, splitName, validName } from "./names.js";
import { Node } from "./node.js";
import { attachShadow, type ShadowOptions, type ShadowRoot } from "./shadow-root.js";
import { publicSlotOf, type Slot } from "./slots.js";
import { ELEMENT_NODE, isElement } from "./walk.js";

export class Element extends Node {
  [$.namespaceURI]: string | null = null;
  [$.localName] = "";
  /** In capitals for an HTML element, whatever its document. */
  [$.tagName] = "";
  readonly [$.attributeList]: Attribute[] = [];
  declare [$.prefix]?: string;
  declare [$.id]?: string;
  declare [$.attributesProxy]?: NamedNodeMap;
  declare [$.classList]?: DOMTokenList;
  declare [$.part]?: DOMTokenList;
  declare [$.isValue]?: string;
  declare [$.customState]?: CustomState;
  declare [$.definition]?: Definition;
  declare [$.reactions]?: (() => void)[];
  declare [$.formState]?: FormState;
  // Hooks for the element classes. The first two are called in a document that has a window, once all has moved.
  declare [$.connectedToDocument]: () => void;
  declare [$.disconnectedFromDocument]: () => void;

  constructor() {
    super(ELEMENT_NODE);
  }

  get namespaceURI(): string | null {
    return this[$.namespaceURI];
  }

  get prefix(): string | null {
    return this[$.prefix] ?? null;
  }

  get localName(): string {
    return this[$.localName];
  }

  get tagName(): string {
    return this[$.name];
  }

  get id(): string {
    return this[$.id] ?? "";
  }

  set id(value: unknown) {
    setAttributeValue(this, "id", toText(value));
  }

  get className(): string {
    return attributeValue(this, "class");
  }

  set className(value: unknown) {
    setAttributeValue(this, "class", toText(value));
  }

  get classList(): DOMTokenList {
    return (this[$.classList] ??= new DOMTokenList($.illegalConstructor, this, "class"));
  }

  set classList(value: unknown) {
    setAttributeValue(this, "class", toText(value));
  }

  get part(): DOMTokenList {
    return (this[$.part] ??= new DOMTokenList($.illegalConstructor, this, "part"));
  }

  set part(value: unknown) {
    setAttributeValue(this, "part", toText(value));
  }

  get slot(): string {
    return attributeValue(this, "slot");
  }

  set slot(value: unknown) {
    setAttributeValue(this, "slot", toText(value));
  }

  get assignedSlot(): Slot | null {
    return publicSlotOf(this);
  }

  get shadowRoot(): ShadowRoot | null {
    return this[$.shadowRoot]?.[$.mode] === "open" ? this[$.shadowRoot] : null;
  }

  get attributes(): NamedNodeMap {
    return (this[$.attributesProxy] ??= new NamedNodeMap($.illegalConstructor, this));
  }

  hasAttributes(): boolean {
    return this[$.attributeList].length > 0;
  }

  getAttributeNames(): string[] {
    return this[$.attributeList].map(({ name }) => name);
  }

  getAttribute(name: string): string | null {
    return attributeNamed(this, toText(name))?.value ?? null;
  }

  getAttributeNS(namespace: string | null, localName: string): string | null {
    return attributeIn(this, toNamespace(namespace), toText(localName))?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return !!attributeNamed(this, toText(name));
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return !!attributeIn(this, toNamespace(namespace), toText(localName));
  }

  setAttribute(name: string, value: string): void {
    name = validName("attribute", name);
    value = toText(value);
    const known = attributeNamed(this, name);
    if (known) changeAttribute(known, value);
    else putAttribute(this, new Attribute(foldName(this, name), value));
  }

  setAttributeNS(givenNamespace: string | null, name: string, value: string): void {
    const { namespace, prefix, localName } = splitName("attribute", givenNamespace, name);
    setAttributeValue(this, localName, toText(value), namespace, prefix);
  }

  removeAttribute(name: string): void {
    removeAttribute(attributeNamed(this, toText(name)));
  }

  removeAttributeNS(namespace: string | null, localName: string): void {
    removeAttribute(attributeIn(this, toNamespace(namespace), toText(localName)));
  }

  toggleAttribute(name: string, force: unknown = undefined): boolean {
    name = validName("attribute", name);
    const known = attributeNamed(this, name);
    const isWanted = force === undefined ? !known : !!force;
    if (!isWanted) removeAttribute(known);
    else if (!known) putAttribute(this, new Attribute(foldName(this, name), ""));
    return isWanted;
  }

  getAttributeNode(name: string): Attr | null {
    return nodeOf(attributeNamed(this, toText(name)));
  }

  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null {
    return nodeOf(attributeIn(this, toNamespace(namespace), toText(localName)));
  }

  setAttributeNode(node: Attr): Attr | null {
    return setAttributeNode(this, node);
  }

  setAttributeNodeNS(node: Attr): Attr | null {
    return setAttributeNode(this, node);
  }

  removeAttributeNode(node: Attr): Attr {
    if (asAttr(node).ownerElement !== this) fail("NotFoundError", "The attribute is not one of this element's.");
    return takeAttribute(node[$.attribute]);
  }

  attachShadow(init: ShadowOptions): ShadowRoot {
    return attachShadow(this, init);
  }

  insertAdjacentElement(position: string, element: Element): Node | null {
    return insertAdjacent(this, position, isElement(element) ? element : wrongType("Element"));
  }

  insertAdjacentText(position: string, data: string): void {
    insertAdjacent(this, position, this[$.ownerDocument].createTextNode(data));
  }

  get [$.name](): string {
    return isHtmlInHtml(this) ? this[$.tagName] : qualifiedNameOf(this[$.prefix] ?? null, this[$.localName]);
  }

  [$.cloneNode](document: Document): Node {
    const name = { namespace: this[$.namespaceURI], prefix: this[$.prefix] ?? null, localName: this[$.localName] };
    const copy = createElement(document, name, this[$.isValue]);
    for (const attribute of this[$.attributeList]) putAttribute(copy, attribute.copy());
    return copy;
  }

  [$.onSetAttribute](_attribute: Attribute, _previous: Attribute | null): void {}

  [$.onRemoveAttribute](_attribute: Attribute): void {}
}

defineInterface(Element, {
  mixins: [parentNode, childNode, elementSiblings, searches],
  unscopable: [...PARENT_UNSCOPABLES, ...CHILD_UNSCOPABLES, "slot"],
});
defineEventHandlers(Element, ELEMENT_HANDLERS);
Element.prototype[$.connectedToDocument] = Element.prototype[$.disconnectedFromDocument] = doNothing;
