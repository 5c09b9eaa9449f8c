// The style of each element. It is worked out when it is first asked for, and kept up to date from then on.

import { flatChildren, flatParent } from "../../tree/flat-tree.js";
import { childrenOf, isElement, parentOrHost, shadowRootOf } from "../../tree/nodes.js";
import { inlineBlockOf } from "../properties/inline.js";
import { keysOf } from "../selectors/keys.js";
import type { TreeRoot } from "../sheets/owners.js";
import { lastFramesOf } from "./animations.js";
import type { Answers } from "./answers.js";
import { Cascaded } from "./cascaded.js";
import type { ComputedStyle } from "./computed-style.js";
import { Containers } from "./containers.js";
import type { DocumentRules } from "./document-rules.js";
import { cascadedFor, type RuleSources, type TreeRules } from "./matching.js";

interface Styled {
  cascaded: Cascaded;
  style: ComputedStyle;
}

export interface Entry extends Styled {
  parent: Entry | undefined;
  depth: number;
  rules: TreeRules;
  keys: readonly string[];
  revision: number;
  /** Those of its pseudo-elements that were asked for. A style is only computed for those that are used. */
  pseudos?: Map<string, { cascaded: Cascaded; style?: ComputedStyle }>;
  /** Its `::before` or `::after` was asked for while no rule gave any element content. */
  hadNoContentRules?: boolean;
}

/** Where changes of style are recorded. */
export interface Journal {
  /** Rises with every change that may move a box. */
  version: number;
  /** Called for an element whose style has changed in a way that moves none. */
  onRepaint: ((element: Element) => void) | undefined;
}

const isFirstSummary = (element: Element, details: Element): boolean =>
  childrenOf(details).find((child) => isElement(child) && child.localName === "summary") === element;

function hasItems(style: ComputedStyle): boolean {
  const display = style.get("display");
  return display === "contents" ? style.isItem : display.endsWith("flex") || display.endsWith("grid");
}

const CONTAINER_PROPERTIES = ["container-type", "container-name"];

export class ElementStyles {
  readonly containers = new Containers((element) => this.entryOf(element)!.style);
  readonly #entries = new WeakMap<Element, Entry>();
  readonly #rules: DocumentRules;
  readonly #sources: RuleSources;
  readonly #answers: Answers;
  readonly #initial: ComputedStyle;
  readonly #journal: Journal;

