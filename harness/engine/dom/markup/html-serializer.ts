// HTML's algorithm that serialises a fragment.
import * as $ from "../idl/keys.js";
import type { Attribute } from "../core/attributes.js";
import type { Element } from "../core/element.js";
import { qualifiedNameOf } from "../core/names.js";
import type { Node } from "../core/node.js";
import type { ShadowRoot } from "../core/shadow-root.js";
import { COMMENT_NODE, isDoctype, isElement, isText } from "../core/walk.js";
import {
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from "../idl/infra.js";

export interface ShadowChoice {
  serializableShadowRoots?: boolean;
  shadowRoots?: ShadowRoot[];
}

const VOID = new Set(
  "area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr".split(" "),
);
const RAW_TEXT = new Set(["iframe", "noembed", "noframes", "plaintext", "script", "style", "xmp"]);
const UNPREFIXED = new Set<unknown>([HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE]);
const PREFIXES = new Map<unknown, string>([
  [XLINK_NAMESPACE, "xlink"],
  [XML_NAMESPACE, "xml"],
  [XMLNS_NAMESPACE, "xmlns"],
]);
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\u00A0": "&nbsp;" };

export const escape = (text: string, characters: RegExp): string =>
  text.replace(characters, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);

const htmlNameOf = (node: Node | null): string =>
  isElement(node) && node[$.namespaceURI] === HTML_NAMESPACE ? node[$.localName] : "";

export const isVoid = (node: Node): boolean => VOID.has(htmlNameOf(node));

function attributeHtml({ namespace, localName, name, value }: Attribute): string {
  const shown = PREFIXES.has(namespace) && localName !== "xmlns" ? `${PREFIXES.get(namespace)}:${localName}` : name;
  return ` ${shown}="${escape(value, /[&<>"\u00A0]/g)}"`;
}

function elementHtml(element: Element, choice: ShadowChoice): string {
  const name = qualifiedNameOf(UNPREFIXED.has(element[$.namespaceURI]) ? null : element.prefix, element[$.localName]);
  const is =
    element[$.isValue] !== undefined && !element.hasAttribute("is")
      ? ` is="${escape(element[$.isValue], /[&<>"\u00A0]/g)}"`
      : "";
  const tag = `<${name}${is}${element[$.attributeList].map(attributeHtml).join("")}>`;
  return isVoid(element) ? tag : `${tag}${innerHtml(element, choice)}</${name}>`;
}

export function outerHtml(node: Node, choice: ShadowChoice = {}): string {
  if (isElement(node)) return elementHtml(node, choice);
  if (isText(node)) {
    const parent = htmlNameOf(node[$.parentNode]);
    const isRaw = RAW_TEXT.has(parent) || (parent === "noscript" && node[$.ownerDocument][$.defaultView]);
    return isRaw ? node[$.data] : escape(node[$.data], /[&<>\u00A0]/g);
  }
  if (isDoctype(node)) return `<!DOCTYPE ${node.nodeName}>`;
  return node[$.nodeType] === COMMENT_NODE ? `<!--${node.nodeValue}-->` : `<?${node.nodeName} ${node.nodeValue}?>`;
}

function shadowHtml(root: ShadowRoot | undefined, choice: ShadowChoice): string {
  if (!root || !((choice.serializableShadowRoots && root.serializable) || choice.shadowRoots?.includes(root)))
    return "";
  const flags = (["delegatesFocus", "serializable", "clonable"] as const).filter((flag) => root[flag]);
  const attributes = flags.map((flag) => ` shadowroot${flag.toLowerCase()}=""`).join("");
  return `<template shadowrootmode="${root.mode}"${attributes}>${innerHtml(root, choice)}</template>`;
}

export function innerHtml(node: Node, choice: ShadowChoice = {}): string {
  if (isVoid(node)) return "";
  let html = shadowHtml(node[$.shadowRoot], choice);
  for (let child = (node[$.content] ?? node)[$.firstChild]; child; child = child[$.nextSibling])
    html += outerHtml(child, choice);
  return html;
}
