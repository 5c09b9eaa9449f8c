// Learns at once of every change that can alter a style, so that nothing is worked out twice.

import { HappyDom } from "../adapters/happy-dom.js";
import { findEmulator } from "../adapters/index.js";
import { descriptorOf, ownerOf, wrap } from "../adapters/patch.js";
import { stateListenersOf } from "../state/changes.js";
import { rootOf } from "../tree/nodes.js";
import { keepNewerValues } from "./newer-values.js";
import { sheetEdits, sheetTexts, type Scope } from "./sources.js";

export type Change = Pick<MutationRecord, "type" | "target" | "attributeName" | "addedNodes" | "removedNodes">;

/** More changes than this cost more to go through than a fresh start. */
const MOST_CHANGES = 2000;

export class ChangeLog {
  changes: Change[] = [];
  /** Roots whose adopted sheets may have changed. */
  readonly scopes = new Set<Scope>();
  overflowed = false;
  stateChanged = false;
  /** Called after each change. */
  onChange: (() => void) | undefined;
  readonly #observer: MutationObserver | undefined;

  constructor(document: Document) {
    const window = document.defaultView;
    if (window && !watchStyles(window)) {
      this.#observer = new window.MutationObserver((changes) => changes.forEach((change) => this.add(change)));
    }
    logs.set(document, this);
    stateListenersOf(document).add(() => {
      this.stateChanged = true;
      this.onChange?.();
    });
  }

  /** Only an emulator without a hook of its own needs to be told of each tree. */
  watch(scope: Scope): void {
    this.#observer?.observe(scope, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  add(change: Change): void {
    if (this.changes.length < MOST_CHANGES) this.changes.push(change);
    else this.overflowed = true;
    this.onChange?.();
  }

  collect(): void {
    if (this.#observer) for (const change of this.#observer.takeRecords()) this.add(change);
  }
}

const logs = new WeakMap<Document, ChangeLog>();
const logOf = (node: Node): ChangeLog | undefined => logs.get(node.ownerDocument ?? (node as Document));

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

const hooked = new WeakMap<object, Set<PropertyKey>>();
const watched = new WeakSet<object>();

function editedByRule(sheet: CSSStyleSheet | null | undefined): void {
  if (!sheet) return;
  sheetTexts.delete(sheet);
  sheetEdits.any++;
  sheetEdits.byRule++;
}

function replaced(sheet: CSSStyleSheet, text: unknown): void {
  sheetTexts.set(sheet, String(text));
  sheetEdits.any++;
}

/** Hooks the emulator's prototypes, once. Gives false if mutations must be watched with an observer. */
export function watchStyles(window: Window & typeof globalThis): boolean {
  const emulator = findEmulator(window.document);
  const hasHook = emulator instanceof HappyDom;
  if (watched.has(window.Node.prototype)) return hasHook;
  watched.add(window.Node.prototype);
  if (hasHook) {
    keepNewerValues(emulator.declarationStore);
    emulator.hooks.afterMutation((node, change) => node.isConnected && logOf(node)?.add(change));
  }
  after(window.Element.prototype, "attachShadow", (host) => {
    if (host.isConnected)
      logOf(host)?.add({ type: "attributes", target: host, attributeName: "slot" } as unknown as Change);
  });
  for (const scopes of [window.Document.prototype, window.ShadowRoot.prototype]) {
    // The getter counts too: `push` on its array adds a sheet.
    after<Scope>(scopes, "adoptedStyleSheets", (scope) => scope.isConnected && logOf(scope)?.scopes.add(scope));
  }
  after(window.HTMLStyleElement.prototype, "disabled", (style) => {
    if (style.isConnected) logOf(style)?.scopes.add(rootOf(style) as Scope);
  });
  after(window.CSSStyleSheet.prototype, "replaceSync", replaced);
  for (const name of ["insertRule", "deleteRule"]) {
    after(window.CSSStyleSheet.prototype, name, editedByRule);
    after(window.CSSMediaRule?.prototype, name, (rule) => editedByRule(rule.parentStyleSheet));
  }
  for (const name of ["setProperty", "removeProperty"]) {
    after(window.CSSStyleDeclaration.prototype, name, (style) => editedByRule(style.parentRule?.parentStyleSheet));
  }
  return hasHook;
}
