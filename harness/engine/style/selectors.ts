// Selectors compiled to functions. The emulator's own `matches` knows nothing of shadow scopes and is many times slower.

import { parse, type AttributeSelector, type PseudoSelector, type Selector } from "css-what";
import type { Keyframes } from "./animations.js";
import { memoized } from "./memo.js";
import { childrenOf, isElement, parentOrHost } from "../tree/nodes.js";

export interface MatchContext {
  /** The host of the shadow tree that the sheet belongs to. */
  host: Element | null;
  /** The element that the enclosing `:has()` is asked of. */
  anchor?: Element;
  /** Answers a pseudo-class that can change while the tree stays the same, such as `hover`. */
  hasState(element: Element, name: string): boolean;
  /** Answers a `:has()` of `anchor`, with `finds` unless it already knows. */
  search(anchor: Element, selector: Test, finds: () => boolean): boolean;
  /** Answers a container query for an element. */
  isInContainer(element: Element, query: string): boolean;
}

export type Test = (element: Element, context: MatchContext) => boolean;

/** The changes that can alter what a set of selectors matches. */
export class Dependencies {
  readonly attributes = new Set<string>();
  /** An element's place among its siblings matters. */
  position = false;
  /** An element's earlier siblings matter. */
  siblings = false;
  /** Some rule gives a `::before` or an `::after` content. */
  generates = false;
  /** Some rule declares a transition. */
  moves = false;
  readonly keyframes = new Map<string, Keyframes>();

  add(other: Dependencies): void {
    for (const name of other.attributes) this.attributes.add(name);
    this.position ||= other.position;
    this.siblings ||= other.siblings;
    this.generates ||= other.generates;
    this.moves ||= other.moves;
    for (const [name, frames] of other.keyframes) this.keyframes.set(name, frames);
  }
}

export const tokensOf: (text: string) => string[] = memoized(5000, (text) => text.split(/\s+/).filter(Boolean));

const COMBINATORS = new Set(["descendant", "child", "adjacent", "sibling"]);
export const isCombinator = (part: Selector): boolean => COMBINATORS.has(part.type);
const isPseudo = (part: Selector): part is PseudoSelector => part.type === "pseudo";
export const argumentsOf = (part: Selector): Selector[][] =>
  isPseudo(part) && Array.isArray(part.data) ? part.data : [];

export const namesHost = (part: Selector): boolean =>
  isPseudo(part) && (part.name.startsWith("host") || argumentsOf(part).some((inner) => inner.every(namesHost)));

const ATTRIBUTE_TESTS: Record<string, (actual: string, wanted: string) => boolean> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) => tokensOf(actual).includes(wanted),
  start: (actual, wanted) => wanted !== "" && actual.startsWith(wanted),
  end: (actual, wanted) => wanted !== "" && actual.endsWith(wanted),
  any: (actual, wanted) => wanted !== "" && actual.includes(wanted),
  hyphen: (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
};

function compileAttribute({ name, action, value, ignoreCase }: AttributeSelector): Test {
  const test = ATTRIBUTE_TESTS[action] ?? (() => false);
  const folds = ignoreCase === true || (ignoreCase === null && (name === "type" || name === "dir"));
  const wanted = folds ? value.toLowerCase() : value;
  return (element) => {
    const actual = element.getAttribute(name);
    return actual !== null && test(folds ? actual.toLowerCase() : actual, wanted);
  };
}

/** Counts the element and those of its siblings in one direction that `counts` accepts, as far as `limit`. */
function rankOf(element: Element, step: 1 | -1, limit: number, counts: (sibling: Element) => boolean): number {
  const siblings = element.parentNode ? childrenOf(element.parentNode) : [element];
  let rank = 1;
  for (let at = step > 0 ? 0 : siblings.length - 1; siblings[at] !== element && rank <= limit; at += step) {
    const sibling = siblings[at];
    if (isElement(sibling) && counts(sibling)) rank++;
  }
  return rank;
}

function compileNth(name: string, argument: string, needs: Dependencies): Test {
  const [formula, list] = argument.split(/\s+of\s+/);
  const plain = formula.replace(/\s/g, "").replace("odd", "2n+1").replace("even", "2n");
  const [, factor, constant] = /^(?:([+-]?\d*)n)?(.*)$/.exec(plain)!;
  const step = factor === undefined ? 0 : Number(/\d/.test(factor) ? factor : `${factor}1`);
  const first = Number(constant);
  const filter = list ? compileList(parse(list), needs) : undefined;
  const [direction, byType] = [name.includes("last") ? -1 : 1, name.endsWith("type")] as const;
  needs.position = true;
  needs.siblings ||= Boolean(filter);
  return (element, context) => {
    if (filter && !filter(element, context)) return false;
    const counts = (other: Element): boolean =>
      byType ? other.localName === element.localName : !filter || filter(other, context);
    const offset = rankOf(element, direction, step > 0 ? Infinity : first, counts) - first;
    return step === 0 ? offset === 0 : offset % step === 0 && offset / step >= 0;
  };
}

const ANCHOR = { type: "pseudo", name: " anchor", data: null } as PseudoSelector;
const DESCENDANT = { type: "descendant" } as Selector;

