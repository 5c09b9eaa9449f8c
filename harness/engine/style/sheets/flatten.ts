// A rule and all that is nested in it as a flat list, each item with the layer and the conditions that it is under.

import type { DeclarationBlock } from "../properties/declarations.js";
import { triggersOf } from "../selectors/keys.js";
import { parseSelectors, type Surroundings } from "../selectors/parse.js";
import type { SelectorList } from "../selectors/syntax.js";
import { oncePerObject } from "../syntax/memo.js";
import { parseContainerQuery, parseLayerNames, parseScope, type ContainerQuery } from "./preludes.js";
import { isValidRule, type Rule } from "./rules.js";
import { supportsCondition } from "./supports.js";

export interface Scope {
  /** Without a start, the root is the parent of `owner`. */
  start: SelectorList | undefined;
  end: SelectorList | undefined;
  owner: Element | undefined;
  outer: Scope | undefined;
}

export interface Conditions {
  /** Its path, with dots. Empty outside all layers. */
  layer: string;
  media: readonly string[];
  containers: readonly ContainerQuery[];
  scope?: Scope;
}

export interface StyleRule extends Conditions {
  block: DeclarationBlock;
  /** Undefined if they are invalid. */
  selectors(): SelectorList | undefined;
  /** See `triggersOf`. */
  triggers?: string[];
}

export interface FlatRules {
  styles: StyleRule[];
  /** Each mention of a layer. */
  layers: Conditions[];
  /** `@keyframes`, `@property` and the like. */
  definitions: (Conditions & { rule: Rule })[];
  /** One of the rules names a transition. */
  moves: boolean;
}

export const namesTransition = (declarations: string): boolean => /transition/i.test(declarations);

let anonymousLayers = 0;

const SCOPE_ROOT: SelectorList = [[{ combinator: " ", parts: [{ type: "nesting" }] }]];

function enterLayer(flat: FlatRules, name: string, around: Conditions): Conditions {
  const inside = { ...around, layer: around.layer ? `${around.layer}.${name}` : name };
  flat.layers.push(inside);
  return inside;
}

function addStyleRule(flat: FlatRules, rule: Rule, around: Conditions, nesting: Surroundings): void {
  const selectors = (): SelectorList | undefined =>
    parseSelectors(rule.prelude, { ...nesting, namespaces: rule.namespaces });
  if (!rule.children.length) {
    flat.styles.push({ ...around, block: rule.block, selectors, triggers: triggersOf(rule.prelude) });
    return;
  }
  const parent = selectors();
  if (!parent) return;
  flat.styles.push({ ...around, block: rule.block, selectors: () => parent });
  for (const child of rule.children) add(flat, child, around, { parent });
}

function addScope(flat: FlatRules, rule: Rule, around: Conditions, nesting: Surroundings): void {
  const { namespaces, owner } = rule;
  const written = parseScope(rule.prelude)!;
  const start = written.start === undefined ? undefined : parseSelectors(written.start, { ...nesting, namespaces });
  const end = written.end === undefined ? undefined : parseSelectors(written.end, { namespaces, isScoped: true });
  if ((written.start !== undefined && !start) || (written.end !== undefined && !end)) return;
  const inside = { ...around, scope: { start, end, owner, outer: around.scope } };
  for (const child of rule.children) add(flat, child, inside, { isScoped: true });
}

function add(flat: FlatRules, rule: Rule, around: Conditions, nesting: Surroundings): void {
  const { prelude } = rule;
  const addChildren = (inside: Conditions): void => rule.children.forEach((child) => add(flat, child, inside, nesting));
  switch (rule.type) {
    case "style":
      return addStyleRule(flat, rule, around, nesting);
    case "declarations":
      return void flat.styles.push({ ...around, block: rule.block, selectors: () => nesting.parent ?? SCOPE_ROOT });
    case "scope":
      return addScope(flat, rule, around, nesting);
    case "media":
      return addChildren({ ...around, media: [...around.media, prelude] });
    case "container":
      return addChildren({ ...around, containers: [...around.containers, parseContainerQuery(prelude)!] });
    case "supports":
      return supportsCondition(prelude) ? addChildren(around) : undefined;
    case "layer":
      return addChildren(enterLayer(flat, parseLayerNames(prelude)?.[0] ?? `#${++anonymousLayers}`, around));
    case "layer-list":
      return parseLayerNames(prelude)!.forEach((name) => enterLayer(flat, name, around));
    default:
      if (isValidRule(rule, "sheet")) flat.definitions.push({ ...around, rule });
  }
}

/** For a rule at the top of a sheet. */
export const flatten: (rule: Rule) => FlatRules = oncePerObject((rule) => {
  const flat: FlatRules = { styles: [], layers: [], definitions: [], moves: false };
  add(flat, rule, { layer: "", media: [], containers: [] }, {});
  flat.moves = flat.styles.some(({ block }) => namesTransition(block.text));
  return flat;
});
