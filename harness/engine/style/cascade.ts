// Finds the rules that apply to an element, and turns them into its style.

import { assignedSlotOf } from "../tree/flat-tree.js";
import { isElement, isShadowRoot, rootOf, shadowRootOf } from "../tree/nodes.js";
import { lastFramesOf, type Keyframes } from "./animations.js";
import { computeStyle, type ComputedStyle, type Situation } from "./computed.js";
import { DEFAULT_SHEET, hintsOf } from "./default-sheet.js";
import { keysOf, RuleIndex, type RankedRule } from "./rule-index.js";
import type { MatchContext } from "./selectors.js";
import { sheetOf } from "./sheet.js";
import { isModelled } from "./shorthands.js";
import type { Scope } from "./sources.js";
import { declarationsOf, type Declaration } from "./syntax.js";

/** The rules of one document or shadow root. */
export interface ScopedRules {
  scope: Scope;
  index: RuleIndex;
  context: MatchContext;
}

type RulesOf = (scope: Scope) => ScopedRules;

let defaults: RuleIndex | undefined;
export const defaultRules = (): RuleIndex =>
  (defaults ??= new RuleIndex([sheetOf(DEFAULT_SHEET)], { width: 0, height: 0 }));

function slottedRules(element: Element, rulesOf: RulesOf): RankedRule[][] {
  const groups: RankedRule[][] = [];
  for (let node: Element | null = element; node;) {
    const parent: Node | null = node.parentNode;
    const shadow: ShadowRoot | null = parent && isElement(parent) ? shadowRootOf(parent) : null;
    node = shadow && assignedSlotOf(node);
    if (!shadow || !node) break;
    const { index, context } = rulesOf(shadow);
    groups.unshift(index.crossing("::slotted", node, element, context));
  }
  return groups;
}

/** One group of rules for each tree that has a say, from the weakest (the browser's own) to the strongest. */
function groupsOf(element: Element, pseudo: string, own: ScopedRules, rulesOf: RulesOf): RankedRule[][] {
  const keys = keysOf(element);
  const groups = [defaultRules().matching(element, keys, pseudo, rulesOf(element.ownerDocument).context)];
  const shadow = shadowRootOf(element);
  if (shadow) {
    const { index, context } = rulesOf(shadow);
    groups.push(index.crossing(pseudo ? `${pseudo} :host` : ":host", element, element, context));
  }
  if (!pseudo) groups.push(...slottedRules(element, rulesOf));
  groups.push(own.index.matching(element, keys, pseudo, own.context));
  if (!pseudo && isShadowRoot(own.scope) && element.hasAttribute("part")) {
    const { index, context } = rulesOf(rootOf(own.scope.host) as Scope);
    groups.push(index.crossing("::part", own.scope.host, element, context));
  }
  return groups;
}

const modelled = (text: string): Declaration[] => declarationsOf(text).filter(({ name }) => isModelled(name));
const declared = (rules: RankedRule[]): Declaration[] => rules.flatMap((rule) => rule.declarations);

/** `!important` turns the order of trees and of layers round. */
function inCascadeOrder([browser, ...authors]: RankedRule[][], hints: string, inline: string): Declaration[] {
  const attribute = modelled(inline);
  const all = [...declared(browser), ...modelled(hints), ...authors.flatMap(declared), ...attribute];
  if (!all.some(({ important }) => important)) return all;
  const reversed = authors
    .toReversed()
    .flatMap((rules) => declared(rules.toSorted((a, b) => b.layerRank - a.layerRank)));
  const strongest = [...reversed, ...attribute, ...declared(browser)].filter(({ important }) => important);
  return [...all.filter(({ important }) => !important), ...strongest];
}

function keyframesFor(name: string, element: Element, own: ScopedRules, rulesOf: RulesOf): Keyframes | undefined {
  const shadow = shadowRootOf(element);
  return own.index.needs.keyframes.get(name) ?? (shadow ? rulesOf(shadow).index.needs.keyframes.get(name) : undefined);
}

const hasContent = (rule: RankedRule): boolean => rule.declarations.some(({ name }) => name === "content");

/** Undefined for a `::before` or `::after` that no rule gives content. */
export function cascade(
  element: Element,
  pseudo: string,
  own: ScopedRules,
  rulesOf: RulesOf,
  situation: Situation,
): ComputedStyle | undefined {
  const groups = groupsOf(element, pseudo, own, rulesOf);
  if (pseudo && pseudo !== "backdrop" && !groups.some((rules) => rules.some(hasContent))) return undefined;
  const hints = pseudo ? "" : hintsOf(element);
  const inline = pseudo ? "" : (element.getAttribute("style") ?? "");

  // Elements that match the same rules under the same heritage share one style.
  let key = `${+situation.isRoot}${+situation.isItem}${+situation.isShown}${hints}|${inline}|`;
  for (const rules of groups) for (const rule of rules) key += `${rule.rank},`;
  const { styles } = situation.parent.heritage;
  const shared = styles.get(key);
  if (shared) return shared;
  const declarations = inCascadeOrder(groups, hints, inline);
  const style = computeStyle(declarations, declared(groups[0]), situation);
  const frames = lastFramesOf(style, (name) => keyframesFor(name, element, own, rulesOf));
  if (!frames.length) return style.borrows ? style : styles.set(key, style);
  const animated = [...declarations, ...frames, ...declarations.filter(({ important }) => important)];
  return computeStyle(animated, declared(groups[0]), situation);
}
