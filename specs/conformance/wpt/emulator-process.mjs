// Loads a file in one of the emulators. Each parses the markup and calls for the scripts itself. We only hand it their
// text and run that in its global scope, so that none loses a file for the way it fetches or wraps a script.
import { runInContext, runInThisContext } from "node:vm";
import { answerFor, markupOf, resourceOf, urlOf } from "./files.mjs";

const [name, folder] = process.argv.slice(2);
const { setTimeout, clearTimeout } = globalThis;
/** After the reporter has asked the harness to give up. */
const SILENCE_MS = 6000;

function write({ document }, markup) {
  document.open();
  document.write(markup);
  document.close();
}

/** Each loads the markup, calls `equip` before its first script, and gives what closes the window. */
const LOADERS = {
  async ours(url, markup, equip) {
    await import("../../../dist/index.js");
    const { window } = globalThis;
    window.history.replaceState(null, "", url);
    equip(window, (code, filename) => runInThisContext(code, { filename }));
    write(window, markup);
    return () => {};
  },

  async "happy-dom"(url, markup, equip) {
    const { Window } = await import("happy-dom");
    const beforeAsyncRequest = async ({ request, window }) => new window.Response(...answerFor(folder, request.url));
    const beforeSyncRequest = ({ request: { url }, window }) => {
      const [body, { status, headers }] = answerFor(folder, url);
      return { url, status, ok: status === 200, headers: new window.Headers(headers), body: Buffer.from(body) };
    };
    const settings = {
      enableJavaScriptEvaluation: true,
      suppressInsecureJavaScriptEnvironmentWarning: true,
      enableCSSFileLoading: true,
      navigation: { disableMainFrameNavigation: true, disableChildPageNavigation: true },
      fetch: { interceptor: { beforeAsyncRequest, beforeSyncRequest } },
    };
    const window = new Window({ url, width: 1024, height: 768, settings });
    await window.happyDOM.waitUntilComplete();
    equip(window, (code, filename) => runInContext(code, window, { filename }));
    write(window, markup);
    // It sends neither of these for a page that was written.
    window.document.dispatchEvent(new window.Event("DOMContentLoaded", { bubbles: true }));
    const load = () => window.dispatchEvent(new window.Event("load"));
    Promise.race([window.happyDOM.waitUntilComplete(), new Promise((end) => setTimeout(end, 200))]).then(load);
    return () => window.happyDOM.close();
  },

  async jsdom(url, markup, equip) {
    const { JSDOM, requestInterceptor, VirtualConsole } = await import("jsdom");
    const { window } = new JSDOM(markup, {
      url,
      runScripts: "dangerously",
      resources: { interceptors: [requestInterceptor((request) => new Response(...answerFor(folder, request.url)))] },
      pretendToBeVisual: true,
      virtualConsole: new VirtualConsole(),
      beforeParse: (window) => equip(window, (code, filename) => runInContext(code, window, { filename })),
    });
    return () => window.close();
  },
};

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

process.on("disconnect", () => process.exit());
process.on("message", async (path) => {
  process.send(await runFile(path).catch((error) => ({ subtests: [], failure: String(error?.stack) })));
});
