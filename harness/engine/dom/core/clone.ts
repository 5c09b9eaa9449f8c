import * as $ from "../idl/keys.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { insert } from "./mutation.js";
import type { Node } from "./node.js";

function cloneChildren(source: Node, copy: Node): void {
  for (let child = source[$.firstChild]; child; child = child[$.nextSibling])
    insert(clone(child, true, copy[$.ownerDocument]), copy);
}

export function clone<Cloned extends Node>(
  node: Cloned,
  isDeep: boolean,
  document: Document = node[$.ownerDocument],
): Cloned {
  const copy = node[$.cloneNode](document);
  if (isDeep) cloneChildren(node, copy);
  if (isDeep && node[$.content]) cloneChildren(node[$.content]!, copy[$.content]!);
  const shadow = node[$.shadowRoot];
  if (shadow?.[$.clonable]) {
    const shadowCopy = (copy as Element).attachShadow(shadow);
    shadowCopy[$.isDeclarative] = shadow[$.isDeclarative];
    cloneChildren(shadow, shadowCopy);
  }
  return copy as Cloned;
}
