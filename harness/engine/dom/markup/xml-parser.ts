// saxes, building our nodes.
import type * as Saxes from "saxes";
import { fail } from "../idl/errors.js";
import * as $ from "../idl/keys.js";
import { Attribute, putAttribute } from "../core/attributes.js";
import { CDATASection, ProcessingInstruction } from "../core/character-data.js";
import { createElement, createHtmlElement } from "../core/create-element.js";
import { createNode } from "../core/creation.js";
import type { Document } from "../core/document.js";
import type { DocumentFragment } from "../core/document-fragment.js";
import { DocumentType } from "../core/document-type.js";
import type { Element } from "../core/element.js";
import { insert } from "../core/mutation.js";
import { namespaceFor } from "../core/namespaces.js";
import type { Node } from "../core/node.js";
import { isDocument } from "../core/walk.js";

const QUOTED = String.raw`(?:"([^"]*)"|'([^']*)')`;
const DOCTYPE = new RegExp(String.raw`^\s*([^\s[]+)(?:\s+(?:PUBLIC\s+${QUOTED}|SYSTEM)\s*${QUOTED})?\s*(\[|$)`);
const ENTITY = new RegExp(String.raw`<!ENTITY\s+([^\s%]+)\s+${QUOTED}`, "g");

/** Throws at the first fault, and leaves what it has built. */
function build(root: Node, markup: string, context?: Element): void {
  const document = root[$.ownerDocument];
  const { SaxesParser } = require("saxes") as typeof Saxes;
  const resolvePrefix = (prefix: string): string | undefined =>
    (context && namespaceFor(context, prefix || null)) ?? undefined;
  const parser = new SaxesParser({ xmlns: true, fragment: !!context, resolvePrefix });
  const parents = [root];
  const add = (node: Node): void => insert(node, parents.at(-1)!);
  parser.on("text", (text) => !isDocument(parents.at(-1)) && add(document.createTextNode(text)));
  parser.on("cdata", (text) => add(createNode(document, CDATASection, text)));
  parser.on("comment", (text) => add(document.createComment(text)));
  parser.on("processinginstruction", ({ target, body }) =>
    add(createNode(document, ProcessingInstruction, target, body)),
  );
  parser.on("doctype", (text) => {
    const parts = DOCTYPE.exec(text) ?? fail("SyntaxError", "The doctype is malformed.");
    add(createNode(document, DocumentType, parts[1], parts[2] ?? parts[3] ?? "", parts[4] ?? parts[5] ?? ""));
    for (const [, name, double, single] of text.matchAll(ENTITY)) parser.ENTITIES[name] ??= double ?? single;
  });
  parser.on("opentag", ({ uri, prefix, local, attributes }) => {
    const element = createElement(parents.at(-1)![$.ownerDocument], {
      namespace: uri || null,
      prefix: prefix || null,
      localName: local,
    });
    if (local === "script") Reflect.set(element, $.disableEvaluation, true);
    for (const each of Object.values(attributes))
      putAttribute(element, new Attribute(each.local, each.value, each.uri || null, each.prefix || null));
    add(element);
    parents.push(element[$.content] ?? element);
  });
  parser.on("closetag", () => parents.pop());
  parser.write(markup.replace(/\p{Surrogate}/gu, "\uFFFD")).close();
}

/** As Chromium does, this tells of a fault in a `parsererror` element at the start of what could be read. */
export function parseXmlDocument(document: Document, markup: string): void {
  try {
    build(document, markup);
  } catch (error) {
    const addTo = (parent: Node, name: string): Node => parent.appendChild(createHtmlElement(document, name));
    const holder = document.documentElement ?? addTo(addTo(document, "html"), "body");
    const report = createHtmlElement(document, "parsererror");
    addTo(report, "h3").textContent = "This page contains the following errors:";
    addTo(report, "div").textContent = (error as Error).message.replace(
      /^(\d+):(\d+)/,
      "error on line $1 at column $2",
    );
    insert(report, holder, holder[$.firstChild]);
  }
}

export function parseXmlFragment(context: Element, markup: string): DocumentFragment {
  const fragment = context[$.ownerDocument].createDocumentFragment();
  try {
    build(fragment, markup, context);
  } catch (error) {
    fail("SyntaxError", `The markup is not well-formed XML: ${(error as Error).message}`);
  }
  return fragment;
}
