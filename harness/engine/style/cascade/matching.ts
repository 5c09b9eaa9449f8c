// Finds the rules that apply to an element, in every tree that has a say, and puts them in the order of the cascade.

import { assignedSlotOf } from "../../tree/flat-tree.js";
import { isElement, isShadowRoot, rootOf, shadowRootOf } from "../../tree/nodes.js";
import { inlineBlockOf } from "../properties/inline.js";
import { compileList, type MatchContext } from "../selectors/match.js";
import { wordsIn } from "../selectors/simple.js";
import type { Scope } from "../sheets/flatten.js";
import type { ContainerQuery } from "../sheets/preludes.js";
import type { TreeRoot } from "../sheets/owners.js";
import { Cascaded, STYLE_ATTRIBUTE, type Applied } from "./cascaded.js";
import { hintsOf } from "./hints.js";
import type { FiledSelector, RuleIndex } from "./rule-index.js";
import { HOST, PART, SLOTTED } from "./subjects.js";

/** The rules of one document or shadow root. */
export interface TreeRules {
  root: TreeRoot;
  index: RuleIndex;
  context: MatchContext;
}

export interface RuleSources {
  browser: TreeRules;
  of(root: TreeRoot): TreeRules;
  isInContainer(element: Element, query: ContainerQuery, pseudo: string): boolean;
}

interface Match {
  filed: FiledSelector;
  layer: number;
  /** How many generations are between the element and its scoping root. */
  distance: number;
}

const UNSCOPED = 1e6;

const byStrength = (a: Match, b: Match): number =>
  a.layer - b.layer ||
  a.filed.subject.specificity - b.filed.subject.specificity ||
  b.distance - a.distance ||
  a.filed.placement.position - b.filed.placement.position ||
  a.filed.order - b.filed.order;

/** The roots of a scope that hold an element, the nearest first. `chain` is the element and its ancestors. */
function rootsOf({ start, end, owner, outer }: Scope, chain: readonly Element[], context: MatchContext): Element[] {
  const outerRoots: (Element | undefined)[] = outer ? rootsOf(outer, chain, context) : [undefined];
  const implied = isElement(owner?.parentNode) ? owner.parentNode : chain.at(-1);
  return chain.filter((root, at) => {
    const isInside = (scope: Element | undefined): boolean => !scope || chain.indexOf(scope) >= at;
    const starts = (scope: Element | undefined): boolean =>
      start ? compileList(start)(root, { ...context, scope }) : root === implied;
    const ends = (limit: Element): boolean => end !== undefined && compileList(end)(limit, { ...context, scope: root });
    return outerRoots.some((scope) => isInside(scope) && starts(scope)) && !chain.slice(0, at + 1).some(ends);
  });
}

/** Undefined if the selector does not match. */
function distanceOf({ subject, rule }: FiledSelector, element: Element, context: MatchContext): number | undefined {
  if (!rule.scope) return subject.test(element, context) ? UNSCOPED : undefined;
  const chain = [element];
  while (chain.at(-1) !== context.host && isElement(chain.at(-1)!.parentNode)) chain.push(chain.at(-1)!.parentElement!);
  if (context.host && chain.at(-1) !== context.host) chain.push(context.host);
  const root = rootsOf(rule.scope, chain, context).find((scope) => subject.test(element, { ...context, scope }));
  return root && chain.indexOf(root);
}

/** The names that a host's `exportparts` gives to the parts in its tree. */
function exportedNames(host: Element, names: readonly string[]): string[] {
  return (host.getAttribute("exportparts") ?? "").split(",").flatMap((mapping) => {
    const [inner, outer = inner] = mapping.split(":").map((name) => name.trim());
    return names.includes(inner) ? outer : [];
  });
}

/** `own` are the rules of the element's tree, and `keys` the element's. */
export function cascadedFor(
  element: Element,
  pseudo: string,
  keys: readonly string[],
  own: TreeRules,
  sources: RuleSources,
): Cascaded {
  const applied: Applied[] = [];
  let tree = -1;

  /** `subject` is the element that the selectors end at: the one to style, or its slot, or its tree's host. */
  function add(
    { index, context }: TreeRules,
    under: readonly string[],
    subject: Element,
    parts: readonly string[] = [],
  ): void {
    const matches: Match[] = [];
    tree++;
    index.visit(pseudo, under, (filed) => {
      const { inner, parts: wanted } = filed.subject;
      const distance = wanted.every((name) => parts.includes(name)) ? distanceOf(filed, subject, context) : undefined;
      if (distance === undefined || (inner && !inner(element, context))) return;
      if (filed.rule.containers.every((query) => sources.isInContainer(element, query, pseudo)))
        matches.push({ filed, distance, layer: index.rankOf(filed.rule.layer) });
    });
    for (const { filed, layer } of matches.sort(byStrength)) applied.push({ block: filed.rule.block, tree, layer });
  }

  add(sources.browser, keys, element);
  const hints = pseudo ? undefined : hintsOf(element, keys);
  if (hints) applied.push({ block: hints, tree: ++tree, layer: 0 });
  const shadow = shadowRootOf(element);
  if (shadow) add(sources.of(shadow), [HOST], element);
  const slots: Element[] = [];
  for (let slot = assignedSlotOf(element); slot; slot = assignedSlotOf(slot)) slots.unshift(slot);
  for (const slot of slots) add(sources.of(rootOf(slot) as TreeRoot), [SLOTTED], slot);
  add(own, keys, element);
  if (!pseudo && keys.includes("[style")) applied.push({ block: inlineBlockOf(element), tree, layer: STYLE_ATTRIBUTE });

  let parts = isShadowRoot(own.root) ? wordsIn(element.getAttribute("part") ?? "") : [];
  for (let root = own.root; parts.length && isShadowRoot(root);) {
    const { host } = root;
    add(sources.of((root = rootOf(host) as TreeRoot)), [PART], host, parts);
    parts = exportedNames(host, parts);
  }
  return Cascaded.of(applied);
}
