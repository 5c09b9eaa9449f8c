// Finds the namespaces that are declared around a node.
import * as $ from "../idl/keys.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../idl/infra.js";
import type { Attr } from "./attr.js";
import type { Element } from "./element.js";
import type { Node } from "./node.js";
import { ATTRIBUTE_NODE, isDocument, isElement } from "./walk.js";

function firstElementOf(node: Node): Element | null {
  if (isElement(node)) return node;
  if (isDocument(node)) return node.documentElement;
  return node[$.nodeType] === ATTRIBUTE_NODE ? (node as Attr).ownerElement : node.parentElement;
}

export function namespaceFor(node: Node, prefix: string | null): string | null {
  for (let element = firstElementOf(node); element; element = element.parentElement) {
    if (prefix === "xml") return XML_NAMESPACE;
    if (prefix === "xmlns") return XMLNS_NAMESPACE;
    if (element[$.namespaceURI] && element.prefix === prefix) return element[$.namespaceURI];
    const declared = element.getAttributeNS(XMLNS_NAMESPACE, prefix ?? "xmlns");
    if (declared !== null) return declared || null;
  }
  return null;
}

export function prefixFor(node: Node, namespace: string | null): string | null {
  for (let element = namespace ? firstElementOf(node) : null; element; element = element.parentElement) {
    if (element[$.namespaceURI] === namespace && element.prefix) return element.prefix;
    const declared = element[$.attributeList].find(({ prefix, value }) => prefix === "xmlns" && value === namespace);
    if (declared) return declared.localName;
  }
  return null;
}
