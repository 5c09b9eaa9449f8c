// Which files of the Web Platform Tests are run, and the page that each stands for.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

export const AREAS = `dom/nodes dom/events dom/ranges dom/traversal dom/lists dom/collections domparsing html/syntax
  html/dom html/semantics/forms html/semantics/interactive-elements html/semantics/tabular-data custom-elements
  shadow-dom selection css/selectors css/cssom css/cssom-view uievents FileAPI webstorage`.split(/\s+/);

/** Nothing listens there: each host answers from the folder. */
export const ORIGIN = "http://localhost";

const TEST_NAME = /\.(html?|any\.js|window\.js)$/;
const LEFT_OUT_BY_NAME =
  /crash|fuzz|security|cross-?origin|idlharness|-manual\.|\.(sub|https)\.|\/(resources|support)\//i;
/** The plain signs of a frame, a server or a driver. Chromium shows the others when it runs the file. */
const LEFT_OUT_BY_TEXT = /<i?frame\b|testdriver|window\.open\(|get-host-info|\.py\b|new (Shared)?Worker\(/i;

export function testFiles(folder) {
  return AREAS.flatMap((area) =>
    readdirSync(join(folder, area), { recursive: true })
      .map((name) => `${area}/${name.replaceAll("\\", "/")}`)
      .filter((path) => TEST_NAME.test(path) && !LEFT_OUT_BY_NAME.test(path))
      .filter((path) => {
        const markup = markupOf(folder, path);
        return markup.includes("/testharness.js") && !LEFT_OUT_BY_TEXT.test(markup + textOf(folder, path));
      })
      .sort()
      .map((path) => ({ area, path })),
  );
}

export const textOf = (folder, path) => readFileSync(join(folder, path), "utf8").replace(/^\uFEFF/, "");

export const urlOf = (path) => `${ORIGIN}/${path.replace(/\.js$/, ".html")}`;

/** A test that is only a script gets a page around it. */
export function markupOf(folder, path) {
  const text = textOf(folder, path);
  if (!path.endsWith(".js")) return text;
  const helpers = Array.from(text.matchAll(/^\/\/ META: script=(\S+)/gm), (match) => match[1]);
  const tags = (sources) => sources.map((source) => `<script src="${source}"></script>`).join("");
  const head = tags(["/resources/testharness.js", "/resources/testharnessreport.js", ...helpers]);
  return `<!doctype html><meta charset=utf-8>${head}<div id=log></div>${tags([`/${path}`])}`;
}

/** How long the subtests may go on after the page has loaded. */
const PATIENCE_MS = 2000;

const REPORTER = `
  setup({ output: false, explicit_timeout: true });
  self.GLOBAL = { isWindow: () => true, isWorker: () => false };
  {
    const later = setTimeout, giveUp = timeout, report = reportSubtests, stringify = JSON.stringify;
    add_completion_callback((tests) =>
      report(stringify(tests.map(({ name, status, message }) => [String(name), status === 0, message && String(message).slice(0, 300)]))));
    addEventListener("load", () => later(() => later(giveUp, ${PATIENCE_MS})));
  }`;

/** A script or a style sheet of the folder. Ours takes the place of the script that WPT leaves to each runner. */
export const resourceOf = (folder, url) =>
  url.pathname === "/resources/testharnessreport.js" ? REPORTER : textOf(folder, decodeURIComponent(url.pathname));

const TYPES = { ".css": "text/css", ".js": "text/javascript", ".mjs": "text/javascript" };

/** The body and the options of the response to a request for a script or a style sheet. */
export function answerFor(folder, address) {
  const url = new URL(address);
  const type = TYPES[extname(url.pathname)];
  if (url.origin !== ORIGIN || !type || !existsSync(join(folder, url.pathname))) return ["", { status: 404 }];
  return [resourceOf(folder, url), { status: 200, headers: { "Content-Type": `${type}; charset=utf-8` } }];
}
