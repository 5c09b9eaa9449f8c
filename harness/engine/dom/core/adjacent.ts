// The four places at an element's tags.
import { fail } from "../idl/errors.js";
import { asciiLowercase } from "../idl/infra.js";
import { toText } from "../idl/values.js";
import { checkAndInsert } from "./mutation.js";
import type { Node } from "./node.js";
import * as $ from "../idl/keys.js";

export function placeAt(element: Node, position: string): [parent: Node | null, next: Node | null] {
  switch (asciiLowercase(toText(position))) {
    case "beforebegin":
      return [element[$.parentNode], element];
    case "afterbegin":
      return [element, element[$.firstChild]];
    case "beforeend":
      return [element, null];
    case "afterend":
      return [element[$.parentNode], element[$.nextSibling]];
    default:
      return fail("SyntaxError", `'${position}' is not one of 'beforeBegin', 'afterBegin', 'beforeEnd' or 'afterEnd'.`);
  }
}

export function insertAdjacent(element: Node, position: string, node: Node): Node | null {
  const [parent, next] = placeAt(element, position);
  return parent && checkAndInsert(node, parent, next);
}
