// The rules that import or define something, and style no element themselves.

import { blockOf, declarationsIn } from "../../style/properties/declarations.js";
import { parseImport, parseLayerNames, parseName, parseNamespace } from "../../style/sheets/preludes.js";
import { descriptorsOf } from "../../style/sheets/rules.js";
import { descriptorTextOf, serializeDescriptor, serializeRule } from "../../style/sheets/serialize.js";
import { serializeString } from "../../style/syntax/serialize.js";
import { INTERNAL } from "./interfaces.js";
import type { MediaList } from "./lists.js";
import type { RuleHandle } from "./rule-tree.js";
import { CSSRule, HANDLE, partOf, withStyle } from "./rule.js";
import { CSSStyleDeclaration, type Declarations } from "./style-declaration.js";

class Descriptors implements Declarations {
  constructor(readonly handle: RuleHandle) {}

  names(): string[] {
    return [...descriptorsOf(this.handle.rule).keys()];
  }

  text(): string {
    return descriptorTextOf(this.handle.rule);
  }

  get(name: string): string {
    const value = descriptorsOf(this.handle.rule).get(name.toLowerCase());
    return value === undefined ? "" : serializeDescriptor(name.toLowerCase(), value);
  }

  isImportant(): boolean {
    return false;
  }

  set(name: string, value: string): void {
    const descriptors = descriptorsOf(this.handle.rule);
    if (!value) descriptors.delete(name.toLowerCase());
    else if (declarationsIn(`${name}:${value}`).length === 1) descriptors.set(name.toLowerCase(), value);
    this.replace([...descriptors].map((descriptor) => descriptor.join(":")).join(";"));
  }

  replace(text: string): void {
    this.handle.update({ block: blockOf(text) });
  }
}

/** Gives a class a member for each descriptor, under its name in camel case. */
function withDescriptors(Class: typeof CSSRule, names: string): void {
  for (const name of names.split(" ")) {
    const member = name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    Object.defineProperty(Class.prototype, member, {
      get(this: CSSRule) {
        return new Descriptors(this[HANDLE]).get(name);
      },
      set(this: CSSRule, value: unknown) {
        if (`${value}`) new Descriptors(this[HANDLE]).set(name, `${value}`);
      },
      configurable: true,
    });
  }
}

export class CSSImportRule extends CSSRule {
  get href(): string {
    return parseImport(this[HANDLE].rule.prelude)!.href;
  }

  get layerName(): string | null {
    return parseImport(this[HANDLE].rule.prelude)!.layer;
  }

  get supportsText(): string | null {
    return parseImport(this[HANDLE].rule.prelude)!.supports;
  }

  get styleSheet(): { media: MediaList } {
    return partOf(this, "sheet", () => this[HANDLE].home.importedBy(this[HANDLE]) as { media: MediaList });
  }

  get media(): MediaList {
    return this.styleSheet.media;
  }

  set media(text: unknown) {
    this.media.mediaText = text;
  }

  override get cssText(): string {
    const { href, layerName, supportsText, media } = this;
    const conditions = `${layerName === null ? "" : `layer(${layerName})`} ${supportsText ? `supports(${supportsText})` : ""}`;
    return serializeRule({ ...this[HANDLE].rule, prelude: `${serializeString(href)} ${conditions} ${media}` }, "sheet");
  }

  override set cssText(_ignored: string) {}
}

export class CSSNamespaceRule extends CSSRule {
  get namespaceURI(): string {
    return parseNamespace(this[HANDLE].rule.prelude)!.uri;
  }

  get prefix(): string {
    return parseNamespace(this[HANDLE].rule.prelude)!.prefix;
  }
}

export class CSSLayerStatementRule extends CSSRule {
  get nameList(): readonly string[] {
    return Object.freeze(parseLayerNames(this[HANDLE].rule.prelude)!);
  }
}

export class CSSFontFaceRule extends CSSRule {}

export class CSSPropertyRule extends CSSRule {
  get name(): string {
    return this[HANDLE].rule.prelude;
  }

  get syntax(): string {
    return descriptorsOf(this[HANDLE].rule).get("syntax")!.slice(1, -1);
  }

  get inherits(): boolean {
    return descriptorsOf(this[HANDLE].rule).get("inherits")!.toLowerCase() === "true";
  }

  get initialValue(): string | null {
    return descriptorsOf(this[HANDLE].rule).get("initial-value") ?? null;
  }
}

export class CSSCounterStyleRule extends CSSRule {
  get name(): string {
    return parseName(this[HANDLE].rule.prelude)!;
  }
}

export class CSSFontFeatureValuesRule extends CSSRule {
  get fontFamily(): string {
    return serializeDescriptor("font-family", this[HANDLE].rule.prelude);
  }
}

export class CSSFontPaletteValuesRule extends CSSRule {
  get name(): string {
    return this[HANDLE].rule.prelude;
  }
}

export class CSSPositionTryRule extends CSSRule {
  get name(): string {
    return this[HANDLE].rule.prelude;
  }
}

export class CSSViewTransitionRule extends CSSRule {}

withStyle(CSSFontFaceRule, (rule) =>
  partOf(rule, "style", () => new CSSStyleDeclaration(INTERNAL, new Descriptors(rule[HANDLE]), rule)),
);
withStyle(CSSPositionTryRule);
withDescriptors(
  CSSCounterStyleRule,
  "system symbols additive-symbols negative prefix suffix range pad speak-as fallback",
);
withDescriptors(CSSFontPaletteValuesRule, "font-family base-palette override-colors");
withDescriptors(CSSViewTransitionRule, "navigation");
