// The live collections of a node's descendants.
import { asciiLowercase, HTML_NAMESPACE } from "../idl/infra.js";
import { tokensOf } from "../idl/values.js";
import { attributeValue } from "./attributes.js";
import type { Element } from "./element.js";
import { liveCollection, type HTMLCollection } from "./html-collection.js";
import { qualifiedNameOf } from "./names.js";
import type { Node } from "./node.js";
import { elementsIn } from "./walk.js";
import * as $ from "../idl/keys.js";

const search = (root: Node, test: (element: Element) => boolean): HTMLCollection =>
  liveCollection(() => elementsIn(root, test));

export function byTagName(root: Node, name: string): HTMLCollection {
  const htmlName = root[$.ownerDocument][$.isHtml] ? asciiLowercase(name) : name;
  return search(root, (element) => {
    const wanted = element[$.namespaceURI] === HTML_NAMESPACE ? htmlName : name;
    return name === "*" || qualifiedNameOf(element[$.prefix] ?? null, element[$.localName]) === wanted;
  });
}

export function byTagNameNS(root: Node, namespace: string | null, localName: string): HTMLCollection {
  return search(
    root,
    (element) =>
      (namespace === "*" || element[$.namespaceURI] === namespace) &&
      (localName === "*" || element[$.localName] === localName),
  );
}

export function byClassName(root: Node, names: string): HTMLCollection {
  const fold = (text: string): string => (root[$.ownerDocument][$.isQuirky] ? asciiLowercase(text) : text);
  const wanted = tokensOf(fold(names));
  return search(root, (element) => {
    const text = fold(attributeValue(element, "class"));
    return wanted.length > 0 && wanted.every((name) => text.includes(name) && tokensOf(text).includes(name));
  });
}
