// A style sheet's text to a tree of rules. Selectors and declarations stay text until they are needed.

import { blockOf, declarationsIn, type DeclarationBlock } from "../properties/declarations.js";
import { parseSelectors, type Namespaces } from "../selectors/parse.js";
import { Memo } from "../syntax/memo.js";
import { itemsOf, trimmed, type Item } from "../syntax/scan.js";
import {
  parseContainerQuery,
  parseImport,
  parseLayerNames,
  parseName,
  parseNamespace,
  parseOffsets,
  parsePageSelector,
  parseScope,
} from "./preludes.js";
import { parseSupports } from "./supports.js";

/** Immutable, so that every window of the process can share one. An edit through CSSOM makes another. */
export interface Rule {
  /** An at-rule's name, or `style`, `declarations` (those after a nested rule), `keyframe`, `margin` or `layer-list`. */
  readonly type: string;
  readonly prelude: string;
  readonly block: DeclarationBlock;
  readonly children: readonly Rule[];
  readonly namespaces?: Namespaces;
  /** For `@scope` without a start, the element whose sheet it is in. */
  readonly owner?: Element;
}

/** Where a rule stands. Declarations may stand beside rules in a style rule and in `@scope`. */
export type Place = "sheet" | "group" | "style" | "scope";

interface AtRule {
  holds: "rules" | "descriptors" | "keyframes" | "nothing";
  accepts(prelude: string): unknown;
}

const isEmpty = (prelude: string): boolean => prelude === "";
const isDashed = (prelude: string): boolean => /^--[^\s,]+$/.test(prelude);

const AT_RULES = new Map<string, AtRule>([
  ["media", { holds: "rules", accepts: () => true }],
  ["supports", { holds: "rules", accepts: parseSupports }],
  ["container", { holds: "rules", accepts: parseContainerQuery }],
  ["layer", { holds: "rules", accepts: (prelude) => !prelude || parseLayerNames(prelude)?.length === 1 }],
  ["scope", { holds: "rules", accepts: parseScope }],
  ["starting-style", { holds: "rules", accepts: isEmpty }],
  ["layer-list", { holds: "nothing", accepts: parseLayerNames }],
  ["import", { holds: "nothing", accepts: parseImport }],
  ["namespace", { holds: "nothing", accepts: parseNamespace }],
  ["keyframes", { holds: "keyframes", accepts: (prelude) => parseName(prelude) !== undefined }],
  ["font-face", { holds: "descriptors", accepts: isEmpty }],
  ["page", { holds: "descriptors", accepts: (prelude) => parsePageSelector(prelude) !== undefined }],
  ["property", { holds: "descriptors", accepts: isDashed }],
  ["counter-style", { holds: "descriptors", accepts: parseName }],
  ["font-feature-values", { holds: "descriptors", accepts: Boolean }],
  ["font-palette-values", { holds: "descriptors", accepts: isDashed }],
  ["position-try", { holds: "descriptors", accepts: isDashed }],
  ["view-transition", { holds: "descriptors", accepts: isEmpty }],
  ["function", { holds: "descriptors", accepts: (prelude) => prelude.startsWith("--") }],
]);

const NO_RULES: readonly Rule[] = [];

export const ruleOf = (type: string, prelude: string, declarations = "", children = NO_RULES): Rule => ({
  type,
  prelude,
  block: blockOf(declarations),
  children,
});

/** The descriptors of a rule such as `@font-face`, by name. */
export const descriptorsOf = ({ block }: Rule): Map<string, string> =>
  new Map(declarationsIn(block.source).map(({ name, value }) => [name.toLowerCase(), value]));

export const placeInside = (type: string, around: Place): Place =>
  type === "style" || type === "scope" ? type : around === "sheet" ? "group" : around;

const NOT_ANIMATED = /^animation(?!-timing-function|-composition)/i;

export function parseKeyframes(body: string): Rule[] {
  return itemsOf(body, false).flatMap((item) => {
    const offsets = item.body === undefined ? undefined : parseOffsets(item.head);
    const animated = declarationsIn(item.body ?? "").filter(
      ({ name, important }) => !important && !NOT_ANIMATED.test(name),
    );
    return offsets ? ruleOf("keyframe", offsets, animated.map(({ name, value }) => `${name}:${value}`).join(";")) : [];
  });
}

function parseAtRule({ head, body }: Item, place: Place, namespaces: Namespaces | undefined): Rule | undefined {
  const written = /^@([\w-]*)/.exec(head)![1];
  const name = written.toLowerCase().replace("-webkit-keyframes", "keyframes");
  const [type, prelude] = [
    name === "layer" && body === undefined ? "layer-list" : name,
    trimmed(head.slice(written.length + 1)),
  ];
  const kind = name === "layer-list" ? undefined : AT_RULES.get(type);
  if (!kind || (kind.holds === "nothing") !== (body === undefined) || !kind.accepts(prelude)) return undefined;
  if (place === "style" ? kind.holds !== "rules" : place !== "sheet" && /^(import|namespace)$/.test(type))
    return undefined;
  if (kind.holds === "rules")
    return { ...ruleOf(type, prelude, "", parseBody(body!, placeInside(type, place), namespaces)), namespaces };
  return kind.holds === "keyframes" ? ruleOf(type, prelude, "", parseKeyframes(body!)) : ruleOf(type, prelude, body);
}

