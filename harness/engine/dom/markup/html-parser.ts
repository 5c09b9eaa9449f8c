// parse5, building our nodes.
import type * as Parse5 from "parse5";
import { MOVED, PARSER_FORM } from "../../adapters/bundled.js";
import { withReactions } from "../core/custom-reactions.js";
import * as $ from "../idl/keys.js";
import { Attribute, attributeIn, putAttribute } from "../core/attributes.js";
import { Comment, Text } from "../core/character-data.js";
import { createElement } from "../core/create-element.js";
import { createNode } from "../core/creation.js";
import type { Document } from "../core/document.js";
import type { DocumentFragment } from "../core/document-fragment.js";
import { DocumentType } from "../core/document-type.js";
import type { Element } from "../core/element.js";
import { insert, remove } from "../core/mutation.js";
import type { Node } from "../core/node.js";
import { attachShadow, canHostShadow } from "../core/shadow-root.js";
import { replaceData } from "../core/text-mutation.js";
import { childrenOf, isElement, isHtmlElement, isText } from "../core/walk.js";
import type { HtmlParser } from "./parse5.js";

type Types = Parse5.TreeAdapterTypeMap<Node, Node, Node, Node, Node, Element, Node, Node, Element, Node>;
type Parser = Parse5.Parser<Types>;
type Attributes = Parse5.Token.Attribute[];

export interface Mode {
  /** Whether `<template shadowrootmode>` attaches a shadow root. */
  allowsShadowRoots?: boolean;
  /** Whether its scripts run when they are put on a page. */
  allowsScripts?: boolean;
}

/** Loaded at the first use. */
const parserClass = (): typeof HtmlParser => require("./parse5.js").HtmlParser;

function addAttributes(element: Element, attributes: Attributes): void {
  for (const { name, value, namespace = null, prefix } of attributes)
    if (!attributeIn(element, namespace, name))
      putAttribute(element, new Attribute(name, value, namespace, prefix || null));
}

/** The part of parse5's tree adapter that its parser uses. */
class TreeBuilder {
  parser: Parser | undefined;
  /** The templates that stand for shadow roots, and are themselves in no tree. */
  readonly #shadowRoots = new Map<Node, Node>();

  constructor(
    readonly document: Document,
    readonly mode: Mode,
    readonly isFragment: boolean,
  ) {}

  /** A new node belongs to the document of its parent, which inside a template is another. */
  get #owner(): Document {
    return (this.parser?.openElements.currentTmplContentOrNode as Node | undefined)?.[$.ownerDocument] ?? this.document;
  }

  createElement(localName: string, namespace: string, attributes: Attributes): Element {
    const is = attributes.find(({ name }) => name === "is")?.value;
    const create = (): Element => {
      const element = createElement(this.#owner, { namespace, prefix: null, localName }, is, !this.isFragment);
      if (localName === "script") Reflect.set(element, $.disableEvaluation, !this.mode.allowsScripts);
      addAttributes(element, attributes);
      if (MOVED in element) this.#noteOpenForm(element);
      return element;
    };
    return this.isFragment ? create() : withReactions(create);
  }

  /** Chromium does this only while it parses a whole page that has a window. */
  #noteOpenForm(control: Element): void {
    if (this.isFragment || !this.document[$.defaultView]) return;
    const { formElement: form, openElements } = this.parser ?? {};
    if (!form || openElements!.tmplCount > 0 || openElements!.contains(form)) return;
    for (const each of [form, control]) Reflect.set(each, PARSER_FORM, form);
  }

  createDocumentFragment = (): Node => this.document.createDocumentFragment();
  createCommentNode = (data: string): Node => createNode(this.#owner, Comment, data);
  adoptAttributes = addAttributes;
  detachNode = (node: Node): void => remove(node);

  appendChild(parent: Node, node: Node): void {
    this.insertBefore(parent, node, null);
  }

  insertBefore(parent: Node, node: Node, next: Node | null): void {
    if (this.mode.allowsShadowRoots && this.#attachShadow(parent, node)) return;
    if (this.isFragment) insert(node, parent, next);
    else withReactions(() => insert(node, parent, next));
  }

  #attachShadow(host: Node, template: Node): boolean {
    if (!isHtmlElement(template, "template") || !isElement(host) || host[$.shadowRoot] || !canHostShadow(host))
      return false;
    const {
      shadowRootMode: mode,
      shadowRootClonable: clonable,
      shadowRootDelegatesFocus: delegatesFocus,
      shadowRootSerializable: serializable,
    } = template as unknown as HTMLTemplateElement;
    if (!mode) return false;
    const root = attachShadow(host, { mode: mode as ShadowRootMode, clonable, delegatesFocus, serializable });
    root[$.isDeclarative] = true;
    this.#shadowRoots.set(template, root);
    return true;
  }

  insertText(parent: Node, text: string): void {
    this.insertTextBefore(parent, text, null);
  }

  insertTextBefore(parent: Node, text: string, next: Node | null): void {
    const previous = next ? next[$.previousSibling] : parent[$.lastChild];
    if (!isText(previous)) insert(createNode(parent[$.ownerDocument], Text, text), parent, next);
    // The text comes word by word, and nobody can be watching a fragment yet.
    else if (this.isFragment && !isHtmlElement(parent, "textarea")) previous[$.data] += text;
    else replaceData(previous, previous[$.data].length, 0, text);
  }

  setDocumentType(document: Document, name: string, publicId: string, systemId: string): void {
    insert(createNode(document, DocumentType, name, publicId, systemId), document);
  }

  setDocumentMode(document: Document, mode: string): void {
    document[$.isQuirky] = mode === "quirks";
  }

  getDocumentMode = (): string => (this.document[$.isQuirky] ? "quirks" : "no-quirks");
  /** A template has made its own. */
  setTemplateContent(): void {}
  getTemplateContent = (template: Node): Node => this.#shadowRoots.get(template) ?? template[$.content]!;
  getFirstChild = (node: Node): Node | null => node[$.firstChild];
  getChildNodes = childrenOf;
  getParentNode = (node: Node): Node | null => node[$.parentNode];
  getAttrList = (element: Element): Attribute[] => element[$.attributeList];
  getTagName = (element: Element): string => element[$.localName];
  getNamespaceURI = (element: Element): string | null => element[$.namespaceURI];
  getNodeSourceCodeLocation(): void {}

  get options(): Parse5.ParserOptions<Types> {
    return {
      treeAdapter: this as unknown as Parse5.TreeAdapter<Types>,
      scriptingEnabled: !!this.document[$.defaultView],
    };
  }
}

