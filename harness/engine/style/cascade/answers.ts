// What matches went by besides attributes and ancestors. Each answer is kept, and asked again to find what has changed.

import { childrenOf, isElement } from "../../tree/nodes.js";
import type { MatchContext, Question, Witness } from "../selectors/match.js";

/** What has left the page is swept out as a collection grows. */
const isDueForSweep = ({ size }: { size: number }): boolean => size % 1024 === 0;

/** One element keeps its whole tree in memory, so they are also swept after this many changes that remove something. */
const REMOVALS_A_SWEEP = 32;

interface Answer {
  value: boolean;
  context: MatchContext;
  /** The elements whose styles went by it. */
  askers: Set<Element>;
}

export interface Changes {
  /** Any state of a control may have changed. */
  states: boolean;
  /** A change to the tree may have altered the state of elements elsewhere. */
  isFarReaching: boolean;
  /** The elements that the pointer or the focus may have reached or left. */
  engaged: ReadonlySet<Node>;
  /** The nodes in or under which the tree has changed. */
  around: ReadonlySet<Node>;
}

export class Answers implements Witness {
  readonly #answers = new Map<Question["cause"], Map<Question, Map<Element, Answer>>>();
  readonly #childAskers = new WeakMap<Node, Set<Element>>();
  readonly #attributeAskers = new WeakMap<Node, Set<Element>>();
  /** The first and the last child element of the parents that were asked about. */
  readonly #edges = new WeakMap<Node, Element[]>();
  #asker: Element | undefined;
  #removals = 0;

  /** Some answer can change without any notice. */
  get hasUnreported(): boolean {
    return this.#answers.has("unreported");
  }

  /** Runs `work`, and notes that the element's style goes by all that is asked in it. */
  askingFor<T>(asker: Element | undefined, work: () => T): T {
    const outer = this.#asker;
    this.#asker = asker;
    try {
      return work();
    } finally {
      this.#asker = outer;
    }
  }

  answer(question: Question, element: Element, context: MatchContext): boolean {
    const questions =
      this.#answers.get(question.cause) ?? this.#answers.set(question.cause, new Map()).get(question.cause)!;
    const answers = questions.get(question) ?? questions.set(question, new Map()).get(question)!;
    let answer = answers.get(element);
    if (!answer) {
      const value = this.askingFor(undefined, () => question.ask(element, context));
      answers.set(element, (answer = { value, context, askers: new Set() }));
      if (question.cause === "edge" && element.parentNode) this.#noteEdges(element.parentNode);
      if (isDueForSweep(answers)) for (const each of answers.keys()) if (!each.isConnected) answers.delete(each);
    }
    this.#enlist(answer.askers);
    return answer.value;
  }

  sawChildren(parent: Node | null, sawAttributes: boolean): void {
    if (!parent || !this.#asker) return;
    for (const all of sawAttributes ? [this.#childAskers, this.#attributeAskers] : [this.#childAskers])
      this.#enlist(all.get(parent) ?? all.set(parent, new Set()).get(parent)!);
  }

  /** The elements whose styles went by a node's children, or by those children's attributes. They are forgotten. */
  takeAskers(parent: Node, about: "children" | "attributes"): Iterable<Element> {
    const all = about === "children" ? this.#childAskers : this.#attributeAskers;
    const askers = all.get(parent) ?? [];
    all.delete(parent);
    return askers;
  }

  /** Adds to `outdated` the elements whose styles went by an answer that is no longer true. */
  review({ engaged, around, states, isFarReaching }: Changes, outdated: Set<Element>): void {
    if (!this.#answers.size) return;
    const near = isFarReaching ? undefined : around;
    let hasChanged = this.#recheckAll("unreported", outdated);
    hasChanged = this.#recheckAll("control", outdated, states ? undefined : near) || hasChanged;
    hasChanged = this.#recheckAll("interaction", outdated, engaged) || hasChanged;
    if (around.size) {
      this.#recheckAll("attributes", outdated, near);
      this.#recheckAll("tree", outdated);
      if (this.#answers.has("edge")) this.#recheckAll("edge", outdated, this.#edgesIn(around));
    }
    if (around.size || hasChanged) this.#recheckAll("search", outdated);
    this.#recheckAll("descendants", outdated, around);
  }

  noteRemoval(): void {
    if (++this.#removals % REMOVALS_A_SWEEP !== 0) return;
    for (const answers of [...this.#answers.values()].flatMap((questions) => [...questions.values()])) {
      for (const [element, { askers }] of answers) {
        if (!element.isConnected) answers.delete(element);
        else for (const asker of askers) if (!asker.isConnected) askers.delete(asker);
      }
    }
  }

  clear(): void {
    this.#answers.clear();
  }

  /** The nodes, and the children of theirs that were or are the first or the last. */
  #edgesIn(nodes: ReadonlySet<Node>): Set<Node> {
    const found = new Set(nodes);
    for (const parent of nodes) {
      const before = this.#edges.get(parent);
      if (before) for (const edge of [...before, ...this.#noteEdges(parent)]) found.add(edge);
    }
    return found;
  }

  #noteEdges(parent: Node): Element[] {
    const children = childrenOf(parent);
    const edges = [children.find(isElement), children.findLast(isElement)].filter(isElement);
    this.#edges.set(parent, edges);
    return edges;
  }

  #enlist(askers: Set<Element>): void {
    if (!this.#asker || askers.has(this.#asker) || !isDueForSweep(askers.add(this.#asker))) return;
    for (const asker of askers) if (!asker.isConnected) askers.delete(asker);
  }

  /** Gives true if an answer has changed. */
  #recheckAll(cause: Question["cause"], outdated: Set<Element>, only?: ReadonlySet<Node>): boolean {
    const questions = this.#answers.get(cause);
    if (!questions || only?.size === 0) return false;
    let hasChanged = false;
    for (const [question, answers] of questions) {
      if (this.#recheck(question, answers, outdated, only)) hasChanged = true;
      if (!answers.size) questions.delete(question);
    }
    if (!questions.size) this.#answers.delete(cause);
    return hasChanged;
  }

  #recheck(
    question: Question,
    answers: Map<Element, Answer>,
    outdated: Set<Element>,
    only?: ReadonlySet<Node>,
  ): boolean {
    let hasChanged = false;
    for (const element of only && only.size < answers.size ? (only as ReadonlySet<Element>) : answers.keys()) {
      const answer = answers.get(element);
      if (!answer || only?.has(element) === false) continue;
      if (question.cause === "edge" && element.parentNode) this.#noteEdges(element.parentNode);
      if (!element.isConnected) answers.delete(element);
      else if (question.ask(element, answer.context) !== answer.value) {
        hasChanged = true;
        answer.value = !answer.value;
        for (const asker of answer.askers) outdated.add(asker);
        answer.askers.clear();
      }
    }
    return hasChanged;
  }
}
