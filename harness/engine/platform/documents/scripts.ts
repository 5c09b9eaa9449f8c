// When and how a script element runs.
import { withSteps } from "../base/element-steps.js";
import { loadModule, runInlineModule, useImportMap } from "../../adapters/bundle/modules.js";
import { delayLoadEvent, evaluateScript } from "../../adapters/bundle/windows.js";
import * as $ from "../../dom/idl/keys.js";
import { reportException } from "../base/dom.js";
import { queueTask } from "../base/host.js";
import { fire, resolveUrl } from "../base/interfaces.js";
import { withPageImports } from "./dynamic-imports.js";
import { loadResource, loadResourceNow, type Resource } from "../network/resources.js";

const JAVASCRIPT = /^((text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript))?$/;

/** The scripts whose `async` a page has set to false. Any other that a script inserts runs as soon as it can. */
const inOrder = new WeakSet<HTMLScriptElement>();

const queueOf = (document: Document): Promise<void> | undefined => Reflect.get(document, $.scriptQueue);

/** A script that has run, or that `innerHTML` has made, never runs again. */
const HAS_STARTED = $.disableEvaluation;

const isParserInserted = (script: HTMLScriptElement): boolean => Reflect.get(script, $.parserInserted) === true;

function runClassic(script: HTMLScriptElement, window: Window, source: string, url: string): void {
  const { ownerDocument } = script;
  const { currentScript } = ownerDocument;
  Reflect.set(ownerDocument, $.currentScript, script.getRootNode() instanceof ShadowRoot ? null : script);
  try {
    evaluateScript(window, withPageImports(window, source, url), url);
  } catch (error) {
    reportException(window, error);
  } finally {
    Reflect.set(ownerDocument, $.currentScript, currentScript);
  }
}

/** Fetches a script. Gives what runs it, or nothing if it did not load. */
async function fetchScript(script: HTMLScriptElement, window: Window, url: string, isModule: boolean) {
  try {
    if (isModule) {
      const run = await loadModule(window, url);
      return () => run().catch((error) => reportException(window, error));
    }
    const resource = await loadResource(window, url);
    return () => runClassic(script, window, resource.text(), resource.url);
  } catch {
    return undefined;
  }
}

function runWhileParserWaits(script: HTMLScriptElement, window: Window, url: string): void {
  let resource: Resource;
  try {
    resource = loadResourceNow(window, url);
  } catch (error) {
    // An answer that cannot be had at once is a fault of the spec's, which nothing else would tell of.
    if (/synchronous/.test(String(error))) reportException(window, error);
    return void fire(script, "error");
  }
  runClassic(script, window, resource.text(), resource.url);
  fire(script, "load");
}

function runExternal(script: HTMLScriptElement, window: Window, url: string, isModule: boolean): void {
  const { ownerDocument } = script;
  const isOrdered = !script.hasAttribute("async") && (isParserInserted(script) || inOrder.has(script));
  if (isOrdered && isParserInserted(script) && !isModule && !script.hasAttribute("defer")) {
    return runWhileParserWaits(script, window, url);
  }
  const turn = isOrdered ? queueOf(ownerDocument) : undefined;
  const running = Promise.all([fetchScript(script, window, url, isModule), turn]).then(async ([run]) => {
    if (window.closed) return;
    if (isModule) await run?.();
    else run?.();
    fire(script, run ? "load" : "error");
  });
  if (isOrdered) Reflect.set(ownerDocument, $.scriptQueue, running);
  delayLoadEvent(window, running);
}

function runInline(script: HTMLScriptElement, window: Window, type: string): void {
  const report = (error: unknown): void => reportException(window, error);
  if (type === "module") {
    const turn = queueOf(script.ownerDocument) ?? Promise.resolve();
    const running = turn.then(() => runInlineModule(window, script.text)).then(() => {}, report);
    Reflect.set(script.ownerDocument, $.scriptQueue, running);
    delayLoadEvent(window, running);
  } else if (type === "importmap") {
    try {
      useImportMap(window, JSON.parse(script.text));
    } catch (error) {
      report(error);
    }
  } else {
    runClassic(script, window, script.text, window.location.href);
  }
}

function isSandboxed({ frameElement }: Window): boolean {
  const allowed = frameElement?.getAttribute("sandbox");
  return typeof allowed === "string" && !allowed.includes("allow-scripts");
}

function prepare(script: HTMLScriptElement): void {
  const window = script.ownerDocument.defaultView;
  const source = script.getAttribute("src");
  if (Reflect.get(script, HAS_STARTED) || !script.isConnected || (source === null && !script.text)) return;
  const type = (script.getAttribute("type") ?? "").trim().toLowerCase();
  const isClassic = JAVASCRIPT.test(type);
  if (!isClassic && type !== "module" && type !== "importmap") return;
  Reflect.set(script, HAS_STARTED, true);
  if (!window || isSandboxed(window) || (isClassic && script.hasAttribute("nomodule"))) return;
  if (source === null) return runInline(script, window, type);
  const url = source && type !== "importmap" && resolveUrl(window, source);
  if (url) runExternal(script, window, url.href, !isClassic);
  else queueTask(() => fire(script, "error"));
}

export const scriptSteps: object = withSteps<HTMLScriptElement>({
  connected: prepare,
  childrenChanged: prepare,
  attributeChanged: (script, name) => name === "src" && prepare(script),
});

export const scriptMembers: object & ThisType<HTMLScriptElement> = {
  [$.cloneNode](document: Document): Node {
    const copy = Reflect.get(HTMLElement.prototype, $.cloneNode).call(this, document);
    return Object.assign(copy, { [HAS_STARTED]: Reflect.get(this, HAS_STARTED) });
  },
  get async(): boolean {
    return this.hasAttribute("async") || !(inOrder.has(this) || isParserInserted(this));
  },
  set async(value: boolean) {
    inOrder.add(this);
    this.toggleAttribute("async", Boolean(value));
  },
};
