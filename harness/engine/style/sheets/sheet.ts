// A style sheet that can be edited, and that can import others.

import { parseImport } from "./preludes.js";
import { parseSheet, ruleOf, type Rule } from "./rules.js";
import { supportsCondition } from "./supports.js";

/** `@scope` without a start begins at the parent of the element that holds the sheet. */
const withOwner = (rule: Rule, owner: Element): Rule =>
  rule.children.length ? { ...rule, owner, children: rule.children.map((child) => withOwner(child, owner)) } : rule;

export class Sheet {
  /** What relative addresses in it start from. */
  readonly url: string;
  readonly parent: Sheet | undefined;
  /** What to call after each edit. */
  readonly listeners = new Set<() => void>();
  #rules: readonly Rule[] = [];
  #media = "";
  #isDisabled = false;
  readonly #imports = new Map<Rule, Sheet>();
  #inForce: readonly Rule[] | undefined;

  constructor(url: string, parent?: Sheet) {
    this.url = url;
    this.parent = parent;
  }

  get rules(): readonly Rule[] {
    return this.#rules;
  }

  set rules(rules: readonly Rule[]) {
    this.#rules = rules;
    this.#edited();
  }

  get media(): string {
    return this.#media;
  }

  set media(media: string) {
    this.#media = media;
    this.#edited();
  }

  get isDisabled(): boolean {
    return this.#isDisabled;
  }

  set isDisabled(isDisabled: boolean) {
    this.#isDisabled = isDisabled;
    this.#edited();
  }

  setText(text: string, owner?: Element): void {
    const rules = parseSheet(text);
    this.rules = owner && text.includes("@scope") ? rules.map((rule) => withOwner(rule, owner)) : rules;
  }

  /** The rules at the start that `@import` may be among. */
  get preamble(): readonly Rule[] {
    const end = this.#rules.findIndex(({ type }) => type !== "import" && type !== "layer-list");
    return end < 0 ? this.#rules : this.#rules.slice(0, end);
  }

  /** The sheet of an `@import` rule. It is empty until it has been loaded. */
  importedBy(rule: Rule): Sheet {
    let sheet = this.#imports.get(rule);
    if (!sheet) {
      const { href, media } = parseImport(rule.prelude)!;
      sheet = new Sheet(URL.canParse(href, this.url) ? new URL(href, this.url).href : "", this);
      sheet.#media = media;
      this.#imports.set(rule, sheet);
    }
    return sheet;
  }

  /** Its rules with those that it imports in their place, whatever its own media. */
  get inForce(): readonly Rule[] {
    if (this.#isDisabled) return [];
    if (!this.preamble.length) return this.#rules;
    return (this.#inForce ??= this.#rules.flatMap((rule) => (rule.type === "import" ? this.#expand(rule) : rule)));
  }

  #expand(rule: Rule): readonly Rule[] {
    const { layer, supports } = parseImport(rule.prelude)!;
    if (supports !== null && !supportsCondition(supports)) return [];
    const { inForce, media } = this.importedBy(rule);
    const layered = layer === null ? inForce : [ruleOf("layer", layer, "", inForce)];
    return media ? [ruleOf("media", media, "", layered)] : layered;
  }

  #edited(): void {
    this.#inForce = undefined;
    for (const listener of this.listeners) listener();
    if (this.parent) this.parent.#edited();
  }
}
