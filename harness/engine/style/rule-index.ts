import { mediaMatches } from "./media.js";
import { Memo } from "./memo.js";
import { Dependencies, tokensOf, type MatchContext } from "./selectors.js";
import type { Rule, Sheet } from "./sheet.js";
import type { Viewport } from "./units.js";

export interface RankedRule extends Rule {
  /** Unique, and higher for the rule that wins within one index. */
  rank: number;
  layerRank: number;
}

let lastRank = 0;

/** A layer comes after those inside it, and rules in no layer come last. */
function orderLayers(names: string[]): string[] {
  const paths = new Set(
    names.flatMap((name) => name.split(".").map((_, at, parts) => parts.slice(0, at + 1).join("."))),
  );
  const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf(".")));
  const order = (layer: string): string[] => [
    ...[...paths].filter((path) => parentOf(path) === layer).flatMap(order),
    layer,
  ];
  return order("");
}

/** The rules of one document or shadow root that hold at one viewport size, filed by what their subject must have. */
export class RuleIndex {
  readonly needs = new Dependencies();
  readonly #byKey = new Map<string, RankedRule[]>();
  readonly #attributeKeys: [attribute: string, key: string][];

  constructor(sheets: Sheet[], viewport: Viewport) {
    const layers = orderLayers(sheets.flatMap((sheet) => sheet.layers));
    const rules = sheets
      .flatMap((sheet) => sheet.rules)
      .filter((rule) => rule.media.every((query) => mediaMatches(query, viewport)))
      .map((rule) => ({ ...rule, rank: 0, layerRank: layers.indexOf(rule.layer) }))
      .sort((a, b) => a.layerRank - b.layerRank || a.specificity - b.specificity);
    for (const rule of rules) {
      rule.rank = ++lastRank;
      for (const own of rule.keys) {
        const key = rule.pseudo ? `${rule.pseudo} ${own}` : own;
        if (!this.#byKey.get(key)?.push(rule)) this.#byKey.set(key, [rule]);
      }
    }
    for (const sheet of sheets) this.needs.add(sheet.needs);
    const keys = new Set(rules.flatMap((rule) => rule.keys));
    this.#attributeKeys = [...keys].filter((key) => key[0] === "[").map((key) => [key.slice(1), key]);
  }

  /** The rules that match an element of this tree, weakest first. */
  matching(element: Element, keys: string[], pseudo: string, context: MatchContext): RankedRule[] {
    const found: RankedRule[] = [];
    if (!this.#byKey.size) return found;
    const collect = (key: string): void => {
      const rules = this.#byKey.get(pseudo ? `${pseudo} ${key}` : key);
      if (rules) for (const rule of rules) if (rule.test(element, context) && !found.includes(rule)) found.push(rule);
    };
    for (const key of keys) collect(key);
    for (const [attribute, key] of this.#attributeKeys) if (element.hasAttribute(attribute)) collect(key);
    return found.length > 1 ? found.sort((a, b) => a.rank - b.rank) : found;
  }

  /** The rules that reach `element` in another tree by way of `through`: its slot, its host, or itself as a host. */
  crossing(key: string, through: Element, element: Element, context: MatchContext): RankedRule[] {
    const rules = this.#byKey.get(key) ?? [];
    return rules.filter((rule) => rule.test(through, context) && (rule.inner?.(element, context) ?? true));
  }
}

export function keysOf(element: Element): string[] {
  const keys = ["*", element.localName.toLowerCase()];
  const id = element.getAttribute("id");
  const classes = element.getAttribute("class");
  if (id) keys.push(`#${id}`);
  if (classes) for (const name of tokensOf(classes)) keys.push(`.${name}`);
  return keys;
}

const indexes = new Memo<RuleIndex>(200);

export function indexOf(sheets: Sheet[], viewport: Viewport): RuleIndex {
  const key = `${viewport.width}x${viewport.height} ${sheets.map((sheet) => sheet.id).join()}`;
  return indexes.get(key) ?? indexes.set(key, new RuleIndex(sheets, viewport));
}
