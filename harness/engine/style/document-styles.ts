// The styles of one document. Each is worked out when it is first asked for, and kept until a change touches it.

import { publicObjectOf } from "../adapters/nodes.js";
import { flatChildren, flatParent } from "../tree/flat-tree.js";
import { childrenOf, isElement, isShadowRoot, parentOrHost, rootOf, shadowRootOf } from "../tree/nodes.js";
import { cascade, defaultRules, type ScopedRules } from "./cascade.js";
import { ChangeLog, type Change } from "./changes.js";
import { startingStyle, type ComputedStyle, type Situation } from "./computed.js";
import { Containers } from "./containers.js";
import { HINT_ATTRIBUTES } from "./default-sheet.js";
import { indexOf } from "./rule-index.js";
import { Dependencies } from "./selectors.js";
import { isSheetOwner, sheetEdits, sheetsOf, type Scope } from "./sources.js";
import { States } from "./states.js";
import type { Viewport } from "./units.js";

interface Entry {
  style: ComputedStyle;
  rules: ScopedRules;
  /** Its children are flex or grid items. */
  hasItems: boolean;
  revision: number;
  situation: Situation;
  /** The styles of those of its pseudo-elements that were asked for. */
  pseudos?: Map<string, ComputedStyle | undefined>;
}

const pseudoSituation = ({ style, hasItems }: Entry): Situation => ({
  parent: style,
  isRoot: false,
  isItem: hasItems,
  isShown: style.rendered,
});

/** Attributes that no selector needs to name for them to change a box. */
const SHAPING = new Set(
  "style open inert contenteditable size rows cols value type src alt label span colspan rowspan viewbox x y d r cx cy rx ry x1 x2 y1 y2 points transform".split(
    " ",
  ),
);

export const NOT_ON_PAGE = startingStyle({ width: 0, height: 0 }, false);

const isFirstSummary = (element: Element, details: Element): boolean =>
  childrenOf(details).find((child) => isElement(child) && child.localName === "summary") === element;

export class DocumentStyles {
  /** Rises with every change that may move a box. */
  version = 0;
  viewport: Viewport = { width: NaN, height: NaN };
  /** Called for each node that has left its place, even if it is back on the page by now. */
  onRemove: ((node: Node) => void) | undefined;
  readonly log: ChangeLog;
  readonly containers = new Containers();
  readonly #document: Document;
  readonly #states = new States();
  #entries = new WeakMap<Element, Entry>();
  #scopes = new WeakMap<Scope, ScopedRules>();
  #needs = new Dependencies();
  #start = NOT_ON_PAGE;
  #edits = 0;
  #focused: Element | null = null;

  constructor(document: Document) {
    this.#document = document;
    this.log = new ChangeLog(document);
  }

