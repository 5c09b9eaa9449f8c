// The rules of one document or shadow root, filed by what their subject must have.
// A rule waits, unparsed if possible, until every name that it needs has been seen on some element of the tree.

import type { Selector } from "../selectors/syntax.js";
import { flatten, type Conditions, type FlatRules, type StyleRule } from "../sheets/flatten.js";
import { mediaMatches, type Medium } from "../sheets/media.js";
import type { Rule } from "../sheets/rules.js";
import type { Dependencies } from "./dependencies.js";
import { Subject } from "./subjects.js";

/** A rule at the top of a sheet, in its place. */
interface Placement {
  source: Rule;
  flat: FlatRules;
  position: number;
  /** The sets that hold its selectors, or their calls to wake. */
  memberships: [set: Set<unknown>, member: unknown][];
  /** The keys under which its selectors are filed. */
  keys: string[];
}

export interface FiledSelector {
  subject: Subject;
  rule: StyleRule;
  placement: Placement;
  /** The rule's place among those of its placement. */
  order: number;
}

/** What an update of the rules may have changed. */
export interface RuleChanges {
  /** The elements that have one of these keys may match other rules now. */
  keys: Set<string>;
  hasNewDefinitions: boolean;
}

function setAt<Key, Member>(sets: Map<Key, Set<Member>>, key: Key): Set<Member> {
  return sets.get(key) ?? sets.set(key, new Set()).get(key)!;
}

/** A layer comes after those inside it, and rules in no layer come last. */
function orderLayers(names: Iterable<string>): string[] {
  const inside = new Map<string, Set<string>>();
  for (const name of names) {
    const parts = name.split(".");
    parts.forEach((_, at) => setAt(inside, parts.slice(0, at).join(".")).add(parts.slice(0, at + 1).join(".")));
  }
  const order = (layer: string): string[] => [...[...(inside.get(layer) ?? [])].flatMap(order), layer];
  return order("");
}

export class RuleIndex {
  readonly #medium: Medium;
  readonly #dependencies: Dependencies;
  readonly #fold: (key: string) => string;
  readonly #seen = new Set<string>();
  readonly #waiting = new Map<string, Set<() => void>>();
  /** By pseudo-element, then by key. */
  readonly #filed = new Map<string, Map<string, Set<FiledSelector>>>();
  #placements: Placement[] = [];
  #layers = [""];

  constructor(medium: Medium, isQuirks: boolean, dependencies: Dependencies) {
    this.#medium = medium;
    this.#dependencies = dependencies;
    this.#fold = isQuirks ? (key) => key.toLowerCase() : (key) => key;
  }

  /** How many names it has seen. It never forgets one. */
  get size(): number {
    return this.#seen.size;
  }

  /** Must be told the keys of an element before it or a descendant is matched. */
  see(keys: readonly string[]): void {
    for (const own of keys) {
      const key = this.#fold(own);
      if (this.#seen.has(key)) continue;
      this.#seen.add(key);
      const calls = this.#waiting.get(key);
      this.#waiting.delete(key);
      if (calls) for (const wake of calls) wake();
    }
  }

  /** Calls `visit` for each selector that is filed under one of the keys. */
  visit(pseudo: string, keys: readonly string[], visit: (selector: FiledSelector) => void): void {
    const byKey = this.#filed.get(pseudo);
    if (byKey) for (const key of keys) byKey.get(this.#fold(key))?.forEach(visit);
  }

  rankOf(layer: string): number {
    return this.#layers.indexOf(layer);
  }

  /** The `@keyframes`, `@property` and such rules in force, the strongest last. */
  definitions(): Rule[] {
    const all = this.#placements.flatMap(({ flat }) => flat.definitions).filter(this.#holds);
    return all.sort((a, b) => this.rankOf(a.layer) - this.rankOf(b.layer)).map(({ rule }) => rule);
  }

  /** Takes in the rules of all the tree's sheets. Only those that were not there before cost any work. */
  update(rules: readonly Rule[]): RuleChanges {
    const old = this.#placements;
    let [start, end] = [0, 0];
    while (start < old.length && old[start].source === rules[start]) start++;
    while (start + end < Math.min(old.length, rules.length) && old.at(-1 - end)!.source === rules.at(-1 - end)) end++;
    const gone = new Set(old.slice(start, old.length - end));
    const reusable = new Map([...gone].map((placement) => [placement.source, placement]));
    const added: Placement[] = [];
    let lastKept = -1;
    const middle = rules.slice(start, rules.length - end).map((source) => {
      const kept = reusable.get(source);
      if (!kept || kept.position <= lastKept) return added[added.push(this.#place(source)) - 1];
      lastKept = kept.position;
      gone.delete(kept);
      return kept;
    });
    this.#placements = old.slice(0, start).concat(middle, old.slice(old.length - end));
    for (let at = start; at < rules.length; at++) this.#placements[at].position = at;
    for (const { memberships } of gone) for (const [set, member] of memberships) set.delete(member);

    const changed = [...gone, ...added];
    const keys = new Set(changed.flatMap((placement) => placement.keys));
    if (changed.some(({ flat }) => flat.layers.length) && this.#reorderLayers()) keys.add("*");
    return { keys, hasNewDefinitions: changed.some(({ flat }) => flat.definitions.length) };
  }

  readonly #holds = ({ media }: Conditions): boolean => media.every((query) => mediaMatches(query, this.#medium));

  /** Gives true if two layers have changed places. */
  #reorderLayers(): boolean {
    const names = new Set<string>();
    for (const { flat } of this.#placements)
      for (const each of flat.layers) if (this.#holds(each)) names.add(each.layer);
    const [before, after] = [this.#layers, orderLayers(names)];
    this.#layers = after;
    return (
      String(before.filter((name) => after.includes(name))) !== String(after.filter((name) => before.includes(name)))
    );
  }

  #place(source: Rule): Placement {
    const placement: Placement = { source, flat: flatten(source), position: -1, memberships: [], keys: [] };
    this.#dependencies.moves ||= placement.flat.moves;
    for (const [order, rule] of placement.flat.styles.entries()) {
      if (!this.#holds(rule)) continue;
      let isParsed = false;
      const parse = (): void => {
        if (isParsed) return;
        isParsed = true;
        for (const selector of rule.selectors() ?? [])
          this.#file(selector, { subject: Subject.of(selector), rule, placement, order });
      };
      if (!rule.triggers || rule.triggers.some((key) => this.#seen.has(this.#fold(key)))) parse();
      else for (const key of rule.triggers) this.#join(placement, setAt(this.#waiting, this.#fold(key)), parse);
    }
    return placement;
  }

  #file(selector: Selector, filed: FiledSelector): void {
    const { subject, rule, placement } = filed;
    const missing = subject.required.findLast((key) => !this.#seen.has(this.#fold(key)));
    if (missing)
      return this.#join(placement, setAt(this.#waiting, this.#fold(missing)), () => this.#file(selector, filed));
    const byKey = this.#filed.get(subject.pseudo) ?? this.#filed.set(subject.pseudo, new Map()).get(subject.pseudo)!;
    for (const key of subject.keys) this.#join(placement, setAt(byKey, this.#fold(key)), filed);
    placement.keys.push(...subject.keys);
    this.#dependencies.addRule(rule, selector);
  }

  #join<Member>(placement: Placement, set: Set<Member>, member: Member): void {
    set.add(member);
    placement.memberships.push([set, member]);
  }
}