export function parseHtmlFragment(context: Element, markup: string, mode: Mode): DocumentFragment {
  const document = (context[$.content] ?? context)[$.ownerDocument];
  const builder = new TreeBuilder(document, mode, true);
  const parser = (builder.parser = parserClass().getFragmentParser(context, builder.options));
  parser.tokenizer.write(markup, true);
  return parser.getFragment() as DocumentFragment;
}

/** Parses a document piece by piece, and runs each script as soon as it has ended. */
export class DocumentParser {
  readonly #parser: Parser;
  #endedScript: Element | undefined;
  #scriptDepth = 0;

  constructor(
    readonly document: Document,
    mode: Mode,
  ) {
    const builder = new TreeBuilder(document, mode, false);
    this.#parser = builder.parser = new (parserClass())<Types>(
      builder.options,
      document,
      null,
      (script) => (this.#endedScript = script),
    );
  }

  get isInScript(): boolean {
    return this.#scriptDepth > 0;
  }

  /** Pauses before and after each script, where a browser that loads a page runs microtasks. */
  *steps(markup: string): Generator<void> {
    // A piece ends where a script may, so what that script writes is parsed before the rest.
    for (const piece of markup.split(/(?<=<\/script[^<>]{0,40}>)/i)) {
      this.#parser.tokenizer.write(piece, false);
      const script = this.#endedScript;
      this.#endedScript = undefined;
      if (!script || !this.document[$.defaultView]) continue;
      yield;
      this.#run(script);
      yield;
    }
  }

  write(markup: string): void {
    for (const steps = this.steps(markup); !steps.next().done;);
    // The tokenizer holds text back until it knows what follows.
    Reflect.get(this.#parser.tokenizer, "_emitCurrentCharacterToken").call(this.#parser.tokenizer, null);
  }

  end(): void {
    this.#parser.tokenizer.write("", true);
  }

  #run(script: Element): void {
    if (!script[$.isConnected]) return;
    Object.assign(script, { [$.disableEvaluation]: false, [$.parserInserted]: true });
    this.#scriptDepth++;
    try {
      script[$.connectedToDocument]();
    } finally {
      this.#scriptDepth--;
      Reflect.set(script, $.disableEvaluation, true);
    }
  }
}

export function parseHtmlDocument(document: Document, markup: string, mode: Mode): void {
  const parser = new DocumentParser(document, mode);
  parser.write(markup);
  parser.end();
}
