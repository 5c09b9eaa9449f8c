// Goes through a batch of changes to a page, and restyles the elements that they can affect.

import { SVG_NAMESPACE } from "../../dom/idl/infra.js";
import { isInput } from "../../tree/elements.js";
import { childrenOf, isElement, isShadowRoot, parentOrHost, rootOf, shadowRootOf } from "../../tree/nodes.js";
import { attributeKeyOf } from "../selectors/keys.js";
import { FAR_REACHING_ATTRIBUTES } from "../selectors/states.js";
import { namesTransition } from "../sheets/flatten.js";
import { isSheetOwner, type TreeRoot } from "../sheets/owners.js";
import type { Answers } from "./answers.js";
import type { Change } from "./changes.js";
import type { DocumentRules, SheetChanges } from "./document-rules.js";
import type { ElementStyles } from "./element-styles.js";
import { isHint } from "./hints.js";

/** Attributes that change a box without any rule. */
const SHAPING = new Set(
  `open inert contenteditable size rows cols value type src alt label span colspan rowspan cellpadding border part
  exportparts multiple wrap width height`.split(/\s+/),
);

export class Invalidation {
  /** The elements to match again. */
  readonly outdated = new Set<Element>();
  /** The nodes in or under which the tree has changed. */
  readonly around = new Set<Node>();
  /** The trees whose sheets may have changed. */
  readonly roots = new Set<TreeRoot>();
  /** Whether the state of an element outside `around` may have changed. */
  isFarReaching = false;
  readonly #styles: ElementStyles;
  readonly #rules: DocumentRules;
  readonly #answers: Answers;

  constructor(styles: ElementStyles, rules: DocumentRules, answers: Answers) {
    this.#styles = styles;
    this.#rules = rules;
    this.#answers = answers;
  }

  /** Changes to children come first, so that no entry is left of an element that has moved when attributes are read. */
  addTreeChanges(changes: readonly Change[]): void {
    for (const { target } of changes) this.#addAround(target);
    for (const change of changes) if (change.type !== "attributes") this.#addContentChange(change);
    for (const { type, target, attributeName } of changes)
      if (type === "attributes") this.#addAttributeChange(target as Element, attributeName!.toLowerCase());
  }

  addSheetChanges(root: TreeRoot, { keys, hasNewKeyframes }: SheetChanges): void {
    const top = isShadowRoot(root) ? root.host : root.documentElement;
    if (!top) return;
    this.#outdateUnder(top, new Set([...keys].map((key) => (key[0] === ":" ? "*" : key))));
    if (hasNewKeyframes)
      this.#styles.visitKnown(
        top,
        (element, { style }) => style.declares("animation-name") && this.outdated.add(element),
      );
  }

  #addAround(node: Node | null): void {
    for (; node && !this.around.has(node); node = isShadowRoot(node) ? node.host : node.parentNode)
      this.around.add(node);
  }

  #outdateUnder(top: Element, keys: ReadonlySet<string>): void {
    if (!keys.size) return;
    const wanted = this.#rules.isQuirks ? new Set(["*"]) : keys;
    this.#styles.visitKnown(
      top,
      (element, entry) => entry.keys.some((key) => wanted.has(key)) && this.outdated.add(element),
    );
  }

  #outdate(elements: Iterable<Element>): void {
    for (const element of elements) this.outdated.add(element);
  }

  #addContentChange({ target, addedNodes = [], removedNodes = [] }: Change): void {
    const parent = isElement(target) || isShadowRoot(target) || !target.parentNode ? target : target.parentNode;
    const element = isElement(parent) ? parent : isShadowRoot(parent) ? parent.host : null;
    const found = { sheet: isSheetOwner(parent), slot: false };
    for (const node of [...addedNodes, ...removedNodes]) this.#uproot(node, found);
    if (found.sheet) this.roots.add(rootOf(parent) as TreeRoot);
    if (isSheetOwner(parent)) return;
    this.#outdate(this.#answers.takeAskers(parent, "children"));
    const root = found.slot ? rootOf(parent) : parent;
    if (isShadowRoot(root)) this.#reslot(root.host);
    else if (element && shadowRootOf(element)) this.#reslot(element);
    else if (element?.localName === "details" || element?.localName === "slot") this.#styles.forget(element);
    else this.#styles.touch(element);
  }

  #addAttributeChange(element: Element, name: string): void {
    if (isSheetOwner(element)) this.roots.add(rootOf(element) as TreeRoot);
    this.isFarReaching ||= FAR_REACHING_ATTRIBUTES.test(name);
    if (name === "slot") this.#reslot(parentOrHost(element) ?? element);
    const root = name === "name" && element.localName === "slot" ? rootOf(element) : undefined;
    if (isShadowRoot(root)) this.#reslot(root.host);

    if (name === "style") this.#rules.dependencies.moves ||= namesTransition(element.getAttribute(name) ?? "");

    const { keys, reach, shownAttributes } = this.#rules.dependencies;
    const entry = this.#styles.known(element);
    const changed = [attributeKeyOf(name), ...(entry ? this.#styles.updateKeys(element, entry) : [])];
    // Without an entry the old classes are not known, and in quirks mode any spelling of a class may be the one in use.
    const isUnsure = (name === "class" || name === "id") && (!entry || this.#rules.isQuirks);
    const isLookedAt = isUnsure || changed.some((key) => keys.has(key));
    if (isLookedAt && element.parentNode) this.#outdate(this.#answers.takeAskers(element.parentNode, "attributes"));
    if (!entry) return;
    if (SHAPING.has(name) || shownAttributes.has(name)) return this.#styles.forget(element);
    if (element.namespaceURI === SVG_NAMESPACE && name !== "class" && name !== "style") this.#styles.touch(element);
    if (isLookedAt || name === "style" || isHint(element, name)) this.outdated.add(element);
    this.#outdateUnder(element, new Set(isUnsure ? ["*"] : changed.flatMap((key) => [...(reach.get(key) ?? [])])));
  }

  /** Forgets a subtree that has moved, whatever is known of it. Tells whether it holds a sheet or a slot. */
  #uproot(node: Node, found: { sheet: boolean; slot: boolean }): void {
    if (isElement(node)) {
      this.#styles.drop(node);
      this.around.add(node);
      found.sheet ||= isSheetOwner(node);
      this.isFarReaching ||= /^(legend|meta)$/.test(node.localName) || isInput(node, "radio");
      found.slot ||= node.localName === "slot";
      const shadow = shadowRootOf(node);
      if (shadow && this.#rules.forget(shadow)) this.#uproot(shadow, { sheet: false, slot: false });
    }
    for (const child of childrenOf(node)) this.#uproot(child, found);
  }

  #reslot(host: Element): void {
    const drop = (node: Node): void => {
      const wasKnown = isElement(node) && this.#styles.known(node);
      if (wasKnown) this.#styles.drop(node);
      const shadow = wasKnown && shadowRootOf(node);
      if (shadow) childrenOf(shadow).forEach(drop);
      if (wasKnown) childrenOf(node).forEach(drop);
    };
    drop(host);
    this.#styles.touch(host);
  }
}
