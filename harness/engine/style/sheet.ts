// A style sheet's text to a flat list of rules, with nesting, layers and conditions worked out.

import { parse, type Selector } from "css-what";
import { keyframesOf } from "./animations.js";
import { conditionHolds } from "./media.js";
import { memoized } from "./memo.js";
import {
  argumentsOf,
  compile,
  compileList,
  Dependencies,
  isChoice,
  isCombinator,
  namesHost,
  specificityOf,
  tokensOf,
  type Test,
} from "./selectors.js";
import { isModelled } from "./shorthands.js";
import { declarationOf, declarationsOf, itemsOf, splitOutside, withoutComments, type Declaration } from "./syntax.js";

export interface Rule {
  /** Where the rule is filed, each a `#id`, `.class`, `[attribute`, a tag, `*`, `:host`, `::slotted` or `::part`. */
  keys: string[];
  test: Test;
  /** For `::slotted()` and `::part()`, `test` is about the slot or the host, and this about the element itself. */
  inner?: Test;
  /** `before`, `after`, `backdrop`, or empty. */
  pseudo: string;
  specificity: number;
  layer: string;
  media: string[];
  declarations: Declaration[];
}

export interface Sheet {
  id: number;
  rules: Rule[];
  /** The names of its layers, in order of first mention. */
  layers: string[];
  needs: Dependencies;
}

interface Place {
  containers?: string[];
  selector?: string;
  layer: string;
  media: string[];
}

let lastId = 0;

/** How many elements a key may stand for: the lower, the fewer. */
const breadthOf = (keys: string[]): number =>
  Math.max(...keys.map((key) => (key === "*" ? 3 : key[0] === "[" ? 2 : /^[#.]/.test(key) ? 0 : 1)));

function keysOfPart(part: Selector): string[] {
  if (part.type === "tag") return [part.name.toLowerCase()];
  if (part.type === "attribute")
    return [part.ignoreCase === "quirks" ? (part.name === "id" ? "#" : ".") + part.value : `[${part.name}`];
  // Nesting wraps a parent's selector in `:is()`.
  const keys = isChoice(part) ? argumentsOf(part).flatMap(keysOfSelector) : [];
  return keys.length && !keys.includes(":host") ? [...new Set(keys)] : ["*"];
}

/** An element that matches has at least one of these keys. */
function keysOfSelector(parts: Selector[]): string[] {
  const subject = parts.slice(parts.findLastIndex(isCombinator) + 1);
  if (subject.some(namesHost)) return [":host"];
  return subject.map(keysOfPart).reduce((best, keys) => (breadthOf(keys) < breadthOf(best) ? keys : best), ["*"]);
}

function selectorOf(
  parts: Selector[],
  needs: Dependencies,
): Omit<Rule, "layer" | "media" | "declarations"> | undefined {
  const at = parts.findIndex((part) => part.type === "pseudo-element");
  const own = at < 0 ? parts : parts.slice(0, at);
  const element = parts[at];
  const base = { keys: keysOfSelector(own), pseudo: "", specificity: specificityOf(parts) };
  if (element?.type !== "pseudo-element") return { ...base, test: compile(own, needs) };
  const { name, data } = element;
  if (["before", "after", "backdrop"].includes(name)) return { ...base, pseudo: name, test: compile(own, needs) };
  if (!data || (name !== "slotted" && name !== "part")) return undefined;
  const crossing = { ...base, keys: [`::${name}`], test: compile(own, needs) };
  if (name === "slotted") {
    const list = parse(data);
    return { ...crossing, inner: compileList(list, needs), specificity: base.specificity + specificityOf(list[0]) };
  }
  needs.attributes.add("part");
  const names = tokensOf(data).flatMap((part) => parse(`[part~="${part}"]`)[0]);
  return { ...crossing, inner: compile([...names, ...parts.slice(at + 1)], needs) };
}

function addRules(sheet: Sheet, { selector, layer, media, containers }: Place, declarations: Declaration[]): void {
  if (!selector || !declarations.length) return;
  sheet.needs.generates ||= declarations.some(({ name }) => name === "content");
  for (const { value } of declarations)
    for (const [, name] of value.matchAll(/\battr\(\s*([\w-]+)/g)) sheet.needs.attributes.add(name.toLowerCase());
  sheet.needs.moves ||= declarations.some(({ name }) => name.startsWith("transition"));
  try {
    const selectors = parse(selector).flatMap((parts) => selectorOf(parts, sheet.needs) ?? []);
    const contained = (test: Test): Test =>
      containers
        ? (element, context) =>
            test(element, context) && containers.every((query) => context.isInContainer(element, query))
        : test;
    for (const compiled of selectors)
      sheet.rules.push({ ...compiled, test: contained(compiled.test), layer, media, declarations });
  } catch {
    // A browser, too, drops a rule whose selector it cannot read.
  }
}

function nested(selector: string, parent: string | undefined): string {
  if (!parent) return selector;
  const expand = (part: string): string =>
    (part.includes("&") ? part : `& ${part}`).replaceAll("&", () => `:is(${parent})`);
  return splitOutside(selector, ",").map(expand).join(",");
}

function declareLayer(sheet: Sheet, name: string, { layer }: Place): string {
  const full = layer ? `${layer}.${name}` : name;
  sheet.layers.push(full);
  return full;
}

function readAtRule(sheet: Sheet, head: string, body: string | undefined, place: Place): void {
  const [, name, prelude] = /^@([\w-]*)\s*(.*)$/s.exec(head)!;
  if (body === undefined) {
    if (name === "layer") for (const layer of splitOutside(prelude, ",")) declareLayer(sheet, layer, place);
  } else if (name === "media") read(sheet, body, { ...place, media: [...place.media, prelude] });
  else if (name.endsWith("keyframes")) sheet.needs.keyframes.set(prelude.trim(), keyframesOf(body));
  else if (name === "container") read(sheet, body, { ...place, containers: [...(place.containers ?? []), prelude] });
  else if (name === "layer")
    read(sheet, body, { ...place, layer: declareLayer(sheet, prelude || `#${++lastId}`, place) });
  else if (name === "scope") read(sheet, body, { ...place, selector: /^\((.*?)\)(\s+to\b|$)/s.exec(prelude)?.[1] });
  else if (
    name === "supports" &&
    conditionHolds(prelude, (test) => !/-(moz|ms|apple)-|-webkit-(touch|hyphens)/.test(test))
  ) {
    read(sheet, body, place);
  } else if (name === "property") {
    const initial = declarationsOf(body).find((declaration) => declaration.name === "initial-value");
    if (initial) addRules(sheet, { ...place, selector: ":where(:root)" }, [{ ...initial, name: prelude }]);
  }
}

function read(sheet: Sheet, text: string, place: Place): void {
  let declarations: Declaration[] = [];
  for (const { head, body } of itemsOf(text)) {
    if (body === undefined && head[0] !== "@") {
      const declaration = declarationOf(head);
      if (declaration && isModelled(declaration.name)) declarations.push(declaration);
      continue;
    }
    addRules(sheet, place, declarations);
    declarations = [];
    if (head[0] === "@") readAtRule(sheet, head, body, place);
    else read(sheet, body!, { ...place, selector: nested(head, place.selector) });
  }
  addRules(sheet, place, declarations);
}

/** Each row of a spec mounts the same sheet again, so a text is read once. */
export const sheetOf: (text: string) => Sheet = memoized(2000, (text) => {
  const sheet: Sheet = { id: ++lastId, rules: [], layers: [], needs: new Dependencies() };
  read(sheet, withoutComments(text), { layer: "", media: [] });
  return sheet;
});
