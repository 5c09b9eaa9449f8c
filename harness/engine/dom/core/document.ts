import { fail, illegalConstructor } from "../idl/errors.js";
import { asciiLowercase, HTML_NAMESPACE } from "../idl/infra.js";
import { toText } from "../idl/values.js";
import { Attr } from "./attr.js";
import { Attribute, removeAttribute } from "./attributes.js";
import { CDATASection, Comment, ProcessingInstruction, Text } from "./character-data.js";
import { clone } from "./clone.js";
import { createElement } from "./create-element.js";
import { createEvent } from "./create-event.js";
import { createNode, isBeingCreated } from "./creation.js";
import { DocumentFragment } from "./document-fragment.js";
import { ElementsByKey } from "./element-index.js";
import type { Element } from "./element.js";
import type { Event } from "./event.js";
import { defineEventHandlers, ELEMENT_HANDLERS, GLOBAL_HANDLERS } from "./handlers.js";
import { baseUrlOf, htmlDocumentMembers } from "./html-document.js";
import { defineInterface } from "./interface.js";
import { focusedIn, PARENT_UNSCOPABLES, parentNode, searchById, searches } from "./mixins.js";
import { adopt } from "./mutation.js";
import { splitName, validName } from "./names.js";
import type { Filter } from "./node-filter.js";
import { NodeIterator } from "./node-iterator.js";
import { Node } from "./node.js";
import { Range } from "./range.js";
import { mainWindow, type Window } from "./realm.js";
import { Selection } from "./selection.js";
import { TreeWalker } from "./tree-walker.js";
import { asNode, bodyOf, childrenOf, DOCUMENT_NODE, elementFrom, isDoctype, isDocument, isShadowRoot } from "./walk.js";
import * as $ from "../idl/keys.js";

type CreationOptions = string | ElementCreationOptions | null;

function isValueOf(options: CreationOptions): string | undefined {
  const is = typeof options === "object" ? options?.is : undefined;
  return is == null ? undefined : toText(is);
}

export class Document extends Node {
  #window: Window = mainWindow();
  #templateDocument: Document | undefined;
  #selection: Selection | undefined;
  [$.isHtml] = false;
  [$.isQuirky] = false;
  [$.contentType] = "application/xml";
  /** Unless it has a window, whose location it then follows. */
  [$.url] = "about:blank";
  [$.defaultView]: Window | null = null;
  [$.readyState]: DocumentReadyState = "complete";
  [$.activeElement]: Element | null = null;
  [$.currentScript]: Element | null = null;
  /** Settles when the last script that must run in order has. While the page is parsed, the first waits for that. */
  [$.scriptQueue]: Promise<void> | undefined = undefined;
  readonly [$.elementIndex] = { ids: new ElementsByKey(this), names: new ElementsByKey(this) };
  // For the members that are happy-dom's.
  [$.referrer] = "";
  readonly [$.preloads] = new Map();

  constructor() {
    super(DOCUMENT_NODE, (self) => self as Document);
    this.#window = this[$.ownerDocument].#window;
    this[$.ownerDocument] = this;
    this[$.isConnected] = true;
  }

  get URL(): string {
    return this[$.defaultView] ? this.#window[$.location].href : this[$.url];
  }

  get documentURI(): string {
    return this.URL;
  }

  get compatMode(): string {
    return this[$.isQuirky] ? "BackCompat" : "CSS1Compat";
  }

  get characterSet(): string {
    return "UTF-8";
  }

  get charset(): string {
    return this.characterSet;
  }

  get inputEncoding(): string {
    return this.characterSet;
  }

  get contentType(): string {
    return this[$.contentType];
  }

  get doctype(): Node | null {
    return childrenOf(this).find(isDoctype) ?? null;
  }

  get documentElement(): Element | null {
    return elementFrom(this[$.firstChild], $.nextSibling);
  }

  get activeElement(): Element | null {
    return focusedIn(this) ?? bodyOf(this) ?? this.documentElement;
  }

  createElement(name: string, options: CreationOptions = null): Element {
    name = validName("element", name);
    const localName = this[$.isHtml] ? asciiLowercase(name) : name;
    const namespace = this[$.isHtml] || this[$.contentType] === "application/xhtml+xml" ? HTML_NAMESPACE : null;
    return createElement(this, { namespace, prefix: null, localName }, isValueOf(options), true);
  }

  createElementNS(namespace: string | null, name: string, options: CreationOptions = null): Element {
    return createElement(this, splitName("element", namespace, name), isValueOf(options), true);
  }

  createDocumentFragment(): DocumentFragment {
    return createNode(this, DocumentFragment);
  }

