// The language and the direction of an element, as HTML defines them.

import { isInput } from "../../tree/elements.js";
import { childrenOf, isElement, isText, parentOrHost } from "../../tree/nodes.js";

const XML = "http://www.w3.org/XML/1998/namespace";

function languageOf(element: Element): string {
  for (let around: Element | null = element; around; around = parentOrHost(around)) {
    const language = around.getAttributeNS(XML, "lang") ?? around.getAttribute("lang");
    if (language !== null) return language;
  }
  const pragmas = element.ownerDocument.querySelectorAll("meta[http-equiv=content-language i][content]");
  return pragmas[pragmas.length - 1]?.getAttribute("content") ?? "";
}

export const hasLanguage = (element: Element, range: string): boolean =>
  `${languageOf(element)}-`.toLowerCase().startsWith(`${range.toLowerCase()}-`);

type Direction = "ltr" | "rtl";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

function directionOfText(text: string): Direction | undefined {
  const strong = /[\p{L}\u200e\u200f]/u.exec(text)?.[0];
  return strong === undefined ? undefined : RIGHT_TO_LEFT.test(strong) ? "rtl" : "ltr";
}

const declaredDirectionOf = (element: Element): string | undefined =>
  /^(ltr|rtl|auto)$/.exec(element.getAttribute("dir")?.toLowerCase() ?? "")?.[0] ??
  (element.localName === "bdi" ? "auto" : undefined);

function directionOfContent(parent: Node): Direction | undefined {
  for (const node of childrenOf(parent)) {
    const counts = isElement(node) && !declaredDirectionOf(node) && !/^(script|style|textarea)$/.test(node.localName);
    const direction = isText(node) ? directionOfText(node.data) : counts ? directionOfContent(node) : undefined;
    if (direction) return direction;
  }
  return undefined;
}

export function directionOf(element: Element): Direction {
  for (let around: Element | null = element; around; around = parentOrHost(around)) {
    const declared = declaredDirectionOf(around);
    if (declared === "ltr" || declared === "rtl") return declared;
    if (!declared && !isInput(around, "tel")) continue;
    if (!declared) return "ltr";
    const hasValue = around.localName === "textarea" || isInput(around);
    return (hasValue ? directionOfText((around as HTMLInputElement).value) : directionOfContent(around)) ?? "ltr";
  }
  return "ltr";
}
