// The style sheets of a user's own happy-dom or jsdom, which keep that emulator's CSSOM. We read them as text.

import type { PageWindow } from "../../adapters/emulator.js";
import { HappyDom } from "../../adapters/happy-dom.js";
import { findEmulator } from "../../adapters/index.js";
import { descriptorOf, ownerOf, wrap } from "../../adapters/patch.js";
import { rootOf } from "../../tree/nodes.js";
import { keepNewerValues } from "./newer-values.js";
import { parseSheet, type Rule } from "./rules.js";

/** The text that a sheet was given whole. One that was edited since then has none, and is read rule by rule. */
const texts = new WeakMap<CSSStyleSheet, string>();

/** `count` rises with each change to such a sheet in this process, and `byRule` with those that leave its text behind. */
export const foreignEdits = { count: 0, byRule: 0 };

export function rulesOfForeignSheet(sheet: CSSStyleSheet | null | undefined): readonly Rule[] {
  if (!sheet || sheet.disabled) return [];
  const text = texts.get(sheet);
  return text === undefined ? Array.from(sheet.cssRules).flatMap((rule) => parseSheet(rule.cssText)) : parseSheet(text);
}

export function rulesOfForeignOwner(owner: HTMLStyleElement | HTMLLinkElement): readonly Rule[] {
  if (owner.disabled) return [];
  // To ask happy-dom for a `<style>`'s sheet makes it parse the text, which is only worth it if a rule may have changed.
  const needsSheet = owner.localName === "link" || (foreignEdits.byRule > 0 && owner.sheet);
  return needsSheet ? rulesOfForeignSheet(owner.sheet) : parseSheet(owner.textContent ?? "");
}

function editedByRule(sheet: CSSStyleSheet | null | undefined): void {
  if (!sheet) return;
  texts.delete(sheet);
  foreignEdits.count++;
  foreignEdits.byRule++;
}

function replaced(sheet: CSSStyleSheet, text: unknown): void {
  texts.set(sheet, String(text));
  foreignEdits.count++;
}

const hooked = new WeakMap<object, Set<PropertyKey>>();

/** Calls `then` after each call of a method, or each use of an accessor, wherever the prototype chain defines it. */
function after<This extends object>(
  prototype: This | undefined,
  key: string,
  then: (self: This, first: unknown) => void,
): void {
  const descriptor = prototype && descriptorOf(prototype, key);
  const owner = descriptor && ownerOf(prototype, key);
  if (!owner || hooked.get(owner)?.has(key)) return;
  hooked.set(owner, (hooked.get(owner) ?? new Set()).add(key));
  const around = (original: (...args: unknown[]) => unknown) =>
    function (this: This, ...args: unknown[]) {
      const result = original.apply(this, args);
      then(this, args[0]);
      return result;
    };
  for (const part of ["value", "get", "set"] as const)
    if (typeof descriptor[part] === "function") wrap(owner, key, around, part);
}

export function watchForeignSheets(window: PageWindow, noteSheetsChange: (root: Node) => void): void {
  const emulator = findEmulator(window.document);
  if (emulator instanceof HappyDom) keepNewerValues(emulator.declarationStore);
  // The getter counts too: `push` on its array adds a sheet.
  for (const roots of [window.Document.prototype, window.ShadowRoot.prototype])
    after<Node>(roots, "adoptedStyleSheets", noteSheetsChange);
  after(window.HTMLStyleElement.prototype, "disabled", (style) => noteSheetsChange(rootOf(style)));
  after(window.CSSStyleSheet.prototype, "replaceSync", replaced);
  for (const name of ["insertRule", "deleteRule"]) {
    after(window.CSSStyleSheet.prototype, name, editedByRule);
    after(window.CSSMediaRule?.prototype, name, (rule) => editedByRule(rule.parentStyleSheet));
  }
  for (const name of ["setProperty", "removeProperty"])
    after(window.CSSStyleDeclaration.prototype, name, (style) => editedByRule(style.parentRule?.parentStyleSheet));
}
