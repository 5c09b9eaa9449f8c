// The styles of one document.

import { rootOf } from "../../tree/nodes.js";
import { pageState } from "../../tree/page-state.js";
import { engagedElementsOf } from "../selectors/states.js";
import type { Medium } from "../sheets/media.js";
import type { TreeRoot } from "../sheets/owners.js";
import type { Viewport } from "../values/units.js";
import { unendingFramesOf } from "./animations.js";
import { Answers } from "./answers.js";
import { ChangeLog } from "./changes.js";
import { ComputedStyle, NOT_ON_PAGE, type FontMeasurer } from "./computed-style.js";
import type { Containers } from "./containers.js";
import { DocumentRules } from "./document-rules.js";
import { ElementStyles, type Journal } from "./element-styles.js";
import { Invalidation } from "./invalidation.js";
import { registrationIn, type Registration } from "./variables.js";

/** What scripts and tests have set for a document's styles. To change a field, give it a new object. */
export const styleSettingsOf = pageState(() => ({
  /** The media features that differ from a desktop's, such as `prefers-color-scheme`. */
  features: {} as NonNullable<Medium["features"]>,
  /** From `CSS.registerProperty()`. */
  registrations: new Map() as ReadonlyMap<string, Registration>,
  /** Layout gives it, as that knows the fonts. */
  measureFont: undefined as FontMeasurer | undefined,
}));

/** What media queries are asked of. */
export function mediumOf(document: Document): Medium {
  const { innerWidth: width = 1024, innerHeight: height = 768 } = document.defaultView ?? {};
  return { width, height, features: styleSettingsOf(document).features };
}

/** An index remembers each class and id that it has seen, so after this many it is made anew. */
const MOST_NAMES = 50_000;

const NO_NODES: ReadonlySet<Node> = new Set();

export class DocumentStyles {
  /** Rises with every change that may move a box. */
  version = 0;
  viewport: Medium = { width: NaN, height: NaN };
  /** Called for each node that has left its place, even if it is back on the page by now. */
  onRemove: ((node: Node) => void) | undefined;
  onRepaint: Journal["onRepaint"];
  readonly log: ChangeLog;
  readonly #document: Document;
  readonly #window: Window | null;
  readonly #settings: ReturnType<typeof styleSettingsOf>;
  #answers!: Answers;
  #rules!: DocumentRules;
  #styles!: ElementStyles;
  #registrations: unknown;
  #focused: Element | null = null;
  #engaged: readonly Element[] = [];

  constructor(document: Document) {
    this.#document = document;
    this.#window = document.defaultView;
    this.#settings = styleSettingsOf(document);
    this.log = new ChangeLog(document);
  }

  get containers(): Containers {
    return this.#styles.containers;
  }

