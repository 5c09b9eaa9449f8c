// Which style sheets a document or shadow root has, and what they say now.

import { sheetOf, type Sheet } from "./sheet.js";
import { childrenOf, isElement } from "../tree/nodes.js";

export type Scope = Document | ShadowRoot;

/** The text that a sheet was given whole. One that was edited since then has none, and is read rule by rule. */
export const sheetTexts = new WeakMap<CSSStyleSheet, string>();

/** `any` counts every change to a sheet object in this process, and `byRule` those that left its text behind. */
export const sheetEdits = { any: 0, byRule: 0 };

export const isSheetOwner = (node: Node): node is HTMLStyleElement | HTMLLinkElement =>
  isElement(node) && (node.localName === "style" || node.localName === "link");

function ownersIn(node: Node, found: (HTMLStyleElement | HTMLLinkElement)[] = []): typeof found {
  for (const child of childrenOf(node)) {
    if (isSheetOwner(child)) found.push(child);
    else if (isElement(child)) ownersIn(child, found);
  }
  return found;
}

function textsOf(sheet: CSSStyleSheet | null | undefined): string[] {
  if (!sheet || sheet.disabled) return [];
  const text = sheetTexts.get(sheet);
  return text === undefined ? Array.from(sheet.cssRules, (rule) => rule.cssText) : [text];
}

function textsOfOwner(owner: HTMLStyleElement | HTMLLinkElement): string[] {
  if (owner.disabled) return [];
  // To ask happy-dom for a `<style>`'s sheet makes it parse the text, which is only worth it if a rule may have changed.
  const needsSheet = owner.localName === "link" || (sheetEdits.byRule > 0 && owner.sheet);
  const texts = needsSheet ? textsOf(owner.sheet) : [owner.textContent ?? ""];
  const media = owner.getAttribute("media");
  return media ? texts.map((text) => `@media ${media} {${text}}`) : texts;
}

export function sheetsOf(scope: Scope): Sheet[] {
  const adopted = Array.from(scope.adoptedStyleSheets ?? []);
  return [...ownersIn(scope).flatMap(textsOfOwner), ...adopted.flatMap(textsOf)].map(sheetOf);
}
