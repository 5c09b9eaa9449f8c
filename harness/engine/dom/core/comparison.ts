// How two nodes relate: their order, and whether they are alike.
import * as $ from "../idl/keys.js";
import type { Attr } from "./attr.js";
import type { DocumentType } from "./document-type.js";
import type { Element } from "./element.js";
import type { Node } from "./node.js";
import { ATTRIBUTE_NODE, contains, isDoctype, isElement, precedes, rootOf } from "./walk.js";

export const POSITIONS = {
  DOCUMENT_POSITION_DISCONNECTED: 1,
  DOCUMENT_POSITION_PRECEDING: 2,
  DOCUMENT_POSITION_FOLLOWING: 4,
  DOCUMENT_POSITION_CONTAINS: 8,
  DOCUMENT_POSITION_CONTAINED_BY: 16,
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32,
};

const [DISCONNECTED, PRECEDING, FOLLOWING, CONTAINS, CONTAINED_BY, IMPLEMENTATION_SPECIFIC] = Object.values(POSITIONS);

const isAttr = (node: Node): node is Attr => node[$.nodeType] === ATTRIBUTE_NODE;

/** Separate trees have no order, but must be given the same one each time. */
const ranks = new WeakMap<Node, number>();
let rankCount = 0;
const rankOf = (root: Node): number => ranks.get(root) ?? ranks.set(root, rankCount++).get(root)!;

/** Where `other` is, seen from `reference`. */
export function positionOf(other: Node, reference: Node): number {
  if (other === reference) return 0;
  const [a, b] = [other, reference].map((node) => (isAttr(node) && node.ownerElement) || node);
  const order = (isBefore: boolean): number => (isBefore ? PRECEDING : FOLLOWING);
  if (rootOf(a) !== rootOf(b))
    return DISCONNECTED | IMPLEMENTATION_SPECIFIC | order(rankOf(rootOf(a)) < rankOf(rootOf(b)));
  if (a === b && isAttr(other) && isAttr(reference)) {
    const list = (a as Element)[$.attributeList];
    return IMPLEMENTATION_SPECIFIC | order(list.indexOf(other[$.attribute]) < list.indexOf(reference[$.attribute]));
  }
  if (!isAttr(other) && contains(a, b)) return CONTAINS | PRECEDING;
  if (!isAttr(reference) && contains(b, a)) return CONTAINED_BY | FOLLOWING;
  return order(precedes(a, b));
}

function traitsOf(node: Node): unknown[] {
  if (isElement(node)) return [node[$.namespaceURI], node.prefix, node[$.localName], node[$.attributeList].length];
  if (isAttr(node)) return [node.namespaceURI, node.localName, node.value];
  if (isDoctype(node)) return [node.nodeName, (node as DocumentType).publicId, (node as DocumentType).systemId];
  return [node.nodeName, node.nodeValue];
}

export function areEqual(a: Node, b: Node): boolean {
  if (a[$.nodeType] !== b[$.nodeType]) return false;
  const traits = traitsOf(b);
  if (traitsOf(a).some((trait, index) => trait !== traits[index])) return false;
  if (
    isElement(a) &&
    a[$.attributeList].some((each) => (b as Element).getAttributeNS(each.namespace, each.localName) !== each.value)
  )
    return false;
  let [childA, childB] = [a[$.firstChild], b[$.firstChild]];
  while (childA && childB && areEqual(childA, childB))
    [childA, childB] = [childA[$.nextSibling], childB[$.nextSibling]];
  return !childA && !childB;
}
