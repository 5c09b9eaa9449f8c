// What tags, ids, classes and attributes match.

import { asciiLowercase, HTML_NAMESPACE } from "../../dom/idl/infra.js";
import { memoized } from "../syntax/memo.js";
import type { Attribute, Namespace } from "./syntax.js";

export const wordsIn: (text: string) => readonly string[] = memoized(10_000, (text) =>
  text.split(/[ \t\n\r\f]+/).filter(Boolean),
);

/** In a page without a doctype, the case of ids and classes does not count. */
export const isInQuirksMode = (document: Document): boolean => document.compatMode === "BackCompat";

const isInHtmlDocument = (element: Element): boolean => !element.ownerDocument.contentType?.includes("xml");

/** HTML has the values of these compared whatever their case. */
const CASELESS = new Set(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir direction
  disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref noresize noshade nowrap
  readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink`.split(/\s+/),
);

const OPERATORS: Record<string, (actual: string, wanted: string) => boolean> = {
  "": () => true,
  "=": (actual, wanted) => actual === wanted,
  "~=": (actual, wanted) => wordsIn(actual).includes(wanted),
  "|=": (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  "^=": (actual, wanted) => wanted !== "" && actual.startsWith(wanted),
  "$=": (actual, wanted) => wanted !== "" && actual.endsWith(wanted),
  "*=": (actual, wanted) => wanted !== "" && actual.includes(wanted),
};

export function compileAttribute({ name, namespace, operator, value, flag }: Attribute): (element: Element) => boolean {
  const [test, lowerName, lowerValue] = [OPERATORS[operator], asciiLowercase(name), asciiLowercase(value)];
  const isCaseless = !flag && CASELESS.has(lowerName);
  const fits = (actual: string | null, element: Element): boolean =>
    actual !== null &&
    (test(actual, value) ||
      ((flag === "i" || (isCaseless && isInHtmlDocument(element))) && test(asciiLowercase(actual), lowerValue)));
  if (namespace.uri === null) return (element) => fits(element.getAttribute(name), element);
  return (element) => {
    const wanted = element.namespaceURI === HTML_NAMESPACE && isInHtmlDocument(element) ? lowerName : name;
    return [...element.attributes].some(
      ({ localName, namespaceURI, value: actual }) =>
        localName === wanted &&
        (namespace.uri === undefined || namespaceURI === namespace.uri) &&
        fits(actual, element),
    );
  };
}

export function compileTag(name: string, { uri }: Namespace): (element: Element) => boolean {
  const lower = asciiLowercase(name);
  const isNamed = (element: Element): boolean => {
    const own = element.localName;
    if (own === name) return name === lower || element.namespaceURI !== HTML_NAMESPACE || !isInHtmlDocument(element);
    if (own.length !== name.length) return false;
    return (
      (own === lower || (element.namespaceURI !== HTML_NAMESPACE && asciiLowercase(own) === lower)) &&
      isInHtmlDocument(element)
    );
  };
  if (uri === undefined) return name === "*" ? () => true : isNamed;
  return (element) => element.namespaceURI === uri && (name === "*" || isNamed(element));
}

export function compileName(type: "id" | "class", name: string): (element: Element, isQuirks: boolean) => boolean {
  const lower = asciiLowercase(name);
  const has = (text: string, wanted: string): boolean =>
    text === wanted
      ? type === "id" || !/[ \t\n\r\f]/.test(text)
      : type === "class" && text.includes(wanted) && wordsIn(text).includes(wanted);
  return (element, isQuirks) => {
    const text = element.getAttribute(type);
    return text !== null && (isQuirks ? has(asciiLowercase(text), lower) : has(text, name));
  };
}
