// `innerHTML` and the other members that read or write markup.
import { fail } from "../idl/errors.js";
import { defineInterface } from "../core/interface.js";
import { toDictionary, toKeyword, toText, toTextOrEmpty } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { insertAdjacent, placeAt } from "../core/adjacent.js";
import { createHtmlElement } from "../core/create-element.js";
import { createDocument, type Document } from "../core/document.js";
import type { DocumentFragment } from "../core/document-fragment.js";
import type { Element } from "../core/element.js";
import { mixin } from "../core/mixins.js";
import { replace, replaceAll } from "../core/mutation.js";
import type { Node } from "../core/node.js";
import { isDocument, isElement, isHtmlElement, isShadowRoot } from "../core/walk.js";
import type { Range } from "../core/range.js";
import { mainWindow } from "../core/realm.js";
import { parseHtmlDocument, parseHtmlFragment, type Mode } from "./html-parser.js";
import { innerHtml, outerHtml, type ShadowChoice } from "./html-serializer.js";
import { parseXmlDocument, parseXmlFragment } from "./xml-parser.js";
import { innerXml, outerXml } from "./xml-serializer.js";

const isInHtml = (node: Node): boolean => node[$.ownerDocument][$.isHtml];
const contextOf = (node: Node): Element => (isShadowRoot(node) ? node[$.host] : (node as Element));

function parseFragment(context: Element, markup: string, mode: Mode = {}): DocumentFragment {
  return isInHtml(context) ? parseHtmlFragment(context, markup, mode) : parseXmlFragment(context, markup);
}

/** Markup for a place that is in no element, or directly in the root, is read as that of a body. */
function elementOrBody(node: Node | null, document: Document): Element {
  return isElement(node) && !(isHtmlElement(node, "html") && isInHtml(node))
    ? node
    : createHtmlElement(document, "body");
}

const noParent = (): never =>
  fail("NoModificationAllowedError", "The element has no parent, or its parent is a document.");

/** For elements and shadow roots. */
export const innerMarkup = mixin<Node>({
  get innerHTML() {
    return isInHtml(this) ? innerHtml(this) : innerXml(this);
  },
  set innerHTML(value: unknown) {
    const markup = toTextOrEmpty(value);
    const isEmpty = markup === "" && !isHtmlElement(this, "html");
    replaceAll(isEmpty ? null : parseFragment(contextOf(this), markup), this[$.content] ?? this);
  },
  getHTML(options: ShadowChoice = {}) {
    return innerHtml(this, toDictionary(options));
  },
  setHTMLUnsafe(markup: string) {
    replaceAll(
      parseHtmlFragment(contextOf(this), toText(markup), { allowsShadowRoots: true }),
      this[$.content] ?? this,
    );
  },
});

export const outerMarkup = mixin<Element>({
  get outerHTML() {
    return isInHtml(this) ? outerHtml(this) : outerXml(this);
  },
  set outerHTML(value: unknown) {
    const [markup, parent] = [toTextOrEmpty(value), this[$.parentNode]];
    if (isDocument(parent)) noParent();
    if (parent)
      replace(
        this,
        parseFragment(isElement(parent) ? parent : elementOrBody(null, this[$.ownerDocument]), markup),
        parent,
      );
  },
  insertAdjacentHTML(position: string, markup: string) {
    const [parent] = placeAt(this, position);
    if (!parent || isDocument(parent)) noParent();
    insertAdjacent(this, position, parseFragment(elementOrBody(parent, this[$.ownerDocument]), toText(markup)));
  },
});

export const rangeMarkup = mixin<Range>({
  createContextualFragment(markup: string) {
    const { node } = this[$.start];
    const context = elementOrBody(isElement(node) ? node : node[$.parentNode], node[$.ownerDocument]);
    return parseFragment(context, toText(markup), { allowsScripts: true });
  },
});

const TYPES = ["text/html", "text/xml", "application/xml", "application/xhtml+xml", "image/svg+xml"];

export class DOMParser {
  parseFromString(markup: string, type: string): Document {
    const maker = mainWindow().document;
    const document = createDocument(maker, toKeyword(type, TYPES));
    document[$.url] = maker.URL;
    if (document[$.isHtml]) parseHtmlDocument(document, toText(markup), {});
    else parseXmlDocument(document, toText(markup));
    return document;
  }
}

defineInterface(DOMParser);

export function parseHTMLUnsafe(markup: string): Document {
  const document = createDocument(mainWindow().document, "text/html");
  parseHtmlDocument(document, toText(markup), { allowsShadowRoots: true });
  return document;
}
