// Parsed rules are immutable and shared. These are the places that they have in one sheet, where CSSOM edits them.

import {
  isInOrder,
  isValidRule,
  namespacesOf,
  parseRule,
  placeInside,
  type Place,
  type Rule,
} from "../../style/sheets/rules.js";
import type { Sheet } from "../../style/sheets/sheet.js";
import type { Items } from "./lists.js";

/** A sheet, as the rules in it see it. */
export interface SheetHandle {
  readonly sheet: Sheet;
  /** Its CSSStyleSheet. */
  readonly object: object;
  /** Makes the CSSRule of a rule. */
  wrap(rule: RuleHandle): object;
  /** The CSSStyleSheet of an `@import` rule. */
  importedBy(rule: RuleHandle): object;
}

export class RuleHandle {
  rule: Rule;
  /** Undefined once the rule has been deleted. */
  list: RuleList | undefined;
  readonly place: Place;
  readonly object: object;
  /** The sheet that it is in, or was. */
  readonly home: SheetHandle;
  #children: RuleList | undefined;

  constructor(rule: Rule, list: RuleList) {
    this.rule = rule;
    this.list = list;
    this.place = list.place;
    this.home = list.home;
    this.object = list.home.wrap(this);
  }

  get isInSheet(): boolean {
    return this.list !== undefined && (this.list.parent?.isInSheet ?? true);
  }

  get children(): RuleList {
    return (this.#children ??= new RuleList(this.home, this));
  }

  update(changes: Partial<Rule>): void {
    this.rule = { ...this.rule, ...changes };
    this.list?.replace(this);
  }
}

const fail = (name: string, message: string): never => {
  throw new DOMException(message, name);
};

/** The valid rules of a sheet, or of a rule that holds others. */
export class RuleList implements Items<object> {
  readonly home: SheetHandle;
  readonly parent: RuleHandle | undefined;
  readonly place: Place;
  #rules: Rule[] = [];
  /** Made as they are asked for. */
  #handles: (RuleHandle | undefined)[] = [];

  constructor(home: SheetHandle, parent?: RuleHandle) {
    this.home = home;
    this.parent = parent;
    this.place = parent ? placeInside(parent.rule.type, parent.place) : "sheet";
    this.reset(parent?.rule.children ?? home.sheet.rules);
  }

  get rules(): readonly Rule[] {
    return this.#rules;
  }

  get length(): number {
    return this.#rules.length;
  }

  at(index: number): object | undefined {
    return index < this.#rules.length
      ? (this.#handles[index] ??= new RuleHandle(this.#rules[index], this)).object
      : undefined;
  }

  /** Follows a holder whose rules were all replaced. */
  reset(rules: readonly Rule[]): void {
    for (const handle of this.#handles) if (handle) handle.list = undefined;
    this.#rules = rules.filter((rule) => isValidRule(rule, this.place));
    this.#handles = this.#rules.map(() => undefined);
  }

  /** Throws unless the text is a rule that may stand at the index. */
  parse(text: string, index: number): Rule {
    const rules = this.#rules;
    if (index > rules.length)
      fail("IndexSizeError", `The index provided (${index}) is larger than the maximum index (${rules.length}).`);
    const namespaces = namespacesOf(this.home.sheet.rules);
    const rule = parseRule(text, this.place, namespaces);
    if (!rule && !parseRule(text, "sheet", namespaces)) fail("SyntaxError", `Failed to parse the rule '${text}'.`);
    const next = rules[index];
    const isPreamble = rule?.type === "import" || rule?.type === "namespace";
    const fits = rule && (!isPreamble || isInOrder(rules.slice(0, index), rule)) && (!next || isInOrder([rule], next));
    if (!fits) return fail("HierarchyRequestError", "Failed to insert the rule.");
    if (rule.type === "namespace") this.#checkNamespacesMayChange();
    return rule;
  }

  insert(rule: Rule, index: number): void {
    this.#rules.splice(index, 0, rule);
    this.#handles.splice(index, 0, undefined);
    this.#store();
  }

  delete(index: number): void {
    const last = this.#rules.length - 1;
    if (index > last)
      fail("IndexSizeError", `The index provided (${index}) is larger than the maximum index (${last}).`);
    if (this.#rules[index].type === "namespace") this.#checkNamespacesMayChange();
    this.#rules.splice(index, 1);
    const [handle] = this.#handles.splice(index, 1);
    if (handle) handle.list = undefined;
    this.#store();
  }

  replace(handle: RuleHandle): void {
    this.#rules[this.#handles.indexOf(handle)] = handle.rule;
    this.#store();
  }

  #checkNamespacesMayChange(): void {
    if (this.#rules.some(({ type }) => !/^(import|namespace|layer-list)$/.test(type)))
      fail("InvalidStateError", "A namespace cannot be added or removed once the sheet has other rules.");
  }

  #store(): void {
    if (this.parent) this.parent.update({ children: [...this.#rules] });
    else this.home.sheet.rules = this.#rules;
  }
}
