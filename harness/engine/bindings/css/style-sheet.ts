// StyleSheet and CSSStyleSheet.

import { ownedSheets } from "../../style/sheets/owners.js";
import { parseSheet } from "../../style/sheets/rules.js";
import { Sheet } from "../../style/sheets/sheet.js";
import { isShadowRoot, rootOf } from "../../tree/nodes.js";
import * as definitions from "./definition-rules.js";
import { INTERNAL, needs, rejectConstruction, type Internal } from "./interfaces.js";
import { CSSRuleList, MediaList } from "./lists.js";
import { RuleList, type RuleHandle, type SheetHandle } from "./rule-tree.js";
import * as rules from "./rule.js";
import { loadImports } from "./sheet-loading.js";

const RULE_CLASSES: Record<string, typeof rules.CSSRule | undefined> = {
  style: rules.CSSStyleRule,
  declarations: rules.CSSNestedDeclarations,
  media: rules.CSSMediaRule,
  supports: rules.CSSSupportsRule,
  container: rules.CSSContainerRule,
  layer: rules.CSSLayerBlockRule,
  scope: rules.CSSScopeRule,
  "starting-style": rules.CSSStartingStyleRule,
  page: rules.CSSPageRule,
  keyframes: rules.CSSKeyframesRule,
  keyframe: rules.CSSKeyframeRule,
  import: definitions.CSSImportRule,
  namespace: definitions.CSSNamespaceRule,
  "layer-list": definitions.CSSLayerStatementRule,
  "font-face": definitions.CSSFontFaceRule,
  property: definitions.CSSPropertyRule,
  "counter-style": definitions.CSSCounterStyleRule,
  "font-feature-values": definitions.CSSFontFeatureValuesRule,
  "font-palette-values": definitions.CSSFontPaletteValuesRule,
  "position-try": definitions.CSSPositionTryRule,
  "view-transition": definitions.CSSViewTransitionRule,
};

/** Where a sheet comes from. One that a script has constructed has neither. */
interface Origin {
  /** The element that holds it, or the sheet that imports it. */
  owner?: Element;
  importRule?: RuleHandle;
}

class Handle implements SheetHandle {
  #list: RuleList | undefined;
  #listed: unknown;
  readonly media: MediaList;
  readonly cssRules: object = new CSSRuleList(INTERNAL, () => this.list);

  constructor(
    readonly sheet: Sheet,
    readonly object: object,
    readonly origin: Origin,
  ) {
    this.media = new MediaList(INTERNAL, sheet);
  }

