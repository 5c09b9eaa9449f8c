// happy-dom gives each window its own subclass of some classes, and then makes objects of the shared ones. So
// `document.body instanceof EventTarget` and `shadowRoot instanceof DocumentFragment` are false.

import { propertiesOf } from "../../adapters/emulator.js";
import { STOCK_HAPPY_DOM, type Repair } from "../../adapters/patch.js";

const SUBCLASSED = ["EventTarget", "Document", "DocumentFragment", "Text", "Comment"];

const { isPrototypeOf } = Object.prototype;

export const classIdentityRepairs: Repair = {
  for: STOCK_HAPPY_DOM,
  window(window) {
    for (const Own of SUBCLASSED.map((name) => propertiesOf<Function>(window)[name]!)) {
      const shared: object = Object.getPrototypeOf(Own.prototype);
      Object.defineProperty(Own, Symbol.hasInstance, {
        // A page's own subclass inherits this, and must keep the usual test.
        value(this: Function, object: object) {
          return isPrototypeOf.call(this === Own ? shared : this.prototype, object);
        },
        configurable: true,
      });
    }
  },
};
