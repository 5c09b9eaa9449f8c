// Loads a file in one of the emulators. Each parses the markup and calls for the scripts itself. We only hand it their
// text and run that in its global scope, so that none loses a file for the way it fetches or wraps a script.
import { runInContext, runInThisContext } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import { markupOf, resourceOf, urlOf } from "./files.mjs";

const { name, folder } = workerData;
const { setTimeout, clearTimeout } = globalThis;
/** After the reporter has asked the harness to give up. */
const SILENCE_MS = 6000;

/** Writes a page, and sends the events of its loading that the emulator has left out. */
async function write(window, markup) {
  const { document, Event } = window;
  const seen = new Set();
  document.open();
  for (const type of ["DOMContentLoaded", "load"]) window.addEventListener(type, () => seen.add(type));
  document.write(markup);
  document.close();
  await new Promise((resolve) => setTimeout(resolve, 5));
  if (!seen.has("DOMContentLoaded")) document.dispatchEvent(new Event("DOMContentLoaded", { bubbles: true }));
  if (!seen.has("load")) window.dispatchEvent(new Event("load"));
}

/** Each loads the markup, calls `equip` before its first script, and gives what closes the window. */
const LOADERS = {
  async ours(url, markup, equip) {
    await import("../../../dist/index.js");
    const { window } = globalThis;
    window.history.replaceState(null, "", url);
    equip(window, (code, filename) => runInThisContext(code, { filename }));
    await write(window, markup);
    return () => {};
  },

  async "happy-dom"(url, markup, equip) {
    const { Window } = await import("happy-dom");
    const settings = {
      enableJavaScriptEvaluation: true,
      suppressInsecureJavaScriptEnvironmentWarning: true,
      disableCSSFileLoading: true,
      navigation: { disableMainFrameNavigation: true, disableChildPageNavigation: true },
      fetch: { interceptor: { beforeAsyncRequest: refuse, beforeSyncRequest: refuse } },
    };
    const window = new Window({ url, width: 1024, height: 768, settings });
    await window.happyDOM.waitUntilComplete();
    equip(window, (code, filename) => runInContext(code, window, { filename }));
    await write(window, markup);
    return () => window.happyDOM.close();
  },

  async jsdom(url, markup, equip) {
    const { JSDOM, VirtualConsole } = await import("jsdom");
    const { window } = new JSDOM(markup, {
      url,
      runScripts: "dangerously",
      pretendToBeVisual: true,
      virtualConsole: new VirtualConsole(),
      beforeParse: (window) => equip(window, (code, filename) => runInContext(code, window, { filename })),
    });
    return () => window.close();
  },
};

function refuse() {
  throw new TypeError("There is no network.");
}

/** Has each classic script of the page call for its text by number. */
function divertScripts(markup, url) {
  const scripts = [];
  const diverted = markup.replace(/<!--[^]*?-->|<script\b([^>]*)>([^]*?)<\/script\s*>/gi, (whole, attributes, text) => {
    if (attributes === undefined || /\btype\s*=(?!\s*["']?\w+\/javascript)/i.test(attributes)) return whole;
    const source = /\bsrc\s*=\s*["']?([^"'\s]+)["']?/i.exec(attributes);
    const address = new URL(source?.[1] ?? "", url);
    scripts.push({ filename: address.pathname, text: () => (source ? resourceOf(folder, address) : text) });
    return `<script${attributes.replace(source?.[0] ?? "", "")}>runPageScript(${scripts.length - 1})</script>`;
  });
  return { diverted, scripts };
}

async function runFile(path) {
  const url = urlOf(path);
  const { diverted, scripts } = divertScripts(markupOf(folder, path), url);
  let end, firstError;
  const ended = new Promise((resolve) => (end = resolve));
  const close = await LOADERS[name](url, diverted, (global, run) => {
    global.reportSubtests = (json) => end({ subtests: JSON.parse(json) });
    global.runPageScript = (index) => {
      try {
        run(scripts[index].text(), scripts[index].filename);
      } catch (error) {
        firstError ??= String(error?.stack ?? error).slice(0, 600);
        throw error;
      }
    };
  });
  const timer = setTimeout(end, SILENCE_MS, { subtests: [], failure: "the harness did not report" });
  const result = await ended;
  clearTimeout(timer);
  await Promise.resolve().then(close).catch(ignore);
  return { ...result, firstError };
}

function ignore() {}

// A page may throw and reject as it likes.
process.on("uncaughtException", ignore).on("unhandledRejection", ignore);

parentPort.on("message", async (path) => {
  parentPort.postMessage(await runFile(path).catch((error) => ({ subtests: [], failure: String(error?.stack) })));
});
