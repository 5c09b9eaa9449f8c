// What HTML adds to a document.
import { fail, wrongType } from "../idl/errors.js";
import { asciiLowercase, HTML_NAMESPACE, SVG_NAMESPACE } from "../idl/infra.js";
import { toText, toTextOrEmpty } from "../idl/values.js";
import { attributeIn, attributeValue } from "./attributes.js";
import { createElement, createHtmlElement } from "./create-element.js";
import { mainWindow } from "./realm.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { liveCollection } from "./html-collection.js";
import { mixin } from "./mixins.js";
import { insert, replace, replaceAllWithText } from "./mutation.js";
import { liveNodeList } from "./node-list.js";
import {
  bodyOf,
  childrenOf,
  elementsIn,
  firstChildNamed,
  firstElementIn,
  htmlOf,
  isBody,
  isElement,
  isHtmlElement,
  isText,
} from "./walk.js";
import * as $ from "../idl/keys.js";

const isSvg = (element: Element | null, name: string): boolean =>
  element?.[$.namespaceURI] === SVG_NAMESPACE && element[$.localName] === name;
const isNamed =
  (name: string) =>
  (element: Element): boolean =>
    isHtmlElement(element, name);
const has = (element: Element, name: string): boolean => !!attributeIn(element, null, name);

function headOf(document: Document): Element | null {
  const html = htmlOf(document);
  return html && firstChildNamed(html, "head");
}

export function baseUrlOf(document: Document): string {
  // Only the head is searched, as every link and image asks.
  const base = headOf(document)?.[$.elementArray].find((each) => isHtmlElement(each, "base") && has(each, "href"));
  const href = base && attributeValue(base, "href");
  // A frame without an address of its own resolves as the top document does.
  const isBlankFrame =
    document[$.defaultView] && document !== mainWindow().document && document.URL.startsWith("about:");
  const own = isBlankFrame ? baseUrlOf(mainWindow().document) : document.URL;
  return href !== undefined && URL.canParse(href, own) ? new URL(href, own).href : own;
}

function titleOf(document: Document): Element | null {
  const root = document.documentElement;
  if (!isSvg(root, "svg")) return firstElementIn(document, isNamed("title"));
  return root![$.elementArray].find((child) => isSvg(child, "title")) ?? null;
}

function addTitle(document: Document): Element | undefined {
  const root = document.documentElement;
  const inSvg = isSvg(root, "svg");
  const parent = inSvg ? root : headOf(document);
  if (!parent) return undefined;
  const title = inSvg
    ? createElement(document, { namespace: SVG_NAMESPACE, prefix: null, localName: "title" })
    : createHtmlElement(document, "title");
  insert(title, parent, inSvg ? parent[$.firstChild] : null);
  return title;
}

const COLLECTIONS: Record<string, (element: Element) => boolean> = {
  anchors: (element) => isHtmlElement(element, "a") && has(element, "name"),
  applets: () => false,
  embeds: isNamed("embed"),
  forms: isNamed("form"),
  images: isNamed("img"),
  links: (element) => (isHtmlElement(element, "a") || isHtmlElement(element, "area")) && has(element, "href"),
  scripts: isNamed("script"),
};

const inDesignMode = new WeakSet<Document>();

export const htmlDocumentMembers = mixin<Document & { embeds: unknown }>({
  get defaultView() {
    return this[$.defaultView];
  },
  get location() {
    return this[$.defaultView] && this[$.window].location;
  },
  set location(href: unknown) {
    if (this[$.defaultView]) this[$.window].location.href = toText(href);
  },
  get readyState() {
    return this[$.readyState];
  },
  /** With no date from a server, it is the present. */
  get lastModified() {
    const date = { month: "2-digit", day: "2-digit", year: "numeric" } as const;
    const now = new Date();
    return `${now.toLocaleDateString("en-US", date)} ${now.toTimeString().slice(0, 8)}`;
  },
  get currentScript() {
    return this[$.currentScript];
  },
  get head() {
    return headOf(this);
  },
  get body() {
    return bodyOf(this);
  },
  set body(body: unknown) {
    if (body !== null && !(isElement(body) && body[$.namespaceURI] === HTML_NAMESPACE)) wrongType("HTMLElement");
    if (!body || !isBody(body)) fail("HierarchyRequestError", "The new body must be a body or a frameset element.");
    const [current, root] = [
      bodyOf(this),
      this.documentElement ?? fail("HierarchyRequestError", "The document has no element."),
    ];
    if (!current) root.appendChild(body);
    else if (current !== body) replace(current, body, root);
  },
  get title() {
    const title = titleOf(this);
    const text = title
      ? childrenOf(title)
          .map((child) => (isText(child) ? child[$.data] : ""))
          .join("")
      : "";
    return text.replace(/[\t\n\f\r ]+/g, " ").replace(/^ | $/g, "");
  },
  set title(value: unknown) {
    const root = this.documentElement;
    if (!isSvg(root, "svg") && root?.[$.namespaceURI] !== HTML_NAMESPACE) return;
    const title = titleOf(this) ?? addTitle(this);
    if (title) replaceAllWithText(toText(value), title);
  },
  get dir() {
    return /^(ltr|rtl|auto)$/.exec(asciiLowercase(htmlOf(this)?.getAttribute("dir") ?? ""))?.[0] ?? "";
  },
  set dir(value: string) {
    htmlOf(this)?.setAttribute("dir", value);
  },
  get designMode() {
    return inDesignMode.has(this) ? "on" : "off";
  },
  set designMode(value: unknown) {
    const mode = asciiLowercase(toText(value));
    if (mode === "on") inDesignMode.add(this);
    else if (mode === "off") inDesignMode.delete(this);
  },
  get plugins() {
    return this.embeds;
  },
  getElementsByName(given: string) {
    const name = toText(given);
    return liveNodeList(() =>
      elementsIn(
        this,
        (each) => each[$.namespaceURI] === HTML_NAMESPACE && attributeIn(each, null, "name")?.value === name,
      ),
    );
  },
});

/** The old properties that stand for attributes of the body. */
const COLORS = { alinkColor: "alink", bgColor: "bgcolor", fgColor: "text", linkColor: "link", vlinkColor: "vlink" };

for (const [name, attribute] of Object.entries(COLORS)) {
  Object.defineProperty(htmlDocumentMembers, name, {
    get(this: Document) {
      return bodyOf(this)?.getAttribute(attribute) ?? "";
    },
    set(this: Document, value: unknown) {
      bodyOf(this)?.setAttribute(attribute, toTextOrEmpty(value));
    },
    configurable: true,
  });
}

for (const [name, test] of Object.entries(COLLECTIONS)) {
  const kept = new WeakMap<Document, unknown>();
  Object.defineProperty(htmlDocumentMembers, name, {
    get(this: Document) {
      if (!kept.has(this))
        kept.set(
          this,
          liveCollection(() => elementsIn(this, test)),
        );
      return kept.get(this);
    },
    configurable: true,
  });
}
