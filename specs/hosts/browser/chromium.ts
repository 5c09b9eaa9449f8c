// What the tests of the browser host share.
import { describe, test } from "vitest";
import { findChromium } from "../../../harness/hosts/browser/find-chromium.js";

function installedChromium() {
  try {
    return findChromium();
  } catch (error) {
    if (process.env.CI) throw error;
    return undefined;
  }
}

export const CHROMIUM = installedChromium();

/** Without a browser these tests are skipped, and say so. With CI set, this module has failed by now. */
export function withChromium(name: string, define: () => void) {
  if (CHROMIUM) return describe(name, define);
  process.stderr.write(`Skipped, as Chromium is not installed: ${name}\n`);
  return test.skip(`${name} (Chromium is not installed)`, () => {});
}

/** A text log without what may differ between hosts: their names, times and the commands that rerun a row. */
export const comparable = (log: string) =>
  log
    .replace(/^Config: .*\n/gm, "")
    .replace(/, \d+ms$/gm, "")
    .replaceAll(" --browser", "");
