import { ownDomOf } from "./bundled.js";
import { BundledDom } from "./bundled-dom.js";
import { propertiesOf, type Emulator, type PageWindow } from "./emulator.js";
import { symbolsOf } from "./internals.js";
import { HappyDom } from "./happy-dom.js";
import { Jsdom } from "./jsdom.js";

const emulators = new WeakMap<object, Emulator | null>();

function happyDomFor(window: PageWindow): HappyDom {
  const ownDom = ownDomOf(window);
  return ownDom ? new BundledDom(window, ownDom) : new HappyDom(window);
}

function detect(document: Document): Emulator | null {
  const symbols = symbolsOf(document);
  const [windowSymbol, impl] = [symbols.get("window"), symbols.get("impl")];
  if (!windowSymbol && !impl) return null;
  const found = impl ? new Jsdom(document, impl) : happyDomFor(propertiesOf<PageWindow>(document)[windowSymbol!]!);
  // A document without a window of its own, such as a template's, shares the emulator of the window that made it.
  const main = found.window.document;
  return main === document ? found : findEmulator(main);
}

/** The emulator that a document lives in, or null in a real browser. */
export function findEmulator(document: Document): Emulator | null {
  let emulator = emulators.get(document);
  if (emulator === undefined) emulators.set(document, (emulator = detect(document)));
  return emulator;
}

export function emulatorOf(document: Document): Emulator {
  const emulator = findEmulator(document);
  if (emulator) return emulator;
  throw new Error("Simulated input needs a happy-dom or jsdom window. To test in a real browser, run qtest --browser.");
}
