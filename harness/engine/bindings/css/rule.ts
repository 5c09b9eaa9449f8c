// CSSRule, and the rules that hold declarations or other rules.

import { SpecifiedStyle } from "../../style/properties/specified.js";
import { serializeMedia } from "../../style/sheets/media.js";
import {
  parseContainerQuery,
  parseLayerNames,
  parseName,
  parseOffsets,
  parsePageSelector,
} from "../../style/sheets/preludes.js";
import { isValidRule, parseKeyframes } from "../../style/sheets/rules.js";
import { containerTextOf, scopeEdgesOf, selectorTextOf, serializeRule } from "../../style/sheets/serialize.js";
import { serializeString } from "../../style/syntax/serialize.js";
import { INTERNAL, needs, rejectConstruction, type Internal } from "./interfaces.js";
import { CSSRuleList, MediaList, withIndexes } from "./lists.js";
import type { RuleHandle } from "./rule-tree.js";
import { CSSStyleDeclaration, PropertyDeclarations } from "./style-declaration.js";

export const HANDLE = Symbol("handle");
const PARTS = Symbol("parts");

const TYPES: Record<string, number> = {
  style: 1,
  charset: 2,
  import: 3,
  media: 4,
  "font-face": 5,
  page: 6,
  keyframes: 7,
  keyframe: 8,
  margin: 9,
  namespace: 10,
  "counter-style": 11,
  supports: 12,
  "font-feature-values": 14,
};

export class CSSRule {
  declare readonly [HANDLE]: RuleHandle;
  declare readonly [PARTS]: Record<string, unknown>;

  constructor(internal: Internal, handle: RuleHandle) {
    rejectConstruction(internal);
    Object.defineProperties(this, { [HANDLE]: { value: handle }, [PARTS]: { value: {} } });
  }

  get type(): number {
    return TYPES[this[HANDLE].rule.type] ?? 0;
  }

  get cssText(): string {
    return serializeRule(this[HANDLE].rule, this[HANDLE].place);
  }

  set cssText(_ignored: string) {}

  get parentRule(): object | null {
    return this[HANDLE].list?.parent?.object ?? null;
  }

  get parentStyleSheet(): object | null {
    return this[HANDLE].isInSheet ? this[HANDLE].home.object : null;
  }
}

for (const [type, value] of Object.entries(TYPES)) {
  const name = `${type.toUpperCase().replaceAll("-", "_")}_RULE`;
  for (const owner of [CSSRule, CSSRule.prototype]) Object.defineProperty(owner, name, { value, enumerable: true });
}

/** A member of a rule that is the same object each time. */
export const partOf = <Part>(rule: CSSRule, name: string, create: () => Part): Part =>
  (rule[PARTS][name] ??= create()) as Part;

const rulesOf = (rule: CSSRule): object =>
  partOf(rule, "rules", () => new CSSRuleList(INTERNAL, () => rule[HANDLE].children));

function styleOf(rule: CSSRule): CSSStyleDeclaration {
  const handle = rule[HANDLE];
  const read = (): SpecifiedStyle => SpecifiedStyle.of(handle.rule.block);
  const write = ({ block }: SpecifiedStyle): void => handle.update({ block });
  return partOf(rule, "style", () => new CSSStyleDeclaration(INTERNAL, new PropertyDeclarations(read, write), rule));
}

/** Gives a class of rules the member `style`. */
export function withStyle(Class: typeof CSSRule, of: (rule: CSSRule) => CSSStyleDeclaration = styleOf): void {
  Object.defineProperty(Class.prototype, "style", {
    get(this: CSSRule) {
      return of(this);
    },
    set(this: CSSRule, text: string) {
      of(this).cssText = text;
    },
    configurable: true,
  });
}

export class CSSGroupingRule extends CSSRule {
  get cssRules(): object {
    return rulesOf(this);
  }

  insertRule(text: string, index = 0): number {
    needs(1, arguments);
    const { children } = this[HANDLE];
    children.insert(children.parse(`${text}`, index >>> 0), index >>> 0);
    return index >>> 0;
  }

  deleteRule(index: number): void {
    needs(1, arguments);
    this[HANDLE].children.delete(index >>> 0);
  }
}

