// What the rules in use in a document look at, so that a change restyles only the elements that it can affect.

import type { DeclarationBlock } from "../properties/declarations.js";
import { visitKeys } from "../selectors/keys.js";
import type { Selector } from "../selectors/syntax.js";
import { namesTransition, type StyleRule } from "../sheets/flatten.js";
import { Subject } from "./subjects.js";

export class Dependencies {
  /** The keys that some selector looks at. */
  readonly keys = new Set<string>();
  /** For a key, those of the descendants whose match can turn on it. */
  readonly reach = new Map<string, Set<string>>();
  /** The attributes that `attr()` shows. */
  readonly shownAttributes = new Set<string>();
  /** Some declaration gives a `::before` or an `::after` content. */
  generates = false;
  /** Some declaration names a transition. */
  moves = false;
  usesContainerUnits = false;
  hasContainerQueries = false;
  hasStyleQueries = false;
  readonly #known = new WeakSet<Selector | DeclarationBlock>();

  addRule(rule: StyleRule, selector: Selector): void {
    this.addBlock(rule.block);
    this.hasContainerQueries ||= rule.containers.length > 0;
    this.hasStyleQueries ||= rule.containers.some(({ condition }) => condition?.text.includes("style("));
    const subjects = Subject.of(selector).keys.map((key) => (key[0] === ":" ? "*" : key));
    for (let { scope } = rule; scope; scope = scope.outer)
      for (const edge of [...(scope.start ?? []), ...(scope.end ?? [])])
        visitKeys(edge, (key) => this.#add(key, subjects));
    if (this.#known.has(selector)) return;
    this.#known.add(selector);
    // What `::slotted()` and `::part()` start from is above the element that they style.
    const crosses = Subject.of(selector).inner !== undefined;
    visitKeys(selector, (key, isOfSubject) => this.#add(key, isOfSubject && !crosses ? [] : subjects));
  }

  addBlock(block: DeclarationBlock): void {
    if (this.#known.has(block)) return;
    this.#known.add(block);
    const { text } = block;
    this.generates ||= /(?<![\w-])content\s*:/i.test(text);
    this.moves ||= namesTransition(text);
    this.usesContainerUnits ||= /\dcq/i.test(text);
    if (text.includes("attr("))
      for (const [, name] of text.matchAll(/attr\(\s*([\w-]+)/g)) this.shownAttributes.add(name.toLowerCase());
  }

  #add(key: string, subjects: readonly string[]): void {
    this.keys.add(key);
    if (!subjects.length) return;
    const reach = this.reach.get(key) ?? this.reach.set(key, new Set()).get(key)!;
    for (const subject of subjects) reach.add(subject);
  }
}
