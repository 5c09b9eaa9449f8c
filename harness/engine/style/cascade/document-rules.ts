// The rules in force in a document and in its shadow roots.

import { isShadowRoot } from "../../tree/nodes.js";
import type { Witness } from "../selectors/match.js";
import { isInQuirksMode } from "../selectors/simple.js";
import type { Medium } from "../sheets/media.js";
import { parseName } from "../sheets/preludes.js";
import { parseSheet, type Rule } from "../sheets/rules.js";
import type { TreeRoot } from "../sheets/owners.js";
import { rulesIn } from "../sheets/sources.js";
import type { ChangeLog } from "./changes.js";
import { DEFAULT_SHEET } from "./default-sheet.js";
import { Dependencies } from "./dependencies.js";
import type { TreeRules } from "./matching.js";
import { RuleIndex } from "./rule-index.js";

interface Tree extends TreeRules {
  keyframes: ReadonlyMap<string, Rule>;
}

/** What a change to a tree's sheets may have altered. */
export interface SheetChanges {
  keys: Set<string>;
  hasNewKeyframes: boolean;
  hasNewProperties: boolean;
}

const areSame = (first: readonly Rule[], second: readonly Rule[]): boolean =>
  first.length === second.length && first.every((rule, at) => rule === second[at]);

export class DocumentRules {
  readonly dependencies = new Dependencies();
  readonly browser: TreeRules;
  readonly isQuirks: boolean;
  /** The names of the `@keyframes` of every tree that has been styled. */
  readonly animationNames = new Set<string>();
  /** The document's `@property` rules. */
  properties: readonly Rule[] = [];
  readonly #trees = new Map<TreeRoot, Tree>();
  readonly #medium: Medium;
  readonly #witness: Witness;
  readonly #log: ChangeLog;

  constructor(document: Document, medium: Medium, witness: Witness, log: ChangeLog) {
    this.isQuirks = isInQuirksMode(document);
    this.#medium = medium;
    this.#witness = witness;
    this.#log = log;
    this.browser = this.#newTree(document);
    this.browser.index.update(parseSheet(DEFAULT_SHEET));
  }

  get roots(): Iterable<TreeRoot> {
    return this.#trees.keys();
  }

  of(root: TreeRoot): Tree {
    if (!this.#trees.has(root)) {
      this.#trees.set(root, this.#newTree(root));
      this.#log.watch(root);
      this.update(root);
    }
    return this.#trees.get(root)!;
  }

  /** Gives false if the tree's rules were never asked for. */
  forget(root: TreeRoot): boolean {
    return this.#trees.delete(root);
  }

  /** Reads a tree's sheets again. Undefined if its rules were never asked for. */
  update(root: TreeRoot): SheetChanges | undefined {
    const tree = this.#trees.get(root);
    if (!tree) return undefined;
    const { keys, hasNewDefinitions } = tree.index.update(rulesIn(root, this.#medium, this.#log.noteSheetEdit));
    // Reading is no change, though the hooks of a user's emulator take it for one.
    this.#log.roots.delete(root);
    if (!hasNewDefinitions) return { keys, hasNewKeyframes: false, hasNewProperties: false };
    const definitions = tree.index.definitions();
    const [keyframes, properties] = ["keyframes", "property"].map((type) =>
      definitions.filter((rule) => rule.type === type),
    );
    const hasNewProperties = !isShadowRoot(root) && !areSame(properties, this.properties);
    if (hasNewProperties) this.properties = properties;
    tree.keyframes = new Map(keyframes.map((rule) => [parseName(rule.prelude)!, rule]));
    for (const name of tree.keyframes.keys()) this.animationNames.add(name);
    return { keys, hasNewKeyframes: true, hasNewProperties };
  }

  #newTree(root: TreeRoot): Tree {
    const context = { isQuirks: this.isQuirks, host: isShadowRoot(root) ? root.host : null, witness: this.#witness };
    return {
      root,
      context,
      index: new RuleIndex(this.#medium, this.isQuirks, this.dependencies),
      keyframes: new Map(),
    };
  }
}
