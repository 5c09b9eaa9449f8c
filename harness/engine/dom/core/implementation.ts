import { illegalConstructor, wrongType } from "../idl/errors.js";
import { HTML_NAMESPACE, SVG_NAMESPACE } from "../idl/infra.js";
import { toNamespace, toText, toTextOrEmpty } from "../idl/values.js";
import { createHtmlElement } from "./create-element.js";
import { createNode } from "./creation.js";
import { DocumentType } from "./document-type.js";
import { createDocument, type Document } from "./document.js";
import { defineInterface } from "./interface.js";
import { mixin } from "./mixins.js";
import { insert } from "./mutation.js";
import { validName } from "./names.js";
import * as $ from "../idl/keys.js";

const CONTENT_TYPES = new Map<string | null, string>([
  [HTML_NAMESPACE, "application/xhtml+xml"],
  [SVG_NAMESPACE, "image/svg+xml"],
]);

/** Gives an empty document a doctype, a head and a body. */
export function furnish(document: Document, title?: string): void {
  const [html, head, body] = ["html", "head", "body"].map((name) => createHtmlElement(document, name));
  if (title !== undefined)
    head.appendChild(createHtmlElement(document, "title")).appendChild(document.createTextNode(title));
  insert(head, html);
  insert(body, html);
  insert(createNode(document, DocumentType, "html", "", ""), document);
  insert(html, document);
}

export class DOMImplementation {
  readonly #document: Document;

  constructor(key: symbol, document: Document) {
    if (key !== $.illegalConstructor) illegalConstructor();
    this.#document = document;
  }

  createDocumentType(name: string, publicId: string, systemId: string): DocumentType {
    return createNode(this.#document, DocumentType, validName("doctype", name), toText(publicId), toText(systemId));
  }

  createDocument(namespace: string | null, name: string | null, doctype: DocumentType | null = null): Document {
    if (doctype !== null && !(doctype instanceof DocumentType)) wrongType("DocumentType");
    const document = createDocument(this.#document, CONTENT_TYPES.get(toNamespace(namespace)) ?? "application/xml");
    const element = toTextOrEmpty(name) && document.createElementNS(namespace, name!);
    if (doctype) insert(doctype, document);
    if (element) insert(element, document);
    return document;
  }

  createHTMLDocument(title: string | undefined = undefined): Document {
    const document = createDocument(this.#document, "text/html");
    furnish(document, title);
    return document;
  }

  hasFeature(): boolean {
    return true;
  }
}

defineInterface(DOMImplementation);

export const implementationMember = mixin<Document & { [$.implementation]?: DOMImplementation }>({
  get implementation() {
    return (this[$.implementation] ??= new DOMImplementation($.illegalConstructor, this));
  },
});
