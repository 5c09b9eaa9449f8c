// Which node may go where.
import { fail } from "../idl/errors.js";
import * as $ from "../idl/keys.js";
import type { DocumentFragment } from "./document-fragment.js";
import type { Node } from "./node.js";
import {
  ATTRIBUTE_NODE,
  childrenOf,
  isCharacterData,
  outermostRootOf,
  isDoctype,
  isDocument,
  isElement,
  isFragment,
  isText,
} from "./walk.js";

const refuse = (message: string): never => fail("HierarchyRequestError", message);

/** Goes through the hosts of shadow roots and of templates' contents too. */
function holds(outer: Node, inner: Node | null | undefined): boolean {
  while (inner && inner !== outer) inner = inner[$.parentNode] ?? (inner as DocumentFragment)[$.host];
  return !!inner;
}

/** A document has at most one doctype and one element, in that order, and no text. */
function checkDocument(document: Node, node: Node, child: Node | null, replaces: boolean): void {
  const children = childrenOf(document);
  const added = isFragment(node) ? childrenOf(node) : [node];
  children.splice(child ? children.indexOf(child) : children.length, replaces ? 1 : 0, ...added);
  if (added.some(isText)) refuse("Nodes of type '#text' may not be inserted inside nodes of type '#document'.");
  if (children.filter(isElement).length > 1) refuse("Only one element on document allowed.");
  if (children.filter(isDoctype).length > 1) refuse("Only one doctype on document allowed.");
  const element = children.findIndex(isElement);
  if (element >= 0 && element < children.findIndex(isDoctype)) refuse("The doctype must come before the element.");
}

/** Throws unless `node` can be put into `parent`, before `child` or in its place. */
export function checkInsertion(node: Node, parent: Node, child: Node | null, replaces = false): void {
  if (!isElement(parent) && !isFragment(parent) && !isDocument(parent))
    refuse("This node type does not support this method.");
  if (holds(node, parent)) refuse("The new child element contains the parent.");
  if (child && child[$.parentNode] !== parent)
    notAChild(replaces ? "to be replaced" : "before which the new node is to be inserted");
  if (isDocument(node) || node[$.nodeType] === ATTRIBUTE_NODE || (isDoctype(node) && !isDocument(parent)))
    refuse(`Nodes of type '${node.nodeName}' may not be inserted inside nodes of type '${parent.nodeName}'.`);
  if (isDocument(parent)) checkDocument(parent, node, child, replaces);
}

export const notAChild = (role: string): never =>
  fail("NotFoundError", `The node ${role} is not a child of this node.`);

export function checkMove(node: Node, parent: Node, child: Node | null): void {
  if (outermostRootOf(node) !== outermostRootOf(parent)) refuse("A node can be moved only within its own tree.");
  if (!isElement(node) && !isCharacterData(node)) refuse(`A node of type '${node.nodeName}' cannot be moved.`);
  checkInsertion(node, parent, child);
}