export class CSSStyleRule extends CSSGroupingRule {
  get selectorText(): string {
    return selectorTextOf(this[HANDLE].rule, this[HANDLE].place);
  }

  set selectorText(text: unknown) {
    const [handle, prelude] = [this[HANDLE], `${text}`];
    if (isValidRule({ ...handle.rule, prelude }, handle.place)) handle.update({ prelude });
  }
}

export class CSSNestedDeclarations extends CSSRule {}

export class CSSPageRule extends CSSGroupingRule {
  get selectorText(): string {
    return parsePageSelector(this[HANDLE].rule.prelude)!;
  }

  set selectorText(text: unknown) {
    const prelude = parsePageSelector(`${text}`.trim());
    if (prelude !== undefined) this[HANDLE].update({ prelude });
  }
}

export class CSSConditionRule extends CSSGroupingRule {
  get conditionText(): string {
    const { rule } = this[HANDLE];
    return rule.type === "media"
      ? serializeMedia(rule.prelude)
      : rule.type === "container"
        ? containerTextOf(rule)
        : rule.prelude;
  }
}

export class CSSMediaRule extends CSSConditionRule {
  get media(): MediaList {
    const handle = this[HANDLE];
    const holder = {
      get media() {
        return handle.rule.prelude;
      },
      set media(prelude) {
        handle.update({ prelude });
      },
    };
    return partOf(this, "media", () => new MediaList(INTERNAL, holder));
  }

  set media(text: unknown) {
    this.media.mediaText = text;
  }
}

export class CSSSupportsRule extends CSSConditionRule {}

export class CSSContainerRule extends CSSConditionRule {
  get containerName(): string {
    return parseContainerQuery(this[HANDLE].rule.prelude)!.name;
  }

  get containerQuery(): string {
    return parseContainerQuery(this[HANDLE].rule.prelude)!.condition?.text ?? "";
  }
}

export class CSSLayerBlockRule extends CSSGroupingRule {
  get name(): string {
    return parseLayerNames(this[HANDLE].rule.prelude)?.[0] ?? "";
  }
}

export class CSSScopeRule extends CSSGroupingRule {
  get start(): string | null {
    return scopeEdgesOf(this[HANDLE].rule).start;
  }

  get end(): string | null {
    return scopeEdgesOf(this[HANDLE].rule).end;
  }
}

export class CSSStartingStyleRule extends CSSGroupingRule {}

export class CSSKeyframeRule extends CSSRule {
  get keyText(): string {
    return this[HANDLE].rule.prelude;
  }

  set keyText(text: unknown) {
    const prelude = parseOffsets(`${text}`);
    if (!prelude) throw new DOMException(`The key '${text}' is invalid and cannot be parsed.`, "SyntaxError");
    this[HANDLE].update({ prelude });
  }
}

const indexOfFrame = ({ children }: RuleHandle, key: string): number =>
  children.rules.findLastIndex(({ prelude }) => prelude === parseOffsets(`${key}`));

export class CSSKeyframesRule extends CSSRule {
  constructor(internal: Internal, handle: RuleHandle) {
    super(internal, handle);
    return withIndexes(this, () => handle.children);
  }

  get name(): string {
    return parseName(this[HANDLE].rule.prelude)!;
  }

  set name(name: unknown) {
    this[HANDLE].update({ prelude: serializeString(`${name}`) });
  }

  get cssRules(): object {
    return rulesOf(this);
  }

  get length(): number {
    return this[HANDLE].children.length;
  }

  appendRule(text: string): void {
    needs(1, arguments);
    const [frame, excess] = parseKeyframes(`${text}`);
    if (frame && !excess) this[HANDLE].children.insert(frame, this.length);
  }

  deleteRule(key: string): void {
    needs(1, arguments);
    const index = indexOfFrame(this[HANDLE], key);
    if (index >= 0) this[HANDLE].children.delete(index);
  }

  findRule(key: string): object | null {
    needs(1, arguments);
    const index = indexOfFrame(this[HANDLE], key);
    return index < 0 ? null : this[HANDLE].children.at(index)!;
  }
}

for (const Class of [CSSStyleRule, CSSNestedDeclarations, CSSPageRule, CSSKeyframeRule]) withStyle(Class);
