// What our CSSOM needs from inside the bundle. The CSSOM itself is put on from outside, by bindings/css.
import ResourceFetch from "happy-dom/lib/fetch/ResourceFetch.js";
import { FETCH_SHEET, SHEET_STEPS } from "../bundled.js";
import * as $ from "./symbols.js";

interface Owner {
  [$.window]: ConstructorParameters<typeof ResourceFetch>[0];
  [SHEET_STEPS]?(): void;
}

function runSteps(this: Owner): void {
  this[SHEET_STEPS]?.();
}

/** For `<style>` and `<link>`. */
export const sheetOwnerSupport = {
  [$.connectedToDocument]: runSteps,
  [$.disconnectedFromDocument]: runSteps,
  /** The window's `load` waits for it. */
  async [FETCH_SHEET](this: Owner, url: string): Promise<string> {
    const window = this[$.window];
    const task = window[$.readyStateManager].startTask();
    try {
      return (await new ResourceFetch(window).fetch(url, "style")).content;
    } finally {
      window[$.readyStateManager].endTask(task);
    }
  },
};

/** Takes the place of happy-dom's own classes for CSS, which a window has until ours are put on. */
export class Absent {}

const NAMES =
  `getComputedStyle CSS StyleSheet StyleSheetList CSSRuleList CSSNestedDeclarations CSSPageRule CSSImportRule
  CSSNamespaceRule CSSLayerBlockRule CSSLayerStatementRule CSSStartingStyleRule CSSPropertyRule CSSCounterStyleRule
  CSSFontFeatureValuesRule CSSFontPaletteValuesRule CSSPositionTryRule CSSViewTransitionRule`.split(/\s+/);

/** The build lists the names on the bundle's window, and a spec that reads one of those opens its page. */
export const namesToCome = Object.fromEntries(NAMES.map((name) => [name, Absent]));
