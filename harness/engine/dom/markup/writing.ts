// `document.open()`, `write()` and `close()`, and the events of a document that has loaded.
import { dispatch, fire } from "../core/dispatch.js";
import { PageTransitionEvent } from "../core/other-events.js";
import { removeAllListeners } from "../core/listeners.js";
import { fail } from "../idl/errors.js";
import { toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Document } from "../core/document.js";
import { mixin } from "../core/mixins.js";
import { replaceAll } from "../core/mutation.js";
import { DocumentParser } from "./html-parser.js";

const openParsers = new WeakMap<Document, DocumentParser>();

function setReadyState(document: Document, state: DocumentReadyState): void {
  document[$.readyState] = state;
  fire(document, "readystatechange");
}

/** Once all that the document waits for has arrived. */
export function finishLoading(document: Document): void {
  if (document[$.readyState] !== "interactive") return;
  setReadyState(document, "complete");
  if (!document[$.defaultView]) return;
  const shown = new PageTransitionEvent("pageshow", { bubbles: true, cancelable: true });
  shown[$.isTrusted] = true;
  fire(document[$.window], "load", {}, { shownTarget: document });
  dispatch(document[$.window], shown, { shownTarget: document });
}

function requireHtml(document: Document): void {
  if (!document[$.isHtml]) fail("InvalidStateError", "Only an HTML document can be written to.");
}

/** Unlike a browser, this leaves the window's listeners, among which are the runner's. */
function open(document: Document): DocumentParser {
  requireHtml(document);
  const running = openParsers.get(document);
  if (running?.isInScript) return running;
  removeAllListeners(document);
  replaceAll(null, document);
  document[$.isQuirky] = false;
  document[$.readyState] = "loading";
  const parser = new DocumentParser(document, { allowsShadowRoots: !!document[$.defaultView] });
  openParsers.set(document, parser);
  return parser;
}

function write(document: Document, parts: unknown[]): void {
  const markup = parts.map(toText).join("");
  // As in a browser, a script that was added to a loaded page cannot wipe it by mistake.
  if (!openParsers.get(document) && document[$.currentScript]?.hasAttribute("src")) return;
  (openParsers.get(document) ?? open(document)).write(markup);
}

function close(document: Document): void {
  requireHtml(document);
  const parser = openParsers.get(document);
  if (!parser || parser.isInScript) return;
  openParsers.delete(document);
  parser.end();
  setReadyState(document, "interactive");
  fire(document, "DOMContentLoaded", { bubbles: true });
  if (!document[$.defaultView]) return finishLoading(document);
  void document[$.window][$.readyStateManager].waitUntilComplete().then(() => finishLoading(document));
}

export const writing = mixin<Document>({
  open() {
    open(this);
    return this;
  },
  write(...parts: unknown[]) {
    write(this, parts);
  },
  writeln(...parts: unknown[]) {
    write(this, [...parts, "\n"]);
  },
  close() {
    close(this);
  },
  /** For a frame that has got its page. */
  [$.loadMarkup](markup: string) {
    open(this).write(markup);
    close(this);
  },
});