function parseStyleRule(head: string, body: string, namespaces: Namespaces | undefined): Rule {
  if (!body.includes("{")) return { ...ruleOf("style", head, body), namespaces };
  const children = parseBody(body, "style", namespaces);
  const own = children[0]?.type === "declarations" ? children.shift()! : undefined;
  return { ...ruleOf("style", head, own?.block.source, children), namespaces };
}

/** A library that rewrites a sheet's text to add a rule gets the same objects for the rules that it had. */
const known = new Memo<Rule | null>(50_000);

function parseItem(item: Item, place: Place, namespaces: Namespaces | undefined): Rule | undefined {
  const parse = ({ head, body }: Item): Rule | undefined =>
    head[0] === "@"
      ? parseAtRule({ head, body }, place, namespaces)
      : body === undefined
        ? undefined
        : parseStyleRule(head, body, namespaces);
  if (place !== "sheet" || namespaces || item.body === undefined) return parse(item);
  const text = `${item.head}{${item.body}`;
  // Slices of the rule's own text do not keep the whole sheet's alive.
  const own = (): Item => ({ head: text.slice(0, item.head.length), body: text.slice(item.head.length + 1) });
  return known.get(text) ?? known.set(text, parse(own()) ?? null) ?? undefined;
}

function parseBody(text: string, place: Place, namespaces: Namespaces | undefined): Rule[] {
  const rules: Rule[] = [];
  let declarations = "";
  const flush = (): void => {
    if (declarations) rules.push(ruleOf("declarations", "", declarations));
    declarations = "";
  };
  const holdsDeclarations = place === "style" || place === "scope";
  for (const item of itemsOf(text, holdsDeclarations)) {
    const rule = parseItem(item, place, namespaces);
    if (rule) flush();
    if (rule) rules.push(rule);
    else if (holdsDeclarations && item.body === undefined && item.head[0] !== "@") declarations += `${item.head};`;
  }
  flush();
  return rules;
}

/** Checks what parsing has put off. */
export function isValidRule(rule: Rule, place: Place): boolean {
  const { type, prelude, namespaces } = rule;
  const isValidList = (text: string | undefined, isRelative: boolean): boolean =>
    text === undefined || parseSelectors(text, { namespaces, isScoped: isRelative }) !== undefined;
  const isNested = place === "style" || place === "scope";
  if (type === "scope")
    return isValidList(parseScope(prelude)!.start, isNested) && isValidList(parseScope(prelude)!.end, true);
  if (type !== "property") return type !== "style" || isValidList(prelude, isNested);
  const descriptors = descriptorsOf(rule);
  const needsInitial = !/^["']\s*\*\s*["']$/.test(descriptors.get("syntax") ?? "");
  return (
    descriptors.has("syntax") &&
    /^(true|false)$/i.test(descriptors.get("inherits") ?? "") &&
    (!needsInitial || descriptors.has("initial-value"))
  );
}

export function namespacesOf(rules: readonly Rule[]): Namespaces | undefined {
  const namespaces = new Map<string, string>();
  for (const { type, prelude } of rules) {
    if (type === "namespace") namespaces.set(parseNamespace(prelude)!.prefix, parseNamespace(prelude)!.uri);
    else if (type !== "import" && type !== "layer-list") break;
  }
  return namespaces.size ? namespaces : undefined;
}

/** Imports come first in a sheet, then namespaces. Lists of layers may stand before both. */
export function isInOrder(earlier: readonly Rule[], { type }: Rule): boolean {
  if (type !== "import" && type !== "namespace") return true;
  const isPreamble = (rule: Rule): boolean => /^(import|layer-list)$/.test(rule.type) || rule.type === type;
  return earlier.every((rule) => isPreamble(rule) || !isValidRule(rule, "sheet"));
}

function parseRules(text: string): Rule[] {
  const rules: Rule[] = [];
  let namespaces: Namespaces | undefined;
  for (const item of itemsOf(text, false)) {
    const rule = parseItem(item, "sheet", namespaces);
    if (!rule || !isInOrder(rules, rule)) continue;
    rules.push(rule);
    if (rule.type === "namespace") namespaces = namespacesOf(rules.filter(({ type }) => type === "namespace"));
  }
  return rules;
}

/** Its limit is in characters. */
const sheets = new Memo<readonly Rule[]>(20_000_000);

/** Each row of a spec mounts the same sheet again, and each file imports it again, so a text is read once. */
export const parseSheet = (text: string): readonly Rule[] =>
  sheets.get(text) ?? sheets.set(text, parseRules(text), text.length + 100);

/** Undefined unless the text is just one valid rule. */
export function parseRule(text: string, place: Place, namespaces: Namespaces | undefined): Rule | undefined {
  const items = itemsOf(text, false);
  const rule = items.length === 1 ? parseItem(items[0], place, namespaces) : undefined;
  if (rule && isValidRule(rule, place)) return rule;
  const declarations = place === "style" || place === "scope" ? ruleOf("declarations", "", text) : undefined;
  return declarations?.block.declarations.length ? declarations : undefined;
}
