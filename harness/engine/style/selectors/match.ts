// Selectors compiled to functions. Queries and the cascade both run these.

import { childrenOf, isElement, isText, parentOrHost, shadowRootOf } from "../../tree/nodes.js";
import { oncePerObject } from "../syntax/memo.js";
import { fitsFormula, isAtEdge, Siblings, siblingsOf } from "./positions.js";
import { compileAttribute, compileName, compileTag } from "./simple.js";
import { STATES, type Cause } from "./states.js";
import {
  argumentsOf,
  isChoice,
  isPseudoClass,
  isSideways,
  somePart,
  type Pseudo,
  type Selector,
  type SelectorList,
  type Simple,
} from "./syntax.js";

/** Something about an element that can change while its attributes and its ancestors stay the same. */
export interface Question {
  /** `edge` is being the first or last child, `search` a `:has()`, and `descendants` one that looks only below. */
  cause: Cause | "edge" | "search" | "descendants";
  ask(element: Element, context: MatchContext): boolean;
}

/** Is told what a match went by, so that the cascade knows when to match again. */
export interface Witness {
  answer(question: Question, element: Element, context: MatchContext): boolean;
  /** It went by which children a node has, and perhaps by their attributes. */
  sawChildren(parent: Node | null, sawAttributes: boolean): void;
}

export interface MatchContext {
  isQuirks: boolean;
  /** The host of the shadow tree that the selector is used in. */
  host: Element | null;
  /** What `:scope` is, if not the root element. */
  scope?: Node;
  /** The element that the enclosing `:has()` is asked of. */
  anchor?: Element;
  witness?: Witness;
}

export type Test = (element: Element, context: MatchContext) => boolean;

const every = (tests: Test[]): Test =>
  tests.length
    ? tests.reduce((all, test) => (element, context) => all(element, context) && test(element, context))
    : () => true;

const asking =
  (question: Question): Test =>
  (element, context) =>
    context.witness ? context.witness.answer(question, element, context) : question.ask(element, context);

const stateQuestions = new Map<string, Question>();

function compileState({ name, names: [argument = ""] = [] }: Pseudo): Test {
  const { test, cause } = STATES.get(name)!;
  const key = `${name} ${argument}`;
  if (!stateQuestions.has(key)) stateQuestions.set(key, { cause, ask: (element) => Boolean(test(element, argument)) });
  return asking(stateQuestions.get(key)!);
}

const isFirst = asking({ cause: "edge", ask: (element) => isAtEdge(element, false) });
const isLast = asking({ cause: "edge", ask: (element) => isAtEdge(element, true) });

function compileNth({ name, formula = [0, 1], list }: Pseudo): Test {
  const [fromEnd, byType] = [name.includes("last"), name.endsWith("type")];
  const filter = list && compileList(list);
  if (!byType && !filter && formula[0] === 0 && formula[1] === 1) return fromEnd ? isLast : isFirst;
  return (element, context) => {
    if (filter && !filter(element, context)) return false;
    context.witness?.sawChildren(element.parentNode, filter !== undefined);
    const all = siblingsOf(element);
    const counted = filter
      ? new Siblings(all.elements.filter((each) => filter(each, context)))
      : byType
        ? all.ofType(element)
        : all;
    return fitsFormula(counted.rankOf(element, fromEnd), formula);
  };
}

/** Whether the part can match otherwise after a change outside the element's own subtree. */
const looksOutside = (part: Simple): boolean =>
  argumentsOf(part).some(({ length }) => length > 1) || (part.type === "pseudo-class" && STATES.has(part.name));

function compileHas(list: SelectorList): Test {
  const test = compileList(list);
  const looksAside = list.some((selector) => isSideways(selector[1].combinator));
  const depthOf = (selector: Selector): number =>
    selector
      .slice(1)
      .reduce((depth, { combinator }) => depth + (combinator === " " ? Infinity : Number(combinator === ">")), 0);
  const deepest = Math.max(...list.map(depthOf)) + Number(looksAside);
  return asking({
    cause: looksAside || somePart(list, looksOutside) ? "search" : "descendants",
    ask(anchor, outer) {
      const context = { ...outer, anchor };
      const within = (node: Node, depth: number): boolean =>
        depth > 0 &&
        childrenOf(node).some((child) => isElement(child) && (test(child, context) || within(child, depth - 1)));
      if (anchor === context.host) return within(shadowRootOf(anchor)!, deepest);
      return within(looksAside ? (anchor.parentNode ?? anchor) : anchor, deepest);
    },
  });
}

const isRoot: Test = (element) => element.parentNode === element.ownerDocument;
const isScope: Test = (element, context) => (context.scope ? element === context.scope : isRoot(element, context));

function compileHost({ name, list }: Pseudo): Test {
  const inner = list && compileList(list);
  return (element, context) => {
    if (element !== context.host || !inner) return element === context.host;
    const outside = { ...context, host: null };
    let around: Element | null = element;
    while (around && !inner(around, outside)) around = name === "host" ? null : parentOrHost(around);
    return around !== null;
  };
}

