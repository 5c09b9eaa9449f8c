// Writes XML, and declares each namespace that the tree uses without having declared it.
import type { Attribute } from "../core/attributes.js";
import type { DocumentType } from "../core/document-type.js";
import type { Element } from "../core/element.js";
import { defineInterface } from "../core/interface.js";
import { qualifiedNameOf } from "../core/names.js";
import type { Node } from "../core/node.js";
import {
  asNode,
  ATTRIBUTE_NODE,
  CDATA_SECTION_NODE,
  childrenOf,
  isCharacterData,
  isDoctype,
  isElement,
  TEXT_NODE,
} from "../core/walk.js";
import { HTML_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE } from "../idl/infra.js";
import { escape, isVoid, outerHtml } from "./html-serializer.js";
import * as $ from "../idl/keys.js";

const escapeValue = (value: string): string => escape(value, /[&<>"\t\n\r]/g);

/** The namespaces that hold at one element. */
class Scope {
  constructor(
    public defaultNamespace: string | null = null,
    readonly namespaces = new Map<string, string | null>([["xml", XML_NAMESPACE]]),
    readonly generated = { count: 0 },
  ) {}

  inner(): Scope {
    return new Scope(this.defaultNamespace, new Map(this.namespaces), this.generated);
  }

  declare(prefix: string, namespace: string | null): string {
    this.namespaces.delete(prefix);
    this.namespaces.set(prefix, namespace);
    return ` xmlns:${prefix}="${escapeValue(namespace ?? "")}"`;
  }

  /** The preferred prefix if it stands for the namespace, or else the latest that does. */
  prefixFor(namespace: string | null, preferred: string | null): string | undefined {
    if (namespace === null) return undefined;
    if (this.namespaces.get(preferred!) === namespace) return preferred!;
    return [...this.namespaces].findLast(([, each]) => each === namespace)?.[0];
  }

  newPrefix(): string {
    let prefix;
    do prefix = `ns${++this.generated.count}`;
    while (this.namespaces.has(prefix));
    return prefix;
  }
}

function attributeXml({ namespace, prefix, localName, name, value }: Attribute, scope: Scope): string {
  const written = (shown: string): string => ` ${shown}="${escapeValue(value)}"`;
  if (namespace === null || namespace === XMLNS_NAMESPACE) return written(name);
  const known = scope.prefixFor(namespace, prefix);
  if (known) return written(`${known}:${localName}`);
  const chosen = prefix && !scope.namespaces.has(prefix) ? prefix : scope.newPrefix();
  return scope.declare(chosen, namespace) + written(`${chosen}:${localName}`);
}

function elementXml(element: Element, outer: Scope): string {
  const [scope, namespace] = [outer.inner(), element[$.namespaceURI]];
  let attributes = element[$.attributeList];
  const declarations = attributes.filter((each) => each.namespace === XMLNS_NAMESPACE && each.prefix);
  for (const { localName, value } of declarations) scope.declare(localName, value || null);
  const ownDefault = attributes.find(({ name }) => name === "xmlns");
  const declaredDefault = ownDefault && (ownDefault.value || null);

  let prefix: string | null = null;
  let declaration = "";
  if (namespace !== outer.defaultNamespace && (element.prefix || declaredDefault !== namespace)) {
    prefix = scope.prefixFor(namespace, element.prefix) ?? null;
    if (!prefix && element.prefix) {
      prefix = declarations.some(({ localName }) => localName === element.prefix) ? scope.newPrefix() : element.prefix;
      declaration = scope.declare(prefix, namespace);
    }
    if (!prefix) declaration = ` xmlns="${escapeValue(namespace ?? "")}"`;
  }
  if (!prefix && declaredDefault !== namespace) attributes = attributes.filter((each) => each !== ownDefault);
  scope.defaultNamespace = !prefix ? namespace : ownDefault ? declaredDefault! : outer.defaultNamespace;

  const name = qualifiedNameOf(prefix, element[$.localName]);
  const start = `<${name}${declaration}${attributes.map((each) => attributeXml(each, scope)).join("")}`;
  if (element[$.firstChild] || (namespace === HTML_NAMESPACE && !isVoid(element)))
    return `${start}>${innerXml(element, scope)}</${name}>`;
  return namespace === HTML_NAMESPACE ? `${start} />` : `${start}/>`;
}

function doctypeXml({ name, publicId, systemId }: DocumentType): string {
  const keyword = publicId ? ` PUBLIC "${publicId}"` : systemId && " SYSTEM";
  return `<!DOCTYPE ${name}${keyword}${systemId && ` "${systemId}"`}>`;
}

export function outerXml(node: Node, scope: Scope = new Scope()): string {
  if (isElement(node)) return elementXml(node, scope);
  if (isDoctype(node)) return doctypeXml(node as DocumentType);
  if (node[$.nodeType] === TEXT_NODE) return escape(node.nodeValue!, /[&<>]/g);
  if (node[$.nodeType] === CDATA_SECTION_NODE) return `<![CDATA[${node.nodeValue}]]>`;
  if (node[$.nodeType] === ATTRIBUTE_NODE) return escapeValue(node.nodeValue!);
  return isCharacterData(node) ? outerHtml(node) : innerXml(node, scope);
}

export function innerXml(node: Node, scope: Scope = new Scope()): string {
  return childrenOf(node[$.content] ?? node)
    .map((child) => outerXml(child, scope))
    .join("");
}

export class XMLSerializer {
  serializeToString(root: Node): string {
    return outerXml(asNode(root));
  }
}

defineInterface(XMLSerializer);
