// Whether an element reads from left to right, by its `dir` attribute and its text. Styles have no say in it.

import { childrenOf, isElement, isHtml, isText, parentOrHost } from "./nodes.js";

export type TextDirection = "ltr" | "rtl";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The first letter decides. */
function directionOfText(text: string): TextDirection | undefined {
  const letter = /[\p{L}\u200e\u200f]/u.exec(text)?.[0];
  return letter === undefined ? undefined : RIGHT_TO_LEFT.test(letter) ? "rtl" : "ltr";
}

const declaredBy = (element: Element): string | undefined =>
  /^(ltr|rtl|auto)$/i.exec(element.getAttribute("dir") ?? "")?.[0].toLowerCase();

function directionOfContent(node: Node): TextDirection | undefined {
  for (const child of childrenOf(node)) {
    const isOwn = isElement(child) && !declaredBy(child) && !isHtml(child, "bdi", "script", "style", "textarea");
    const found = isText(child) ? directionOfText(child.data) : isOwn ? directionOfContent(child) : undefined;
    if (found) return found;
  }
}

export function directionOf(element: Element | null): TextDirection {
  if (!element) return "ltr";
  const declared = declaredBy(element) ?? (isHtml(element, "bdi") ? "auto" : undefined);
  const field = isHtml(element, "input", "textarea") ? (element as Element as HTMLInputElement) : undefined;
  if (declared === "auto") return (field ? directionOfText(field.value) : directionOfContent(element)) ?? "ltr";
  return (
    (declared as TextDirection | undefined) ?? (field?.type === "tel" ? "ltr" : directionOf(parentOrHost(element)))
  );
}