  /** Takes in what has changed. Every other method answers as of the last call of this one. */
  refresh(): void {
    const { log } = this;
    const { innerWidth: width = 1024, innerHeight: height = 768 } = this.#document.defaultView ?? {};
    log.collect();
    const touched = log.changes.length > 0;
    if (width !== this.viewport.width || height !== this.viewport.height) {
      this.viewport = { width, height };
      this.#start = startingStyle(this.viewport, true);
      this.#forgetAll();
    } else if (log.overflowed || this.#edits !== sheetEdits.any) this.#forgetAll();
    if (touched) for (const change of log.changes.splice(0)) this.#apply(change);
    if (log.scopes.size) this.#reviewSheets();
    const focused = this.#document.activeElement;
    const since = { state: log.stateChanged || focused !== this.#focused, tree: touched };
    for (const asker of this.#states.review(since)) this.#reconsider(asker);
    this.#focused = focused;
    log.stateChanged = false;
  }

  styleOf(element: Element): ComputedStyle {
    return this.#entryOf(element)?.style ?? NOT_ON_PAGE;
  }

  pseudoStyleOf(element: Element, pseudo: "before" | "after" | "backdrop"): ComputedStyle | undefined {
    const entry = this.#entryOf(element);
    if (!entry || (pseudo !== "backdrop" && !this.#needs.generates)) return undefined;
    const pseudos = (entry.pseudos ??= new Map());
    if (!pseudos.has(pseudo)) pseudos.set(pseudo, this.#cascade(element, pseudo, entry.rules, pseudoSituation(entry)));
    return pseudos.get(pseudo);
  }

  /** Takes in the sizes of the query containers. Gives true if that may have changed a style. */
  resizeContainers(sizeOf: (container: Element) => Viewport | undefined): boolean {
    const resized = this.containers.resized(sizeOf);
    for (const container of resized) this.#forget(container);
    return resized.length > 0;
  }

  /** False if nothing can be in an animation or a transition, as far as the trees that have been styled tell. */
  get hasMotion(): boolean {
    this.#rulesOf(this.#document);
    return this.#needs.moves || this.#needs.keyframes.size > 0;
  }

  hasKeyframes(name: string): boolean {
    return this.#needs.keyframes.has(name);
  }

  /** Stays the same for as long as nothing in or below the element changes. */
  revisionOf(element: Element): number {
    return this.#entryOf(element)?.revision ?? -1;
  }

  #entryOf(element: Element): Entry | undefined {
    const known = this.#entries.get(element);
    if (known) return known;
    const holder = element.parentNode;
    const isRoot = holder === this.#document;
    const parentElement = isRoot ? null : flatParent(element);
    const parent = parentElement ? this.#entryOf(parentElement) : undefined;
    if (!holder || (!parent && !isRoot)) return undefined;

    const rules = isElement(holder) ? this.#entryOf(holder)!.rules : this.#rulesOf(holder as Scope);
    const isFolded =
      parentElement?.localName === "details" &&
      !parentElement.hasAttribute("open") &&
      !isFirstSummary(element, parentElement);
    const around = parent?.style ?? this.#start;
    const isShown = around.rendered && !isFolded && around.own["content-visibility"] !== "hidden";
    const isItem = parent?.hasItems ?? false;
    const situation = { parent: around, isRoot, isItem, isShown };
    const style = this.#cascade(element, "", rules, situation)!;
    const display = style.own.display ?? "inline";
    const hasItems = display === "contents" ? isItem : display.endsWith("flex") || display.endsWith("grid");
    this.#needs.moves ||= "transition-duration" in style.own;
    const entry = { style, rules, hasItems, revision: this.version, situation };
    this.#entries.set(element, entry);
    return entry;
  }

  #cascade(element: Element, pseudo: string, rules: ScopedRules, situation: Situation): ComputedStyle | undefined {
    return this.#states.askingFor(element, () => cascade(element, pseudo, rules, this.#rulesOf, situation));
  }

  readonly #rulesOf = (scope: Scope): ScopedRules => {
    let rules = this.#scopes.get(scope);
    if (!rules) {
      const context = {
        host: isShadowRoot(scope) ? scope.host : null,
        hasState: this.#states.ask,
        search: this.#states.search,
        isInContainer: (element: Element, query: string) =>
          this.containers.holds(element, query, (around) => this.styleOf(around)),
      };
      rules = { scope, index: this.#readSheets(scope), context };
      this.#scopes.set(scope, rules);
      this.log.watch(scope);
    }
    return rules;
  };

  #readSheets(scope: Scope): ScopedRules["index"] {
    const index = indexOf(sheetsOf(scope), this.viewport);
    this.#needs.add(index.needs);
    // Reading is no change, though the hooks take it for one.
    this.log.scopes.delete(scope);
    this.#edits = sheetEdits.any;
    return index;
  }

  #reviewSheets(): void {
    for (const scope of this.log.scopes) {
      const rules = this.#scopes.get(scope);
      if (!rules || !scope.isConnected) continue;
      const index = this.#readSheets(scope);
      if (index === rules.index) continue;
      rules.index = index;
      this.#forget(isShadowRoot(scope) ? scope.host : scope.documentElement);
    }
    this.log.scopes.clear();
  }

  #forgetAll(): void {
    this.version++;
    this.#entries = new WeakMap();
    this.#scopes = new WeakMap();
    this.#needs = new Dependencies();
    for (const name of [...defaultRules().needs.attributes, ...HINT_ATTRIBUTES]) this.#needs.attributes.add(name);
    this.#edits = sheetEdits.any;
    this.log.changes = [];
    this.log.overflowed = false;
  }

  /** Marks the element and those around it as changed inside. */
  #touch(element: Element | null): void {
    this.version++;
    for (; element; element = flatParent(element) ?? parentOrHost(element)) {
      const entry = this.#entries.get(element);
      if (entry) entry.revision = this.version;
    }
  }