  createTextNode(data: string): Text {
    return createNode(this, Text, toText(data));
  }

  createComment(data: string): Comment {
    return createNode(this, Comment, toText(data));
  }

  createCDATASection(data: string): CDATASection {
    if (this[$.isHtml]) fail("NotSupportedError", "An HTML document has no CDATA sections.");
    if (toText(data).includes("]]>")) fail("InvalidCharacterError", "A CDATA section cannot contain ']]>'.");
    return createNode(this, CDATASection, toText(data));
  }

  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    target = validName("target", target);
    if (toText(data).includes("?>")) fail("InvalidCharacterError", "A processing instruction cannot contain '?>'.");
    return createNode(this, ProcessingInstruction, target, toText(data));
  }

  createAttribute(name: string): Attr {
    name = validName("attribute", name);
    return createNode(this, Attr, new Attribute(this[$.isHtml] ? asciiLowercase(name) : name, ""));
  }

  createAttributeNS(givenNamespace: string | null, name: string): Attr {
    const { namespace, prefix, localName } = splitName("attribute", givenNamespace, name);
    return createNode(this, Attr, new Attribute(localName, "", namespace, prefix));
  }

  importNode(node: Node, options: boolean | { selfOnly?: boolean } = false): Node {
    if (isDocument(asNode(node)) || isShadowRoot(node))
      fail("NotSupportedError", "A document or a shadow root cannot be imported.");
    return clone(node, typeof options === "object" ? !!options && !options.selfOnly : !!options, this);
  }

  adoptNode(node: Node): Node {
    if (isDocument(asNode(node))) fail("NotSupportedError", "A document cannot be adopted.");
    if (isShadowRoot(node)) fail("HierarchyRequestError", "A shadow root cannot be adopted.");
    if (node instanceof Attr) removeAttribute(node[$.attribute]);
    adopt(node, this);
    return node;
  }

  createEvent(name: string): Event {
    return createEvent(toText(name));
  }

  createRange(): Range {
    const range = new Range();
    range.setStart(this, 0);
    return range;
  }

  createNodeIterator(root: Node, whatToShow = 0xffffffff, filter: Filter | null = null): NodeIterator {
    return new NodeIterator($.illegalConstructor, root, whatToShow, filter);
  }

  createTreeWalker(root: Node, whatToShow = 0xffffffff, filter: Filter | null = null): TreeWalker {
    return new TreeWalker($.illegalConstructor, root, whatToShow, filter);
  }

  getSelection(): Selection | null {
    return this[$.defaultView] && (this.#selection ??= new Selection($.illegalConstructor, this));
  }

  override get [$.window](): Window {
    return this.#window;
  }

  override set [$.window](window: Window) {
    this.#window = window;
  }

  get [$.name](): string {
    return "#document";
  }

  get [$.baseUrl](): string {
    return baseUrlOf(this);
  }

  /** The contents of templates belong to a document without a window, where nothing runs or loads. */
  get [$.templateDocument](): Document {
    if (this.#templateDocument) return this.#templateDocument;
    const inert = createDocument(this, this[$.isHtml] ? "text/html" : "application/xml");
    return (this.#templateDocument = inert.#templateDocument = inert);
  }

  [$.cloneNode](): Node {
    const copy = createDocument(this, this[$.contentType], this.constructor as typeof Document);
    copy[$.url] = this.URL;
    copy[$.isQuirky] = this[$.isQuirky];
    return copy;
  }
}

export class HTMLDocument extends Document {
  constructor() {
    if (!isBeingCreated()) illegalConstructor();
    super();
  }
}

export class XMLDocument extends Document {
  constructor() {
    if (!isBeingCreated()) illegalConstructor();
    super();
  }
}

defineInterface(Document, {
  mixins: [parentNode, searchById, searches, htmlDocumentMembers],
  unscopable: PARENT_UNSCOPABLES,
});
defineEventHandlers(Document, [
  ...GLOBAL_HANDLERS,
  ...ELEMENT_HANDLERS,
  "onreadystatechange",
  "onvisibilitychange",
  "onpointerlockchange",
  "onpointerlockerror",
]);
defineInterface(HTMLDocument);
defineInterface(XMLDocument);

/** An empty document without a window, made by a script of `maker`'s. */
export function createDocument(maker: Document, contentType: string, Class?: typeof Document): Document {
  const isHtml = contentType === "text/html";
  const document = createNode(maker, Class ?? (isHtml ? HTMLDocument : XMLDocument));
  document[$.isHtml] = isHtml;
  document[$.contentType] = contentType;
  return document;
}