function compilePseudoClass(part: Pseudo): Test {
  const { name } = part;
  if (name.startsWith("only-"))
    return every(["first", "last"].map((edge) => compileNth({ ...part, name: name.replace("only", edge) })));
  if (/^(nth|first|last)-/.test(name)) return compileNth(part);
  switch (name) {
    case "not": {
      const inner = compileList(part.list!);
      return (element, context) => !inner(element, context);
    }
    case "has":
      return compileHas(part.list!);
    case "host":
    case "host-context":
      return compileHost(part);
    case "root":
      return isRoot;
    case "scope":
      return isScope;
    case "empty":
      return (element, { witness }) => {
        witness?.sawChildren(element, false);
        return !childrenOf(element).some((child) => isElement(child) || (isText(child) && child.data !== ""));
      };
    default:
      return compileState(part);
  }
}

function compilePart(part: Simple): Test {
  if (isChoice(part)) return compileList(argumentsOf(part));
  switch (part.type) {
    case "tag":
      return compileTag(part.name, part.namespace);
    case "id":
    case "class": {
      const test = compileName(part.type, part.name);
      return (element, { isQuirks }) => test(element, isQuirks);
    }
    case "attribute":
      return compileAttribute(part);
    case "nesting":
      return isScope;
    case "anchor":
      return (element, context) => element === context.anchor;
    case "pseudo-class":
      return compilePseudoClass(part);
    case "pseudo-element":
      return () => false;
  }
}

/** A witness is told of it. */
const isWatched = (part: Simple): boolean =>
  (part.type === "pseudo-class" && !/^(is|where|not|root|scope|host.*)$/.test(part.name)) ||
  somePart(argumentsOf(part), isWatched);

/** Inside its shadow tree a host has no features but these. */
export const mayMatchHost = (part: Simple): boolean =>
  isPseudoClass(part, /^(host|host-context|scope)$/) ||
  part.type === "anchor" ||
  (part.type === "nesting" && !part.list) ||
  (isChoice(part) && argumentsOf(part).some((selector) => selector.at(-1)!.parts.some(mayMatchHost)));

/** No ancestor is left to try, so to go on from a higher one is no use either. */
const EXHAUSTED = undefined;

type Outcome = boolean | typeof EXHAUSTED;
type Step = (element: Element, context: MatchContext) => Outcome;

/** A query in a shadow root reaches its host, and no further. */
function parentIn(element: Element, { host }: MatchContext): Element | null {
  const parent = element.parentNode;
  return element === host ? null : isElement(parent) ? parent : host;
}

function compileVertical(before: Step, repeats: boolean): Step {
  return (element, context) => {
    for (let around = parentIn(element, context); around; around = parentIn(around, context)) {
      const outcome = before(around, context);
      if (outcome !== false || !repeats) return outcome;
    }
    return EXHAUSTED;
  };
}

function compileSideways(left: Selector, repeats: boolean): Step {
  const before = compileSteps(left);
  // Siblings share their ancestors, so those are checked once, before any sibling is looked at.
  const top = left.findLastIndex(({ combinator }) => !isSideways(combinator));
  const around = top > 0 && compileVertical(compileSteps(left.slice(0, top)), left[top].combinator === " ");
  return (element, context) => {
    const outcome = element !== context.host && (!around || around(element, context));
    if (!outcome) return outcome;
    context.witness?.sawChildren(element.parentNode, true);
    const siblings = siblingsOf(element);
    const index = siblings.indexOf(element);
    for (let at = index - 1; at >= (repeats ? 0 : Math.max(0, index - 1)); at--)
      if (before(siblings.elements[at], context)) return true;
    return false;
  };
}

function compileSteps(selector: Selector): Step {
  const { combinator, parts } = selector.at(-1)!;
  const isFeatureless = parts.some(mayMatchHost);
  const notHost: Test = (element, { host }) => isFeatureless || element !== host;
  const [plain, late] = [parts.filter((part) => !isWatched(part)), parts.filter(isWatched)];
  const own = every([notHost, ...plain.sort((a, b) => argumentsOf(a).length - argumentsOf(b).length).map(compilePart)]);
  const watched = late.length ? every(late.map(compilePart)) : undefined;
  if (selector.length === 1) return watched ? every([own, watched]) : own;
  const left = selector.slice(0, -1);
  const rest = isSideways(combinator)
    ? compileSideways(left, combinator === "~")
    : compileVertical(compileSteps(left), combinator === " ");
  // What is watched is asked last, so that it is only watched on elements that match all the rest.
  return (element, context) => own(element, context) && rest(element, context) && (watched?.(element, context) ?? true);
}

export function compile(selector: Selector): Test {
  const steps = compileSteps(selector);
  return (element, context) => steps(element, context) === true;
}

export const compileList: (list: SelectorList) => Test = oncePerObject((list): Test => {
  const tests = list.map(compile);
  return tests.length === 1 ? tests[0] : (element, context) => tests.some((test) => test(element, context));
});
