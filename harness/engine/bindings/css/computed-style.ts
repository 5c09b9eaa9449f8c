// `getComputedStyle`: the cascade's values, written as Chromium writes them.

import type { PageWindow } from "../../adapters/emulator.js";
import { HAPPY_DOM, provide, type Repair } from "../../adapters/patch.js";
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { warnIfAnimated } from "../../state/scripted-animations.js";
import { computedStyle, NOT_ON_PAGE, stylesOf, type ComputedStyle } from "../../style/index.js";
import { isLogical } from "../../style/properties/logical.js";
import { computedShorthand } from "../../style/properties/shorthands.js";
import {
  isCustomProperty,
  longhandNames,
  longhandOf,
  longhandsOf,
  propertyNamed,
} from "../../style/properties/table.js";
import { parseSelectors } from "../../style/selectors/parse.js";
import { serializeSelectors } from "../../style/selectors/syntax.js";
import { oncePerObject } from "../../style/syntax/memo.js";
import { wordsOf } from "../../style/syntax/scan.js";
import { serializeNumber, serializeString } from "../../style/syntax/serialize.js";
import { tokensOf } from "../../style/syntax/tokens.js";
import { isElement, windowOf } from "../../tree/nodes.js";
import { pageState } from "../../tree/page-state.js";
import { INTERNAL } from "./interfaces.js";
import { CSSStyleDeclaration, type Declarations } from "./style-declaration.js";

/** What layout adds to a computed style. */
export interface UsedValues {
  /** A browser starts transitions whenever a script makes it work out a style. */
  beforeReading(): void;
  /** Undefined if the computed value stands. */
  of(element: Element, pseudo: string, longhand: string, style: ComputedStyle): string | undefined;
}

const REWRITTEN = /url\("(?:\\.|[^"\\])*"\)|"(?:\\.|[^"\\])*"|(?<![\w.#-])(?:currentcolor|-?\d[\d.]{6,}|-?0\.0000\d+)/g;

/** Numbers lose their extra digits, addresses become absolute, and `currentcolor` a colour. */
function shown(value: string, element: Element, style: ComputedStyle): string {
  return value.replace(REWRITTEN, (found) => {
    if (found === "currentcolor") return style.get("color");
    if (found[0] !== "u")
      return found[0] === '"' || (!found.includes(".") && !value.includes(`${found}px`))
        ? found
        : serializeNumber(Number(found));
    const address = tokensOf(found)[0].children[0].value;
    const isKept = /^(#|$)/.test(address) || !URL.canParse(address, element.baseURI);
    return isKept ? found : `url(${serializeString(new URL(address, element.baseURI).href)})`;
  });
}

function contentOf(value: string, element: Element, pseudo: string): string {
  if (value === "normal" && /^(before|after)$/.test(pseudo)) return "none";
  if (!value.includes("attr(")) return value;
  const filled = (word: string): string =>
    word.startsWith("attr(") ? serializeString(element.getAttribute(word.slice(5, -1)) ?? "") : word;
  return wordsOf(value)
    .map(filled)
    .reduce((text, word) =>
      text.endsWith('"') && word[0] === '"' ? text.slice(0, -1) + word.slice(1) : `${text} ${word}`,
    );
}

class ComputedDeclarations implements Declarations {
  constructor(
    readonly element: Element,
    /** Undefined for one that does not exist. */
    readonly pseudo: string | undefined,
    readonly used: UsedValues | undefined,
  ) {}

  get #style(): ComputedStyle {
    if (this.pseudo === undefined || !this.element.ownerDocument.defaultView) return NOT_ON_PAGE;
    this.used?.beforeReading();
    return computedStyle(this.element, this.pseudo);
  }

  names(): readonly string[] {
    const style = this.#style;
    return style === NOT_ON_PAGE ? [] : namesIn(style);
  }

  text(): string {
    return "";
  }

  get(written: string): string {
    const [name, style] = [propertyNamed(written), this.#style];
    if (!name || style === NOT_ON_PAGE) return "";
    if (isCustomProperty(name)) return style.get(name);
    const value = longhandsOf(name)
      ? computedShorthand(name, (each) => this.#resolve(each, style))
      : this.#resolve(name, style);
    return shown(value, this.element, style);
  }

  #resolve(longhand: string, style: ComputedStyle): string {
    const name = isLogical(longhand) ? style.counterpartOf(longhand)! : longhand;
    const value = style.get(name);
    if (
      style.declares("animation-name") &&
      stylesOf(this.element.ownerDocument).isMidAnimation(this.element, style, name)
    )
      warnUnmodelled("the course of a paused or endless animation", "getComputedStyle() gives the values without it");
    warnIfAnimated(this.element, name);
    if (name === "content") return contentOf(value, this.element, this.pseudo!);
    if (name === "line-height" && !Number.isNaN(Number(value))) return `${Number(value) * style.fontSize}px`;
    if (name.startsWith("min-") && value === "auto")
      return style.isItem && style.rendered && !/absolute|fixed/.test(style.get("position")) ? value : "0px";
    return this.used?.of(this.element, this.pseudo!, name, style) ?? value;
  }

  isImportant(): boolean {
    return false;
  }

  set(name: string): never {
    throw new (windowOf(this.element).DOMException)(
      `These styles are computed, and therefore the '${name}' property is read-only.`,
      "NoModificationAllowedError",
    );
  }

  replace(): never {
    throw new (windowOf(this.element).DOMException)(
      "These styles are computed, and therefore read-only.",
      "NoModificationAllowedError",
    );
  }
}

let listed: string[] | undefined;

/** In alphabetical order, those with a vendor's prefix last. */
const listedNames = (): string[] =>
  (listed ??= longhandNames()
    .filter((name) => longhandOf(name)!.isListed)
    .sort((a, b) => Number(a[0] === "-") - Number(b[0] === "-")));

const namesIn = oncePerObject((style: ComputedStyle) => [...listedNames(), ...style.variableNames()]);

/** Empty for the element itself, and undefined for a pseudo-element that is unknown or is a real element. */
function pseudoNamed(text: string): string | undefined {
  if (!text.startsWith(":")) return /^(before|after|first-line|first-letter)$/i.test(text) ? text.toLowerCase() : "";
  const list = parseSelectors(text);
  return /^::(?!part|slotted)([\w-]+(?:\(.*\))?)$/.exec(list ? serializeSelectors(list) : "")?.[1];
}

/** What `computedStyleMap()` shows: computed values, which take no layout. */
export const typedDeclarationsOf = (element: Element): Declarations => new ComputedDeclarations(element, "", undefined);

const slotOf = pageState((): { used?: UsedValues; isInstalled?: boolean } => ({}));

/** Without `used`, and until some are given, values that take a layout stay as they were computed. */
export function installComputedStyle(window: PageWindow, used?: UsedValues): void {
  const slot = slotOf(window.document);
  slot.used ??= used;
  if (slot.isInstalled) return;
  slot.isInstalled = true;
  provide(window, "getComputedStyle", function getComputedStyle(element: Element, pseudo: string | null = null) {
    if (!isElement(element))
      throw new TypeError("Failed to execute 'getComputedStyle' on 'Window': parameter 1 is not of type 'Element'.");
    const declarations = new ComputedDeclarations(element, pseudo ? pseudoNamed(`${pseudo}`) : "", slot.used);
    return new CSSStyleDeclaration(INTERNAL, declarations);
  });
}

/** happy-dom's own would not know what is hovered or focused. */
export const computedStyleRepairs: Repair = { for: HAPPY_DOM, window: (window) => installComputedStyle(window) };
