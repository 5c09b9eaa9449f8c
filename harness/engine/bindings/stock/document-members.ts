// Members of a document, and classes, that applications use without asking and that happy-dom lacks.

import { propertiesOf, type PageWindow } from "../../adapters/emulator.js";
import { provide, STOCK_HAPPY_DOM, supply, type Repair } from "../../adapters/patch.js";

/** No font is ever fetched, so none is ever waited for. */
function fontsOf(window: PageWindow): object {
  const fonts = Object.assign(new window.EventTarget(), { status: "loaded", check: () => true, load: async () => [] });
  return Object.assign(fonts, { ready: Promise.resolve(fonts), forEach() {}, *[Symbol.iterator]() {} });
}

export const documentMemberRepairs: Repair = {
  for: STOCK_HAPPY_DOM,
  window(window) {
    const { document } = window;
    const { classList, dataset } = document.createElement("div");
    for (const [name, sample] of Object.entries({ DOMStringMap: dataset, DOMTokenList: classList })) {
      if (!propertiesOf(window)[name]) provide(window, name, Object.getPrototypeOf(sample).constructor);
    }
    supply(document, {
      compatMode: "CSS1Compat",
      fonts: fontsOf(window),
      get dir() {
        return document.documentElement.dir;
      },
      set dir(value: string) {
        document.documentElement.dir = value;
      },
    });
  },
};
