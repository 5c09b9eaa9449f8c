// What `matches`, `closest` and `querySelector` do.

import { untilTreeChanges } from "../../tree/mutations.js";
import { childrenOf, documentOf, isElement, isShadowRoot, rootOf } from "../../tree/nodes.js";
import { memoized } from "../syntax/memo.js";
import { compileList, type MatchContext, type Test } from "./match.js";
import { parseSelectors } from "./parse.js";
import { isInQuirksMode } from "./simple.js";
import { STATES } from "./states.js";
import { isPseudoClass, somePart, type Simple } from "./syntax.js";

/** The results of queries under a node. */
const foundUnder = untilTreeChanges<Node, Map<Query, readonly Element[]>>(() => new Map());

const isOfMoment = (part: Simple): boolean =>
  part.type === "pseudo-class" && !/tree|attributes/.test(STATES.get(part.name)?.cause ?? "tree");

export class Query {
  readonly #test: Test;
  /** What it matches changes only with the tree. */
  readonly #isLasting: boolean;
  readonly #namesHost: boolean;

  private constructor(text: string) {
    const list = parseSelectors(text)!;
    this.#test = compileList(list);
    this.#isLasting = !somePart(list, isOfMoment);
    this.#namesHost = somePart(list, (part) => isPseudoClass(part, /^host/));
  }

  /** Null for an invalid selector. */
  static readonly of: (text: string) => Query | null = memoized(2000, (text) =>
    parseSelectors(text) ? new Query(text) : null,
  );

  #contextOf(scope: Node): MatchContext {
    const root = this.#namesHost ? rootOf(scope) : undefined;
    const document = documentOf(scope);
    return {
      isQuirks: isInQuirksMode(document),
      host: isShadowRoot(root) ? root.host : null,
      scope: scope === document ? undefined : scope,
    };
  }

  matches(element: Element): boolean {
    return this.#test(element, this.#contextOf(element));
  }

  closest(element: Element): Element | null {
    const context = this.#contextOf(element);
    for (let around: Node | null = element; isElement(around); around = around.parentNode)
      if (this.#test(around, context)) return around;
    return null;
  }

  first(root: Node): Element | null {
    const known = foundUnder(root).get(this);
    return (known ?? this.#find(root, 1))[0] ?? null;
  }

  all(root: Node): readonly Element[] {
    if (!this.#isLasting) return this.#find(root, Infinity);
    const results = foundUnder(root);
    return results.get(this) ?? results.set(this, this.#find(root, Infinity)).get(this)!;
  }

  #find(root: Node, most: number): Element[] {
    const [test, context] = [this.#test, this.#contextOf(root)];
    const found: Element[] = [];
    const visit = (parent: Node): void => {
      for (const child of childrenOf(parent)) {
        if (found.length === most) return;
        if (!isElement(child)) continue;
        if (test(child, context)) found.push(child);
        visit(child);
      }
    };
    visit(root);
    return found;
  }
}
