// The DOM's algorithm that creates an element.
import { fail } from "../idl/errors.js";
import { HTML_NAMESPACE } from "../idl/infra.js";
import { asciiUppercase } from "../idl/values.js";
import { createNode } from "./creation.js";
import type { Definition } from "./custom-definition.js";
import { definitionFor, tryToUpgrade, upgrade } from "./custom-upgrade.js";
import type { Document } from "./document.js";
import { classNamed, kindOf } from "./element-classes.js";
import type { Element } from "./element.js";
import type { Name } from "./names.js";
import { reportException } from "./realm.js";
import { isElement } from "./walk.js";
import * as $ from "../idl/keys.js";

export function nameElement(element: Element, { namespace, prefix, localName }: Name): Element {
  const { tagName } = kindOf(namespace, localName);
  element[$.namespaceURI] = namespace;
  element[$.localName] = localName;
  element[$.tagName] = tagName;
  if (prefix === null) return element;
  element[$.prefix] = prefix;
  element[$.tagName] = `${namespace === HTML_NAMESPACE ? asciiUppercase(prefix) : prefix}:${tagName}`;
  return element;
}

function faultOf(element: Element, document: Document, localName: string): string | undefined {
  if (element[$.attributeList].length > 0) return "must not have attributes";
  if (element[$.firstChild]) return "must not have children";
  if (element[$.parentNode]) return "must not have a parent";
  if (element[$.ownerDocument] !== document) return "must be in the same document";
  return element[$.localName] === localName ? undefined : "must have the same local name";
}

/** A constructor that fails is reported, and leaves an unknown element. */
function construct(document: Document, name: Name, { Class }: Definition): Element {
  try {
    const element = new Class();
    if (!isElement(element) || element[$.namespaceURI] !== HTML_NAMESPACE)
      throw new TypeError(`The constructor of <${name.localName}> must give an HTMLElement.`);
    const fault = faultOf(element, document, name.localName);
    if (fault) fail("NotSupportedError", `What the constructor of <${name.localName}> gives ${fault}.`);
    return nameElement(element, name);
  } catch (error) {
    reportException(error, document[$.window]);
    const element = nameElement(createNode(document, classNamed("HTMLUnknownElement")), name);
    element[$.customState] = "failed";
    return element;
  }
}

/** A custom element's constructor runs at once, or else with the other reactions of the current call. */
export function createElement(document: Document, name: Name, is?: string, atOnce = false): Element {
  const { Class, isCustom } = kindOf(name.namespace, name.localName);
  const mayBeCustom = isCustom || (is !== undefined && name.namespace === HTML_NAMESPACE);
  const definition = mayBeCustom && atOnce ? definitionFor(document, name.localName, is) : undefined;
  if (definition && isCustom) return construct(document, name, definition);
  const element = nameElement(createNode(document, Class), name);
  if (!mayBeCustom) return element;
  element[$.customState] = "undefined";
  element[$.isValue] = is;
  try {
    if (definition) upgrade(element, definition);
    else tryToUpgrade(element);
  } catch (error) {
    reportException(error, document[$.window]);
  }
  return element;
}

export const createHtmlElement = (document: Document, localName: string): Element =>
  createElement(document, { namespace: HTML_NAMESPACE, prefix: null, localName });
