import { fail, illegalConstructor, wrongType } from "../idl/errors.js";
import { withItems } from "../idl/indexed.js";
import { defineInterface } from "./interface.js";
import { toNamespace, toText, toUnsigned } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import {
  attributeIn,
  attributeNamed,
  changeAttribute,
  foldName,
  putAttribute,
  removeAttribute,
  type Attribute,
} from "./attributes.js";
import { createNode } from "./creation.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { Node } from "./node.js";
import { ATTRIBUTE_NODE } from "./walk.js";

export class Attr extends Node {
  readonly [$.attribute]: Attribute;

  constructor(attribute: Attribute) {
    super(ATTRIBUTE_NODE);
    this[$.attribute] = attribute;
    attribute.node = this;
  }

  get namespaceURI(): string | null {
    return this[$.attribute].namespace;
  }

  get prefix(): string | null {
    return this[$.attribute].prefix;
  }

  get localName(): string {
    return this[$.attribute].localName;
  }

  get name(): string {
    return this[$.attribute].name;
  }

  get value(): string {
    return this[$.attribute].value;
  }

  set value(value: unknown) {
    changeAttribute(this[$.attribute], toText(value));
  }

  get ownerElement(): Element | null {
    return this[$.attribute].element;
  }

  get specified(): boolean {
    return true;
  }

  get [$.name](): string {
    return this[$.attribute].name;
  }

  get [$.value](): string {
    return this[$.attribute].value;
  }

  [$.cloneNode](document: Document): Node {
    return createNode(document, Attr, this[$.attribute].copy());
  }
}

defineInterface(Attr);

export const asAttr = (value: unknown): Attr => (value instanceof Attr ? value : wrongType("Attr"));

export function nodeOf(attribute: Attribute | undefined): Attr | null {
  return attribute ? (attribute.node ?? createNode(attribute.element![$.ownerDocument], Attr, attribute)) : null;
}

/** Gives the node that it has replaced. */
export function setAttributeNode(element: Element, node: Attr): Attr | null {
  const attribute = asAttr(node)[$.attribute];
  if (attribute.element === element) return node;
  if (attribute.element)
    fail("InUseAttributeError", "The attribute belongs to another element. Clone it to use it here.");
  const replaced = nodeOf(attributeIn(element, attribute.namespace, attribute.localName));
  putAttribute(element, attribute, replaced?.[$.attribute]);
  return replaced;
}

export function takeAttribute(attribute: Attribute | undefined): Attr {
  const node = nodeOf(attribute) ?? fail("NotFoundError", "The element has no such attribute.");
  removeAttribute(attribute);
  return node;
}

export class NamedNodeMap {
  readonly [$.ownerElement]: Element;

  constructor(key: symbol, element: Element) {
    if (key !== $.illegalConstructor) illegalConstructor();
    this[$.ownerElement] = element;
    return withItems(this);
  }

  get length(): number {
    return this[$.ownerElement][$.attributeList].length;
  }

  item(index: number): Attr | null {
    return nodeOf(this[$.ownerElement][$.attributeList][toUnsigned(index)]);
  }

  getNamedItem(name: string): Attr | null {
    return nodeOf(attributeNamed(this[$.ownerElement], toText(name)));
  }

  getNamedItemNS(namespace: string | null, localName: string): Attr | null {
    return nodeOf(attributeIn(this[$.ownerElement], toNamespace(namespace), toText(localName)));
  }

  setNamedItem(node: Attr): Attr | null {
    return setAttributeNode(this[$.ownerElement], node);
  }

  setNamedItemNS(node: Attr): Attr | null {
    return setAttributeNode(this[$.ownerElement], node);
  }

  removeNamedItem(name: string): Attr {
    return takeAttribute(attributeNamed(this[$.ownerElement], toText(name)));
  }

  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    return takeAttribute(attributeIn(this[$.ownerElement], toNamespace(namespace), toText(localName)));
  }

  *[Symbol.iterator](): Generator<Attr> {
    for (const attribute of this[$.ownerElement][$.attributeList]) yield nodeOf(attribute)!;
  }

  get [$.items](): Attr[] {
    return this[$.ownerElement][$.attributeList].map(nodeOf) as Attr[];
  }

  [$.itemNames](): string[] {
    const element = this[$.ownerElement];
    return element[$.attributeList].map(({ name }) => name).filter((name) => foldName(element, name) === name);
  }

  [$.namedItem](name: string): Attr | null {
    return foldName(this[$.ownerElement], name) === name ? this.getNamedItem(name) : null;
  }
}

defineInterface(NamedNodeMap);