  /** Takes in what has changed. Every other method answers as of the last call of this one. */
  refresh(): void {
    if (!this.#isInSameSettings()) this.#startOver();
    else if (!this.log.isEmpty()) this.#takeInChanges();
    else if (!this.log.reportsStates || this.#answers.hasUnreported) this.#reviewStates(false);
  }

  styleOf(element: Element): ComputedStyle {
    return this.#styles.entryOf(element)?.style ?? NOT_ON_PAGE;
  }

  /** Undefined for a `::before` or an `::after` that no rule gives content. */
  pseudoStyleOf(element: Element, pseudo: "before" | "after" | "backdrop"): ComputedStyle | undefined {
    const entry = this.#styles.entryOf(element);
    return entry && this.#styles.pseudoStyleOf(element, entry, pseudo, pseudo !== "backdrop");
  }

  /** The style that any pseudo-element has, or would have if it existed. */
  anyPseudoStyleOf(element: Element, pseudo: string): ComputedStyle {
    const entry = this.#styles.entryOf(element);
    return (entry && this.#styles.pseudoStyleOf(element, entry, pseudo, false)) ?? NOT_ON_PAGE;
  }

  /** Takes in the sizes of the query containers. Gives true if that may have changed a style. */
  resizeContainers(sizeOf: (container: Element) => Viewport | undefined): boolean {
    const resized = this.containers.resized(sizeOf);
    for (const container of resized) this.#styles.forget(container);
    return resized.length > 0;
  }

  /** False if nothing can be in an animation or a transition, as far as the trees that have been styled tell. */
  get hasMotion(): boolean {
    return this.#rules.dependencies.moves || this.#rules.animationNames.size > 0;
  }

  hasKeyframes(name: string): boolean {
    return this.#rules.animationNames.has(name);
  }

  /** Whether an animation that will not end by itself has frames for the longhand. */
  isMidAnimation(element: Element, style: ComputedStyle, longhand: string): boolean {
    const { keyframes } = this.#rules.of(rootOf(element) as TreeRoot);
    return unendingFramesOf(style, (name) => keyframes.get(name)).some(({ block }) => block.filed.normal.has(longhand));
  }

  /** Stays the same for as long as no box in or below the element can have changed. */
  revisionOf(element: Element): number {
    return this.#styles.entryOf(element)?.revision ?? -1;
  }

  #isInSameSettings(): boolean {
    const { viewport } = this;
    const window = this.#window;
    return (
      (window ? window.innerWidth === viewport.width && window.innerHeight === viewport.height : viewport.width > 0) &&
      this.#settings.features === viewport.features &&
      this.#settings.registrations === this.#registrations
    );
  }

  #takeLog(): ReturnType<ChangeLog["take"]> {
    const taken = this.log.take();
    if (this.onRemove)
      for (const { removedNodes = [] } of taken.changes) for (const node of removedNodes) this.onRemove(node);
    return taken;
  }

  #takeInChanges(): void {
    const { changes, overflowed, hasStateChanged } = this.#takeLog();
    if (!changes.length && !this.log.roots.size && !this.log.hasSheetEdits) return this.#reviewStates(true);
    const isOvergrown = overflowed || this.#rules.browser.index.size > MOST_NAMES;
    if (isOvergrown || changes.some(({ target }) => target === this.#document)) return this.#startOver();
    const invalidation = new Invalidation(this.#styles, this.#rules, this.#answers);
    invalidation.addTreeChanges(changes);
    if (this.#reviewSheets(invalidation)) return this.#startStyles();
    this.#reviewStates(hasStateChanged, invalidation);
    if (changes.some(({ removedNodes = [] }) => [...removedNodes].length > 0)) this.#answers.noteRemoval();
  }

  #reviewStates(wasReported: boolean, invalidation?: Invalidation): void {
    const { around = NO_NODES, outdated = new Set<Element>(), isFarReaching = false } = invalidation ?? {};
    const engaged = this.#reviewEngaged(wasReported || around.size > 0);
    this.#answers.review({ states: wasReported || !this.log.reportsStates, engaged, around, isFarReaching }, outdated);
    if (outdated.size) this.#styles.restyle(outdated);
  }

  /** The elements that were hovered, pressed or focused at the last call, and those that are now. */
  #reviewEngaged(hasInteracted: boolean): ReadonlySet<Node> {
    const focused = this.log.reportsStates ? null : this.#document.activeElement;
    if (!hasInteracted && focused === this.#focused) return NO_NODES;
    const before = this.#engaged;
    this.#focused = focused;
    this.#engaged = engagedElementsOf(this.#document);
    return new Set([...before, ...this.#engaged]);
  }

  /** Gives true if the registered properties have changed, which any value may depend on. */
  #reviewSheets(invalidation: Invalidation): boolean {
    const { log } = this;
    const roots = new Set([...invalidation.roots, ...(log.hasSheetEdits ? this.#rules.roots : log.roots)]);
    let hasNewProperties = false;
    log.forgetSheetEdits();
    for (const root of roots) {
      const changes = this.#rules.update(root);
      if (changes) invalidation.addSheetChanges(root, changes);
      hasNewProperties ||= changes?.hasNewProperties ?? false;
    }
    return hasNewProperties;
  }

  #startOver(): void {
    this.#takeLog();
    this.viewport = mediumOf(this.#document);
    this.log.forgetSheetEdits();
    this.#answers = new Answers();
    this.#rules = new DocumentRules(this.#document, this.viewport, this.#answers, this.log);
    this.#rules.of(this.#document);
    this.#startStyles();
  }

  #startStyles(): void {
    const scripted = (this.#registrations = this.#settings.registrations);
    const declared = this.#rules.properties.map((rule) => [rule.prelude, registrationIn(rule)] as const);
    const measureFont: FontMeasurer = (style, unit) => this.#settings.measureFont?.(style, unit);
    const environment = { medium: this.viewport, measureFont, registrations: new Map([...declared, ...scripted]) };
    this.version++;
    this.#reviewEngaged(true);
    this.#answers.clear();
    this.#styles = new ElementStyles(this.#rules, this.#answers, ComputedStyle.initial(environment, "block"), this);
  }
}
