// The language of an element, as HTML defines it.

import { XML_NAMESPACE } from "../../dom/idl/infra.js";
import { parentOrHost } from "../../tree/nodes.js";

function languageOf(element: Element): string {
  for (let around: Element | null = element; around; around = parentOrHost(around)) {
    const language = around.getAttributeNS(XML_NAMESPACE, "lang") ?? around.getAttribute("lang");
    if (language !== null) return language;
  }
  const pragmas = element.ownerDocument.querySelectorAll("meta[http-equiv=content-language i][content]");
  return pragmas[pragmas.length - 1]?.getAttribute("content") ?? "";
}

export const hasLanguage = (element: Element, range: string): boolean =>
  `${languageOf(element)}-`.toLowerCase().startsWith(`${range.toLowerCase()}-`);
