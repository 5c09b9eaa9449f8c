import { NodeList } from "./node-list.js";
import type { Slot } from "./slots.js";
import { EventTarget } from "./event-target.js";
import { fail, illegalConstructor } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toNamespace, toTextOrEmpty } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Boundary } from "./range-boundary.js";
import type { Window } from "./realm.js";
import type { IteratorState } from "./node-iterator.js";
import type { Attr } from "./attr.js";
import { clone } from "./clone.js";
import { areEqual, positionOf, POSITIONS } from "./comparison.js";
import { doNothing } from "./connection.js";
import { takeDocument } from "./creation.js";
import type { Document } from "./document.js";
import type { DocumentFragment } from "./document-fragment.js";
import type { Element } from "./element.js";
import { notAChild } from "./hierarchy.js";
import { checkAndInsert, removeChild, replace, replaceAllWithText } from "./mutation.js";
import { namespaceFor, prefixFor } from "./namespaces.js";
import type { Change, Registration } from "./mutation-observer.js";
import type { ShadowRoot } from "./shadow-root.js";
import { normalize, replaceData } from "./text-mutation.js";
import { trees } from "./version.js";
import {
  asNode,
  ATTRIBUTE_NODE,
  childrenOf,
  contains,
  descendantText,
  DOCUMENT_NODE,
  isCharacterData,
  isElement,
  isFragment,
  isShadowRoot,
  outermostRootOf,
  rootOf,
} from "./walk.js";

/** In the order of their numbers, from 1. */
const TYPES = `ELEMENT ATTRIBUTE TEXT CDATA_SECTION ENTITY_REFERENCE ENTITY PROCESSING_INSTRUCTION COMMENT DOCUMENT
  DOCUMENT_TYPE DOCUMENT_FRAGMENT NOTATION`.split(/\s+/);

const asNodeOrNull = (value: unknown): Node | null => (value == null ? null : asNode(value));

function valueOf(node: Node): string | null {
  if (isCharacterData(node)) return node[$.data];
  return node[$.nodeType] === ATTRIBUTE_NODE ? (node as Attr).value : null;
}

function setValue(node: Node, text: string): void {
  if (isCharacterData(node)) replaceData(node, 0, Infinity, text);
  else if (node[$.nodeType] === ATTRIBUTE_NODE) (node as Attr).value = text;
}

export abstract class Node extends EventTarget {
  [$.nodeType]: number;
  /** A document's is itself. */
  [$.ownerDocument]: Document;
  [$.parentNode]: Node | null = null;
  [$.previousSibling]: Node | null = null;
  [$.nextSibling]: Node | null = null;
  [$.firstChild]: Node | null = null;
  [$.lastChild]: Node | null = null;
  [$.isConnected] = false;
  // Few nodes have these, so no node is made with them.
  declare [$.keptNodeArray]?: Node[];
  declare [$.keptElementArray]?: Element[];
  declare [$.childNodes]?: NodeList;
  declare [$.observers]?: Registration[];
  declare [$.boundaries]?: Set<Boundary>;
  declare [$.iterators]?: Set<WeakRef<IteratorState>>;
  declare [$.shadowRoot]?: ShadowRoot;
  declare [$.assignedToSlot]?: Slot;
  declare [$.chosenSlot]?: Slot;
  declare [$.content]?: DocumentFragment;
  /** Set once one of its descendants has had the next two hooks. */
  declare [$.holdsWatchers]?: boolean;
  /** For an element whose state depends on its ancestors: called when it has gained some, even outside a document. */
  declare [$.connectedToNode]: () => void;
  declare [$.disconnectedFromNode]: () => void;

  /** Only the kinds of node that a page may construct give a document. */
  constructor(nodeType: number, defaultDocument?: (self: Node) => Document) {
    super();
    this[$.nodeType] = nodeType;
    this[$.ownerDocument] = takeDocument() ?? defaultDocument?.(this) ?? illegalConstructor();
  }

  abstract get [$.name](): string;

  /** A copy in a document, without children. happy-dom's element classes add their own state to it. */
  abstract [$.cloneNode](document: Document): Node;

  get nodeType(): number {
    return this[$.nodeType];
  }

  get nodeName(): string {
    return this[$.name];
  }

