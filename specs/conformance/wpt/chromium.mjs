// Runs files in Chromium, which is answered from the folder and reaches no network.
import { chromium } from "playwright-core";
import { findChromium } from "../../../harness/hosts/browser/find-chromium.ts";
import { markupOf, ORIGIN, resourceOf, urlOf } from "./files.mjs";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];

const TYPES = { script: "text/javascript", stylesheet: "text/css" };
const SERVER_REQUESTS = ["document", "fetch", "xhr", "eventsource"];

export async function openChromium(folder, limitMs) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  let page, current;

  function answer(route) {
    const request = route.request();
    const url = new URL(request.url());
    const send = (body, type) => route.fulfill({ body, contentType: `${type}; charset=utf-8` });
    if (url.href === urlOf(current.path)) return send(markupOf(folder, current.path), "text/html");
    if (SERVER_REQUESTS.includes(request.resourceType())) current.end({ leftOut: "needs a server" });
    const type = url.origin === ORIGIN && TYPES[request.resourceType()];
    try {
      return type ? send(resourceOf(folder, url), type) : route.abort();
    } catch {
      return route.fulfill({ status: 404 });
    }
  }

  async function openPage() {
    page = await browser.newPage({ viewport: { width: 1024, height: 768 }, serviceWorkers: "block" });
    await page.context().route("**", (route) => answer(route).catch(() => {}));
    await page.exposeFunction("reportSubtests", (json) => current.end({ subtests: JSON.parse(json) }));
    await page.addInitScript("try { localStorage.clear(); sessionStorage.clear(); } catch {}");
    for (const sign of ["frameattached", "popup", "worker"])
      page.on(sign, () => current.end({ leftOut: "needs a frame or a worker" }));
  }

  async function run(path) {
    if (!page) await openPage();
    let timer;
    const result = await new Promise((end) => {
      current = { path, end };
      timer = setTimeout(end, limitMs, { leftOut: "does not end in Chromium" });
      page.goto(urlOf(path), { waitUntil: "commit" }).catch((error) => end({ leftOut: error.message }));
    });
    clearTimeout(timer);
    if (result.leftOut) {
      // It is still running, and must not report for the next file.
      await page.close();
      page = undefined;
    }
    return result;
  }

  return { run, close: () => browser.close() };
}
