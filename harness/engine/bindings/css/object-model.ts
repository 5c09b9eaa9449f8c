// Puts our CSSOM on the bundled happy-dom, whose own is left out of the build.

import { SHEET_STEPS } from "../../adapters/bundled.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { BUNDLED, provide, replace, type Repair } from "../../adapters/patch.js";
import { inlineBlockOf, setInlineBlock } from "../../style/properties/inline.js";
import { SpecifiedStyle } from "../../style/properties/specified.js";
import {
  enabledLinks,
  isSheetOwner,
  ownedSheets,
  ownersIn,
  sheetOwnedBy,
  type TreeRoot,
} from "../../style/sheets/owners.js";
import { oncePerObject } from "../../style/syntax/memo.js";
import { untilTreeChanges } from "../../tree/mutations.js";
import { ADOPTED_SHEETS } from "./adopted-sheets.js";
import { typedDeclarationsOf } from "./computed-style.js";
import { cssNamespaceOf } from "./css-namespace.js";
import * as definitions from "./definition-rules.js";
import { asAnInterface, INTERNAL } from "./interfaces.js";
import { CSSRuleList, MediaList, StyleSheetList } from "./lists.js";
import * as rules from "./rule.js";
import { updateLink, updateStyle } from "./sheet-loading.js";
import { CSSStyleDeclaration, PropertyDeclarations } from "./style-declaration.js";
import { CSSStyleSheet, StyleSheet, styleSheetOf } from "./style-sheet.js";
import * as typed from "./typed-values.js";

const INTERFACES = Object.entries({
  ...rules,
  ...definitions,
  ...typed,
  CSSRuleList,
  CSSStyleDeclaration,
  CSSStyleSheet,
  MediaList,
  StyleSheet,
  StyleSheetList,
}).filter(([name]) => /^(CSS|Media|Style)/.test(name)) as [string, { prototype: object }][];

function inlineDeclarationsOf(element: Element): PropertyDeclarations {
  const read = (): SpecifiedStyle => SpecifiedStyle.of(inlineBlockOf(element));
  return new PropertyDeclarations(read, ({ block, text }) => setInlineBlock(element, block, text));
}

const inlineStyleOf = oncePerObject(
  (element: Element) => new CSSStyleDeclaration(INTERNAL, inlineDeclarationsOf(element)),
);

const inlineMapOf = oncePerObject(
  (element: Element) => new typed.StylePropertyMap(INTERNAL, inlineDeclarationsOf(element)),
);

const INLINE_STYLE: ThisType<Element> & object = {
  get style(): CSSStyleDeclaration {
    return inlineStyleOf(this);
  },
  set style(text: unknown) {
    inlineStyleOf(this).cssText = text;
  },
  get attributeStyleMap(): object {
    return inlineMapOf(this);
  },
};

const COMPUTED_MAP: ThisType<Element> & object = {
  computedStyleMap(): object {
    return new typed.StylePropertyMapReadOnly(INTERNAL, typedDeclarationsOf(this));
  },
};

function sheetObjectOf(owner: Element): CSSStyleSheet | null {
  const sheet = sheetOwnedBy(owner);
  return sheet ? styleSheetOf(sheet, owner) : null;
}

const STYLE_ELEMENT: ThisType<Element> & object = {
  get sheet(): CSSStyleSheet | null {
    return sheetObjectOf(this);
  },
  get disabled(): boolean {
    return ownedSheets.get(this)?.isDisabled ?? false;
  },
  set disabled(isDisabled: unknown) {
    const sheet = sheetOwnedBy(this);
    if (sheet) sheet.isDisabled = Boolean(isDisabled);
  },
  [SHEET_STEPS](): void {
    updateStyle(this);
  },
};

const LINK_ELEMENT: ThisType<Element> & object = {
  get sheet(): CSSStyleSheet | null {
    return sheetObjectOf(this);
  },
  get disabled(): boolean {
    return this.hasAttribute("disabled");
  },
  set disabled(isDisabled: unknown) {
    this.toggleAttribute("disabled", Boolean(isDisabled));
  },
  [SHEET_STEPS](): void {
    updateLink(this);
  },
};

function followAttribute(owner: Node, { attributeName: name }: MutationRecord): void {
  if (!name || !isSheetOwner(owner)) return;
  const sheet = ownedSheets.get(owner);
  if (name === "media" && sheet) sheet.media = owner.getAttribute(name) ?? "";
  if (name === "disabled" && !owner.hasAttribute(name)) enabledLinks.add(owner);
  if (owner.localName === "link") updateLink(owner);
  else if (name === "type") updateStyle(owner);
}

const ownersOf = untilTreeChanges((root: TreeRoot) => ownersIn(root));

const sheetListOf = oncePerObject(
  (root: TreeRoot) => new StyleSheetList(INTERNAL, () => ownersOf(root).flatMap((owner) => sheetObjectOf(owner) ?? [])),
);

const STYLE_SHEETS: ThisType<TreeRoot> & object = {
  get styleSheets(): object {
    return sheetListOf(this);
  },
};

export const objectModelBindings: Repair = {
  for: BUNDLED,
  prototypes(window, { hooks }) {
    for (const [name, Class] of INTERFACES) asAnInterface(Class, name);
    for (const Class of [window.HTMLElement, window.SVGElement, window.MathMLElement])
      if (Class) replace(Class.prototype, INLINE_STYLE);
    for (const Class of [window.HTMLStyleElement, window.SVGStyleElement]) replace(Class.prototype, STYLE_ELEMENT);
    replace(window.Element.prototype, COMPUTED_MAP);
    replace(window.HTMLLinkElement.prototype, LINK_ELEMENT);
    for (const Class of [window.Document, window.ShadowRoot]) {
      replace(Class.prototype, STYLE_SHEETS);
      replace(Class.prototype, ADOPTED_SHEETS);
    }
    hooks.afterMutation!(followAttribute);
  },
  window(window: PageWindow) {
    for (const [name, Class] of INTERFACES) provide(window, name, Class);
    provide(window, "CSS", cssNamespaceOf(window.document));
  },
};