  constructor(rules: DocumentRules, answers: Answers, initial: ComputedStyle, journal: Journal) {
    this.#rules = rules;
    this.#answers = answers;
    this.#initial = initial;
    this.#journal = journal;
    this.#sources = {
      browser: rules.browser,
      of: (root) => rules.of(root),
      isInContainer: (element, query, pseudo) => this.containers.holds(pseudo ? element : flatParent(element), query),
    };
  }

  /** An element is only known if its parent is. */
  known(element: Element): Entry | undefined {
    return this.#entries.get(element);
  }

  /** Undefined outside the flat tree. */
  entryOf(element: Element): Entry | undefined {
    const known = this.#entries.get(element);
    if (known) return known;
    const holder = element.parentNode;
    const parentElement = flatParent(element);
    const parent = parentElement ? this.entryOf(parentElement) : undefined;
    if (!holder || (!parent && holder !== element.ownerDocument)) return undefined;
    const rules = isElement(holder) ? this.entryOf(holder)!.rules : this.#rules.of(holder as TreeRoot);
    const keys = this.#readKeys(element, rules);
    const cascaded = this.#match(element, "", keys, rules);
    const style = this.#compute(element, cascaded, parent, rules);
    const entry = {
      cascaded,
      style,
      parent,
      depth: (parent?.depth ?? 0) + 1,
      rules,
      keys,
      revision: this.#journal.version,
    };
    this.#entries.set(element, entry);
    return entry;
  }

  /** With `needsContent`, undefined if no rule gives the pseudo-element any. */
  pseudoStyleOf(element: Element, entry: Entry, name: string, needsContent: boolean): ComputedStyle | undefined {
    if (needsContent && !this.#rules.dependencies.generates) return void (entry.hadNoContentRules = true);
    const pseudos = (entry.pseudos ??= new Map());
    if (!pseudos.has(name)) pseudos.set(name, { cascaded: this.#match(element, name, entry.keys, entry.rules) });
    const pseudo = pseudos.get(name)!;
    if (needsContent && !pseudo.cascaded.names.has("content")) return undefined;
    return (pseudo.style ??= this.#compute(undefined, pseudo.cascaded, entry, entry.rules, element));
  }

  /** Reads the element's keys again, and gives those that it has gained or lost. */
  updateKeys(element: Element, entry: Entry): string[] {
    const [before, after] = [entry.keys, this.#readKeys(element, entry.rules)];
    entry.keys = after;
    return [...before.filter((key) => !after.includes(key)), ...after.filter((key) => !before.includes(key))];
  }

  /** Calls `visit` for an element and each of its descendants in the flat tree, as far as they are known. */
  visitKnown(element: Element, visit: (element: Element, entry: Entry) => void): void {
    const entry = this.#entries.get(element);
    if (!entry) return;
    visit(element, entry);
    for (const child of flatChildren(element)) if (isElement(child)) this.visitKnown(child, visit);
  }

  /** Marks the element and those around it as changed inside. */
  touch(element: Element | null): void {
    const version = ++this.#journal.version;
    while (element && !this.#entries.has(element)) element = flatParent(element) ?? parentOrHost(element);
    for (let entry = element ? this.#entries.get(element) : undefined; entry; entry = entry.parent)
      entry.revision = version;
  }

  /** Drops the element's entry, whatever is known of its descendants. */
  drop(element: Element): void {
    this.#entries.delete(element);
  }

  forget(element: Element): void {
    this.visitKnown(element, (each) => this.drop(each));
    this.touch(element);
  }

  /** Matches these elements again. Their descendants only inherit anew, and only for as long as that changes a style. */
  restyle(outdated: Set<Element>): void {
    const depthOf = (element: Element): number => this.#entries.get(element)?.depth ?? 0;
    for (const element of [...outdated].sort((a, b) => depthOf(a) - depthOf(b)))
      if (outdated.has(element)) this.#restyle(element, outdated, false);
  }

  #restyle(element: Element, outdated: Set<Element>, hasParentMoved: boolean): void {
    const entry = this.#entries.get(element);
    if (!entry) return;
    const before = entry.style;
    let mayMove = hasParentMoved;
    const isOutdated = outdated.delete(element);
    const rematch = (styled: { cascaded: Cascaded }, pseudo: string): boolean => {
      const old = styled.cascaded;
      if (isOutdated) styled.cascaded = this.#match(element, pseudo, entry.keys, entry.rules);
      return styled.cascaded !== old && styled.cascaded.layoutKey !== old.layoutKey;
    };
    mayMove = rematch(entry, "") || mayMove;
    entry.style = this.#compute(element, entry.cascaded, entry.parent, entry.rules);
    mayMove = entry.style !== before && (mayMove || before.declares("animation-name"));
    let hasPseudoMoved = isOutdated && entry.hadNoContentRules && this.#rules.dependencies.generates;
    if (hasPseudoMoved) entry.hadNoContentRules = false;
    for (const [name, pseudo] of entry.pseudos ?? []) {
      hasPseudoMoved = rematch(pseudo, name) || hasPseudoMoved;
      pseudo.style = undefined;
    }
    if (hasParentMoved) entry.revision = this.#journal.version;
    else if (mayMove || hasPseudoMoved) this.touch(element);
    if (entry.style === before) return;
    if (!mayMove) this.#journal.onRepaint?.(element);
    const altersQueries = this.#altersQueries(before, entry.style);
    for (const child of flatChildren(element)) {
      if (!isElement(child)) continue;
      if (altersQueries) this.forget(child);
      else this.#restyle(child, outdated, mayMove);
    }
  }

  #altersQueries(before: ComputedStyle, after: ComputedStyle): boolean {
    const { hasContainerQueries, hasStyleQueries, usesContainerUnits } = this.#rules.dependencies;
    if (hasStyleQueries && before.heritage !== after.heritage) return true;
    return (
      (hasContainerQueries || usesContainerUnits) &&
      CONTAINER_PROPERTIES.some((name) => before.get(name) !== after.get(name))
    );
  }

  #readKeys(element: Element, rules: TreeRules): string[] {
    const keys = keysOf(element);
    this.#rules.browser.index.see(keys);
    rules.index.see(keys);
    return keys;
  }

  #match(element: Element, pseudo: string, keys: readonly string[], rules: TreeRules): Cascaded {
    if (!pseudo && keys.includes("[style")) this.#rules.dependencies.addBlock(inlineBlockOf(element));
    return this.#answers.askingFor(element, () => cascadedFor(element, pseudo, keys, rules, this.#sources));
  }

  /** For a pseudo-element there is no `element`, and `origin` is the one that it belongs to. */
  #compute(
    element: Element | undefined,
    cascaded: Cascaded,
    parent: Entry | undefined,
    rules: TreeRules,
    origin?: Element,
  ): ComputedStyle {
    const around = parent?.style ?? this.#initial;
    const holder = element?.parentElement;
    const isFolded =
      holder?.localName === "details" && !holder.hasAttribute("open") && !isFirstSummary(element!, holder);
    const isShown = around.rendered && !isFolded && around.get("content-visibility") !== "hidden";
    const nearest = this.#rules.dependencies.usesContainerUnits ? (origin ?? flatParent(element!)) : null;
    const situation = {
      isRoot: !parent,
      isItem: hasItems(around),
      isShown,
      container: this.containers.sizeAround(nearest),
    };
    const style = around.child(cascaded, situation);
    const frames = lastFramesOf(style, (name) => {
      const shadow = shadowRootOf(element ?? origin!);
      return (
        this.#rules.of(rules.root).keyframes.get(name) ??
        (shadow ? this.#rules.of(shadow).keyframes.get(name) : undefined)
      );
    });
    return frames.length ? around.child(Cascaded.of([...cascaded.applied, ...frames]), situation) : style;
  }
}