  /** It starts again when the sheet's rules have been replaced as a whole, as when they have loaded. */
  get list(): RuleList {
    const { rules: current } = this.sheet;
    if (!this.#list) this.#list = new RuleList(this);
    else if (current !== this.#listed && current !== this.#list.rules) this.#list.reset(current);
    this.#listed = current;
    return this.#list;
  }

  wrap(rule: RuleHandle): object {
    return new (RULE_CLASSES[rule.rule.type] ?? rules.CSSRule)(INTERNAL, rule);
  }

  importedBy(importRule: RuleHandle): object {
    return new CSSStyleSheet(INTERNAL, this.sheet.importedBy(importRule.rule), { ...this.origin, importRule });
  }
}

const handles = new WeakMap<object, Handle>();

function handleOf(object: object): Handle {
  const handle = handles.get(object);
  if (!handle) throw new TypeError("Illegal invocation");
  return handle;
}

export class StyleSheet {
  constructor(internal: Internal) {
    rejectConstruction(internal);
  }

  get type(): string {
    return handleOf(this) && "text/css";
  }

  get href(): string | null {
    const { sheet, origin } = handleOf(this);
    return origin.importRule || origin.owner?.localName === "link" ? sheet.url : null;
  }

  get ownerNode(): Element | null {
    const { sheet, origin } = handleOf(this);
    return origin.owner && ownedSheets.get(origin.owner) === sheet ? origin.owner : null;
  }

  get parentStyleSheet(): object | null {
    const { importRule } = handleOf(this).origin;
    return importRule?.list ? importRule.home.object : null;
  }

  get title(): string | null {
    const owner = this.ownerNode;
    return (owner && !isShadowRoot(rootOf(owner)) && owner.getAttribute("title")) || null;
  }

  get media(): MediaList {
    return handleOf(this).media;
  }

  set media(text: unknown) {
    this.media.mediaText = text;
  }

  get disabled(): boolean {
    return handleOf(this).sheet.isDisabled;
  }

  set disabled(isDisabled: unknown) {
    handleOf(this).sheet.isDisabled = Boolean(isDisabled);
  }
}

interface Options {
  baseURL?: string;
  media?: unknown;
  disabled?: boolean;
}

function constructedSheet({ baseURL, media = "", disabled }: Options): Sheet {
  const base = globalThis.document.baseURI;
  if (baseURL && !URL.canParse(baseURL, base))
    throw new DOMException("The 'baseURL' provided in CSSStyleSheetInit is invalid.", "NotAllowedError");
  return Object.assign(new Sheet(baseURL ? new URL(baseURL, base).href : base), {
    media: `${media}`,
    isDisabled: Boolean(disabled),
  });
}

/** Undefined for anything but a sheet that a script has constructed. */
export function constructedSheetOf(object: object): Sheet | undefined {
  const handle = handles.get(object);
  return handle?.origin.owner ? undefined : handle?.sheet;
}

function replaceRules(object: object, method: string, text: unknown): void {
  const sheet = constructedSheetOf(object);
  if (!sheet) throw new DOMException(`Can't call ${method} on non-constructed CSSStyleSheets.`, "NotAllowedError");
  sheet.rules = parseSheet(`${text}`).filter(({ type }) => type !== "import");
}

export class CSSStyleSheet extends StyleSheet {
  constructor(options: Options | Internal | null = null, sheet?: Sheet, origin?: Origin) {
    super(INTERNAL);
    handles.set(
      this,
      options === INTERNAL ? new Handle(sheet!, this, origin!) : new Handle(constructedSheet(options ?? {}), this, {}),
    );
  }

  get ownerRule(): object | null {
    const { importRule } = handleOf(this).origin;
    return importRule?.list ? importRule.object : null;
  }

  get cssRules(): object {
    return handleOf(this).cssRules;
  }

  get rules(): object {
    return handleOf(this).cssRules;
  }

  insertRule(text: string, index = 0): number {
    needs(1, arguments);
    const { list, sheet, origin } = handleOf(this);
    if (!origin.owner && /^\s*@import/i.test(text))
      throw new DOMException("Can't insert @import rules into a constructed stylesheet.", "SyntaxError");
    const rule = list.parse(`${text}`, index >>> 0);
    list.insert(rule, index >>> 0);
    if (rule.type === "import") void loadImports(origin.owner!, sheet, [rule]);
    return index >>> 0;
  }

  deleteRule(index: number): void {
    needs(1, arguments);
    handleOf(this).list.delete(index >>> 0);
  }

  addRule(selector = "undefined", declarations = "undefined", index = handleOf(this).list.length): number {
    this.insertRule(`${selector} { ${declarations} }`, index);
    return -1;
  }

  removeRule(index = 0): void {
    this.deleteRule(index);
  }

  replaceSync(text: string): void {
    needs(1, arguments);
    replaceRules(this, "replaceSync", text);
  }

  async replace(text: string): Promise<this> {
    needs(1, arguments);
    replaceRules(this, "replace", text);
    return this;
  }
}

const objects = new WeakMap<Sheet, CSSStyleSheet>();

/** The one CSSStyleSheet of an element's sheet. */
export const styleSheetOf = (sheet: Sheet, owner: Element): CSSStyleSheet =>
  objects.get(sheet) ?? objects.set(sheet, new CSSStyleSheet(INTERNAL, sheet, { owner })).get(sheet)!;
