// `document.open()`, `write()` and `close()`, and the events of a document that has loaded.
import { dispatch, fire } from "../core/dispatch.js";
import { PageTransitionEvent } from "../core/other-events.js";
import { removeAllListeners } from "../core/listeners.js";
import { fail } from "../idl/errors.js";
import { toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { Document } from "../core/document.js";
import { mixin } from "../core/mixins.js";
import { queueMicrotask } from "../core/realm.js";
import { replaceAll } from "../core/mutation.js";
import { DocumentParser } from "./html-parser.js";

interface Opening {
  parser: DocumentParser;
  /** Deferred scripts and modules wait for it. */
  parsed: Promise<void>;
  markParsed(): void;
}

const openings = new WeakMap<Document, Opening>();

const { nextTick } = process;

/** A tick that a microtask asks for comes only when no microtask is left. */
const runMicrotasks = (): Promise<void> => new Promise((resolve) => queueMicrotask(() => nextTick(resolve)));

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
  const running = openings.get(document)?.parser;
  if (running?.isInScript) return running;
  removeAllListeners(document);
  replaceAll(null, document);
  document[$.isQuirky] = false;
  document[$.readyState] = "loading";
  const parser = new DocumentParser(document, { allowsShadowRoots: !!document[$.defaultView] });
  let markParsed!: () => void;
  const parsed = (document[$.scriptQueue] = new Promise((resolve) => (markParsed = resolve)));
  openings.set(document, { parser, parsed, markParsed });
  return parser;
}

function write(document: Document, parts: unknown[]): void {
  const markup = parts.map(toText).join("");
  // As in a browser, a script that was added to a loaded page cannot wipe it by mistake.
  if (!openings.has(document) && document[$.currentScript]?.hasAttribute("src")) return;
  (openings.get(document)?.parser ?? open(document)).write(markup);
}

async function announceLoading(document: Document, deferred: Promise<void> | undefined): Promise<void> {
  if (deferred) await deferred;
  fire(document, "DOMContentLoaded", { bubbles: true });
  if (document[$.defaultView]) await document[$.window][$.readyStateManager].waitUntilComplete();
  finishLoading(document);
}

/** Settles when the document has loaded. */
function close(document: Document): Promise<void> | undefined {
  requireHtml(document);
  const opening = openings.get(document);
  if (!opening || opening.parser.isInScript) return undefined;
  openings.delete(document);
  opening.parser.end();
  setReadyState(document, "interactive");
  opening.markParsed();
  return announceLoading(document, document[$.scriptQueue] === opening.parsed ? undefined : document[$.scriptQueue]);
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
    void close(this);
  },
  /** For a frame that has got its page. */
  async [$.loadMarkup](markup: string) {
    const parser = open(this);
    for (const steps = parser.steps(markup); openings.get(this)?.parser === parser && !steps.next().done;)
      await runMicrotasks();
    await close(this);
  },
});
