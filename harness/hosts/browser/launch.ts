// Starts a browser, or connects to one.
import { stripVTControlCharacters } from "node:util";
import type * as Playwright from "playwright-core";
import type { CommandLine } from "../config/parse.js";
import { UsageError } from "../usage-error.js";
import { findChromium } from "./find-chromium.js";
import { importPeer } from "../node/peers.js";

type BrowserOptions = Pick<CommandLine, "headed" | "browserPath" | "connect">;

const FLAGS = [
  // No connection but those that a spec allows.
  // The emulator plays a sound without a click too.
  "--autoplay-policy=no-user-gesture-required",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
  // A scroll has ended when its input call has.
  "--disable-smooth-scrolling",
];

const CONNECT_MS = 30_000;

/** The first line of an error of Playwright's, without the name of the call. */
export const reasonFrom = (error: unknown): string =>
  stripVTControlCharacters((error as Error).message)
    .split("\n", 1)[0]
    .replace(/^\w+\.\w+: /, "")
    .replace(/\.$/, "");

function launchFailure(file: string, error: unknown): UsageError {
  const log = stripVTControlCharacters((error as Error).message);
  const cause = /sandbox(ing failed|!)/i.test(log)
    ? "this system does not let it use its sandbox. Allow unprivileged user namespaces, or install its sandbox helper"
    : (/\[err\] (.*\S)/.exec(log)?.[1] ?? `${reasonFrom(error)}. Check that it is Chromium or Chrome`);
  return new UsageError(`${file} could not be started: ${cause}.`);
}

async function connect(url: string): Promise<Playwright.Browser> {
  const { chromium } = await importPeer<typeof Playwright>("playwright-core");
  // The rest of the address may hold a token.
  const { origin } = new URL(url);
  let browser;
  try {
    browser = await chromium.connect(url, {
      timeout: CONNECT_MS,
      // A server on this machine that a spec has allowed is then within the remote browser's reach.
      exposeNetwork: "<loopback>",
      headers: { "x-playwright-launch-options": JSON.stringify({ args: FLAGS }) },
    });
  } catch (error) {
    const { message } = error as Error;
    const versions = /server version: (v[\d.]+)[^]*client version: (v[\d.]+)/.exec(message);
    const cause = versions
      ? `it runs Playwright ${versions[1]}, and this project has playwright-core ${versions[2]}. Install the same version`
      : reasonFrom(error).replaceAll(url, origin);
    throw new UsageError(`The Playwright server at ${origin} could not be used: ${cause}.`);
  }
  const name = browser.browserType().name();
  if (name === "chromium") return browser;
  await browser.close();
  throw new UsageError(`The Playwright server at ${origin} runs ${name}. Connect to one that runs Chromium.`);
}

async function launch(executablePath: string, headed: boolean): Promise<Playwright.Browser> {
  const { chromium } = await importPeer<typeof Playwright>("playwright-core");
  return chromium
    .launch({
      executablePath,
      headless: !headed,
      args: headed ? [...FLAGS, "--hide-scrollbars"] : [...FLAGS, "--disable-gpu"],
      // As root, Chromium does not start with its sandbox.
      chromiumSandbox: process.getuid?.() !== 0,
      // The run completes its logs first.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    })
    .catch((error) => Promise.reject(launchFailure(executablePath, error)));
}

/** Checks the options at once, and gives what opens one browser. */
export function browserOpener(options: BrowserOptions): () => Promise<Playwright.Browser> {
  const { connect: url, browserPath, headed = false } = options;
  if (url !== undefined) {
    if (!/^(ws|http)s?:\/\//.test(url) || !URL.canParse(url)) {
      throw new UsageError(
        `--connect needs the address of a Playwright server, such as ws://grid:3000/, not "${url}".`,
      );
    }
    if (browserPath || headed) {
      throw new UsageError("With --connect, the server starts the browser. Leave out --browser-path and --headed.");
    }
    return () => connect(url);
  }
  const file = findChromium(browserPath);
  if (headed && process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new UsageError("--headed needs a display, and DISPLAY is not set. Leave it out, or run under xvfb-run.");
  }
  return () => launch(file, headed);
}
