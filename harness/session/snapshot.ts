// The page as HTML, with the state that markup does not hold by itself.

const SNAPSHOT_LIMIT = 500_000;
const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const LIVE_ATTRIBUTES = new Set(["value", "checked", "selected"]);

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function attributesOf(element: Element): [string, string][] {
  const written = Array.from(element.attributes, ({ name, value }): [string, string] => [name, value]);
  if (element.localName !== "input" && element.localName !== "option") return written;
  const { type, value, checked, selected } = element as HTMLInputElement & HTMLOptionElement;
  const attributes = written.filter(([name]) => !LIVE_ATTRIBUTES.has(name));
  // A report is passed around, and a password has no place in it.
  attributes.push(["value", type === "password" ? "*".repeat(value.length) : value]);
  if (checked || selected) attributes.push([checked ? "checked" : "selected", ""]);
  return attributes;
}

const childrenOf = (parent: Node): string => Array.from(parent.childNodes, serialise).join("");

function contentOf(element: Element): string {
  if (element.localName === "textarea") return escape((element as HTMLTextAreaElement).value);
  if (element.localName === "style") return (element.textContent ?? "").replaceAll("</", "<\\/");
  const shadow = element.shadowRoot && `<template shadowrootmode="open">${childrenOf(element.shadowRoot)}</template>`;
  return (shadow ?? "") + childrenOf(element);
}

function serialise(node: Node): string {
  if (node.nodeType === 3) return escape((node as Text).data);
  const element = node as Element;
  const name = element.localName;
  if (node.nodeType !== 1 || name === "script") return "";
  const attributes = attributesOf(element).map(([key, value]) => ` ${key}="${escape(value)}"`);
  return `<${name}${attributes.join("")}>${VOID_ELEMENTS.has(name) ? "" : `${contentOf(element)}</${name}>`}`;
}

export function snapshotOf(document: Document): string | undefined {
  if (!document.body?.hasChildNodes()) return undefined;
  return `<!doctype html>${serialise(document.documentElement)}`.slice(0, SNAPSHOT_LIMIT);
}
