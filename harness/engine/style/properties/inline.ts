// The declarations of an element's `style` attribute.

import { blockOf, type DeclarationBlock } from "./declarations.js";

/** What CSSOM last wrote. Its text would lose digits, and the longhands of a shorthand that holds `var()`. */
const written = new WeakMap<Element, { text: string; block: DeclarationBlock }>();

export function inlineBlockOf(element: Element): DeclarationBlock {
  const [text, last] = [element.getAttribute("style") ?? "", written.get(element)];
  return last?.text === text ? last.block : blockOf(text);
}

export function setInlineBlock(element: Element, block: DeclarationBlock, text: string): void {
  written.set(element, { text, block });
  element.setAttribute("style", text);
}