/** Its answer is asked again after any change, so it adds nothing to a sheet's dependencies. */
function compileHas(list: Selector[][]): Test {
  const anchored = list.map((parts) => [ANCHOR, ...(isCombinator(parts[0]) ? [] : [DESCENDANT]), ...parts]);
  const test = compileList(anchored, new Dependencies());
  const looksAside = list.some(([first]) => first.type === "adjacent" || first.type === "sibling");
  const depthOf = (parts: Selector[]): number =>
    parts.some(({ type }) => type === "descendant") ? Infinity : parts.filter(({ type }) => type === "child").length;
  const deepest = Math.max(...anchored.map(depthOf)) + Number(looksAside);
  return (anchor, outer) =>
    outer.search(anchor, test, () => {
      const context = { ...outer, anchor };
      const within = (node: Node, depth: number): boolean =>
        depth > 0 &&
        childrenOf(node).some((child) => isElement(child) && (test(child, context) || within(child, depth - 1)));
      return within(looksAside ? (anchor.parentNode ?? anchor) : anchor, deepest);
    });
}

function compilePseudo(part: PseudoSelector, needs: Dependencies): Test {
  const { name, data } = part;
  const edge = /^(first|last|only)-(child|of-type)$/.exec(name);
  if (edge) {
    const [first, last] = [`nth-${edge[2]}`, `nth-last-${edge[2]}`].map((nth) => compileNth(nth, "1", needs));
    return edge[1] === "only" ? every([first, last]) : edge[1] === "first" ? first : last;
  }
  if (name.startsWith("nth-")) return compileNth(name, String(data), needs);
  if (name === "has") return compileHas(argumentsOf(part));
  const inner = compileList(argumentsOf(part), needs);
  switch (name) {
    case ANCHOR.name:
      return (element, context) => element === context.anchor;
    case "is":
    case "where":
      return inner;
    case "not":
      return (element, context) => !inner(element, context);
    case "root":
    case "scope":
      return (element) => element.parentNode?.nodeType === 9;
    case "empty":
      needs.position = true;
      return (element) => childrenOf(element).every((child) => child.nodeType === 8 || child.nodeValue === "");
    case "host":
      return (element, context) => element === context.host && (!data || inner(element, { ...context, host: null }));
    case "host-context":
      return (element, context) => {
        let around = element === context.host ? element : null;
        while (around && !inner(around, { ...context, host: null })) around = parentOrHost(around);
        return around !== null;
      };
    default: {
      const state = typeof data === "string" ? `${name}(${data})` : name;
      return (element, context) => context.hasState(element, state);
    }
  }
}

function compileSimple(part: Selector, needs: Dependencies): Test {
  if (isPseudo(part)) return compilePseudo(part, needs);
  if (part.type === "attribute") {
    needs.attributes.add(part.name.toLowerCase());
    return compileAttribute(part);
  }
  if (part.type !== "tag") return () => part.type === "universal";
  const lower = part.name.toLowerCase();
  return ({ localName }) => localName === lower || localName === part.name;
}

const every = (tests: Test[]): Test =>
  tests.length === 1 ? tests[0] : (element, context) => tests.every((test) => test(element, context));

function previousOf(element: Element): Element | null {
  const siblings = element.parentNode ? childrenOf(element.parentNode) : [];
  for (let at = siblings.indexOf(element) - 1; at >= 0; at--)
    if (isElement(siblings[at])) return siblings[at] as Element;
  return null;
}

export const isChoice = (part: Selector): boolean => isPseudo(part) && (part.name === "is" || part.name === "where");

const lateness = (part: Selector): number => (isChoice(part) ? 1 : isPseudo(part) ? 2 : 0);
const STRUCTURAL = /^(is|where|not|root|scope|empty| anchor|host.*|(nth|first|last|only)-.*)$/;
const isWatched = (part: Selector): boolean => isPseudo(part) && !STRUCTURAL.test(part.name);

export function compile(parts: Selector[], needs: Dependencies): Test {
  const split = parts.findLastIndex(isCombinator);
  // A state is asked last, so that it is only watched on elements that match all the rest.
  const watched = parts.slice(split + 1).filter(isWatched);
  if (split >= 0 && watched.length) {
    const rest = parts.filter((part) => !watched.includes(part));
    return every([compile(rest, needs), ...watched.map((part) => compileSimple(part, needs))]);
  }
  const compound = parts.slice(split + 1).sort((a, b) => lateness(a) - lateness(b));
  const simple = every(compound.map((part) => compileSimple(part, needs)));
  const own: Test = compound.some(namesHost)
    ? simple
    : (element, context) => element !== context.host && simple(element, context);
  if (split < 0) return own;

  const before = compile(parts.slice(0, split), needs);
  const { type } = parts[split];
  const sideways = type === "adjacent" || type === "sibling";
  const repeats = type === "descendant" || type === "sibling";
  const next = sideways ? previousOf : parentOrHost;
  needs.siblings ||= sideways;
  return (element, context) => {
    if (element === context.host || !own(element, context)) return false;
    for (let other = next(element); other; other = next(other)) {
      if (before(other, context)) return true;
      if (!repeats || other === context.host) break;
    }
    return false;
  };
}

export function compileList(list: Selector[][], needs: Dependencies): Test {
  const tests = list.map((parts) => compile(parts, needs));
  return (element, context) => tests.some((test) => test(element, context));
}

const [ID, CLASS, TAG] = [1e6, 1e3, 1];

function weightOf(part: Selector): number {
  if (part.type === "attribute") return part.name === "id" && part.ignoreCase === "quirks" ? ID : CLASS;
  if (!isPseudo(part)) return part.type === "tag" || part.type === "pseudo-element" ? TAG : 0;
  if (part.name === "where") return 0;
  const inner = Math.max(0, ...argumentsOf(part).map(specificityOf));
  return ["is", "not", "has"].includes(part.name) ? inner : CLASS + inner;
}

export const specificityOf = (parts: Selector[]): number => parts.reduce((sum, part) => sum + weightOf(part), 0);