  get baseURI(): string {
    return this[$.ownerDocument][$.baseUrl];
  }

  get isConnected(): boolean {
    return this[$.isConnected];
  }

  get ownerDocument(): Document | null {
    return this[$.nodeType] === DOCUMENT_NODE ? null : this[$.ownerDocument];
  }

  get parentNode(): Node | null {
    return this[$.parentNode];
  }

  get parentElement(): Element | null {
    const parent = this[$.parentNode];
    return isElement(parent) ? parent : null;
  }

  get childNodes(): NodeList {
    return (this[$.childNodes] ??= new NodeList($.illegalConstructor, this[$.nodeArray]));
  }

  get firstChild(): Node | null {
    return this[$.firstChild];
  }

  get lastChild(): Node | null {
    return this[$.lastChild];
  }

  get previousSibling(): Node | null {
    return this[$.previousSibling];
  }

  get nextSibling(): Node | null {
    return this[$.nextSibling];
  }

  get nodeValue(): string | null {
    return valueOf(this);
  }

  set nodeValue(value: unknown) {
    setValue(this, toTextOrEmpty(value ?? null));
  }

  get textContent(): string | null {
    return isElement(this) || isFragment(this) ? descendantText(this) : valueOf(this);
  }

  set textContent(value: unknown) {
    const text = toTextOrEmpty(value ?? null);
    if (isElement(this) || isFragment(this)) replaceAllWithText(text, this);
    else setValue(this, text);
  }

  getRootNode(options: GetRootNodeOptions | null = null): Node {
    return options?.composed ? outermostRootOf(this) : rootOf(this);
  }

  hasChildNodes(): boolean {
    return this[$.firstChild] !== null;
  }

  normalize(): void {
    normalize(this);
  }

  cloneNode(deep = false): Node {
    if (isShadowRoot(this)) fail("NotSupportedError", "A shadow root cannot be cloned.");
    return clone(this as Node, !!deep);
  }

  isEqualNode(other: Node | null): boolean {
    return other != null && areEqual(this, asNode(other));
  }

  isSameNode(other: Node | null): boolean {
    return this === asNodeOrNull(other);
  }

  compareDocumentPosition(other: Node): number {
    return positionOf(asNode(other), this);
  }

  contains(other: Node | null): boolean {
    return contains(this, asNodeOrNull(other));
  }

  lookupPrefix(namespace: string | null): string | null {
    return prefixFor(this, toNamespace(namespace));
  }

  lookupNamespaceURI(prefix: string | null): string | null {
    return namespaceFor(this, toNamespace(prefix));
  }

  isDefaultNamespace(namespace: string | null): boolean {
    return namespaceFor(this, null) === toNamespace(namespace);
  }

  insertBefore(node: Node, child: Node | null): Node {
    return checkAndInsert(asNode(node), this, asNodeOrNull(child));
  }

  appendChild(node: Node): Node {
    return checkAndInsert(asNode(node), this, null);
  }

  replaceChild(node: Node, child: Node): Node {
    replace(asNode(child), asNode(node), this);
    return child;
  }

  removeChild(child: Node): Node {
    if (asNode(child)[$.parentNode] !== this) notAChild("to be removed");
    this[$.removeChild](child);
    return child;
  }

  override get [$.window](): Window {
    return this[$.ownerDocument][$.window];
  }

  /** The children. Once it has been asked for, this array follows every change. */
  get [$.nodeArray](): Node[] {
    return (this[$.keptNodeArray] ??= childrenOf(this));
  }

  get [$.elementArray](): Element[] {
    return (this[$.keptElementArray] ??= childrenOf(this).filter(isElement));
  }

  [$.removeChild](child: Node, isQuiet = false): void {
    removeChild(this, child, isQuiet);
  }

  /** Called at once for each change to this node, before any script can run. The engine hooks it. */
  [$.reportMutation](_change: Change): void {
    trees.version++;
  }

  /** Called when a child has come or gone, or its text has changed. */
  [$.childrenChanged](): void {}
}

defineInterface(Node, {
  constants: { ...Object.fromEntries(TYPES.map((name, index) => [`${name}_NODE`, index + 1])), ...POSITIONS },
});
Node.prototype[$.connectedToNode] = Node.prototype[$.disconnectedFromNode] = doNothing;