  #forget(element: Element | null): void {
    // An element is only known if its parent is, so the walk can stop at the first that is not.
    const drop = (node: Node): void => {
      if (isElement(node) && this.#entries.delete(node)) flatChildren(node).forEach(drop);
    };
    if (element) drop(element);
    this.#touch(element);
  }

  /** Forgets an element only if other rules match it now. Most changes of hover or focus leave it as it was. */
  #reconsider(element: Element): void {
    const entry = this.#entries.get(element);
    if (!entry) return;
    const isSame =
      this.#cascade(element, "", entry.rules, entry.situation) === entry.style &&
      [...(entry.pseudos ?? [])].every(
        ([pseudo, style]) => this.#cascade(element, pseudo, entry.rules, pseudoSituation(entry)) === style,
      );
    if (!isSame) this.#forget(element);
  }

  /** Forgets a subtree that has moved, whatever is known of it. Tells whether it holds a sheet or a slot. */
  #uproot(node: Node, found: { sheet: boolean; slot: boolean }): void {
    if (isElement(node)) {
      this.#entries.delete(node);
      found.sheet ||= isSheetOwner(node);
      found.slot ||= node.localName === "slot";
      const shadow = shadowRootOf(node);
      if (shadow && this.#scopes.delete(shadow)) this.#uproot(shadow, { sheet: false, slot: false });
    }
    for (const child of childrenOf(node)) this.#uproot(child, found);
  }

  #reslot(host: Element): void {
    this.#uproot(host, { sheet: false, slot: false });
    this.#touch(host);
  }

  #apply(change: Change): void {
    const target = publicObjectOf(change.target);
    const element = isElement(target) ? target : isShadowRoot(target) ? target.host : parentOrHost(target);
    if (!element) return this.#forgetAll();
    if (isSheetOwner(element)) return this.#suspectSheets(element);
    if (change.type === "attributes") return this.#applyAttribute(element, change.attributeName!.toLowerCase());

    const found = { sheet: false, slot: false };
    let movesElements = false;
    for (const node of [...(change.addedNodes ?? []), ...(change.removedNodes ?? [])]) {
      this.#uproot(node, found);
      movesElements ||= isElement(node);
    }
    for (const node of change.removedNodes ?? []) this.onRemove?.(node);
    if (found.sheet) this.#suspectSheets(target);
    const root = found.slot ? rootOf(target) : target;
    const { position, siblings } = this.#needs;
    if (isShadowRoot(root)) this.#reslot(root.host);
    else if (shadowRootOf(element)) this.#reslot(element);
    else if (
      movesElements
        ? position || siblings || element.localName === "details"
        : position && childrenOf(element).length < 2
    )
      this.#forget(element);
    else this.#touch(element);
  }

  #applyAttribute(element: Element, name: string): void {
    if (name === "slot") return this.#reslot(parentOrHost(element) ?? element);
    if (name === "name" && element.localName === "slot") {
      const root = rootOf(element);
      if (isShadowRoot(root)) this.#reslot(root.host);
    }
    if (name === "style") this.#needs.moves ||= !!element.getAttribute(name)?.includes("transition");
    if (this.#needs.attributes.has(name)) this.#forget((this.#needs.siblings && parentOrHost(element)) || element);
    else if (SHAPING.has(name)) this.#forget(element);
  }

  #suspectSheets(node: Node): void {
    const root = rootOf(node);
    if (root === this.#document || isShadowRoot(root)) this.log.scopes.add(root as Scope);
  }
}
