import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createProject } from "../../support/project.js";
import { withChromium } from "../browser/chromium.js";

const SPEC = { "tst_storage.js": readFileSync(new URL("programs/storage.js", import.meta.url)) };
const FRESH = { ...SPEC, "qtest.config.js": "export default { freshStorage: true };" };

async function expectAllToPass(...args) {
  const { stdout } = await createProject(FRESH).qtest("-silent", ...args);
  expect(stdout.match(/^(FAIL.*|Totals: \d+ passed, \d+ failed)/gm)).toEqual([
    "Totals: 14 passed, 0 failed",
    "Totals: 3 passed, 0 failed",
  ]);
}

test("what a row stores ends with it, and what initTestCase stores with the class", () => expectAllToPass());

withChromium("in Chromium", () => test("the same holds", () => expectAllToPass("--browser")));

test("without the key, it lasts for the file", async () => {
  const { stdout } = await createProject(SPEC).qtest("webStorage", "cookies", "keptConnection");
  expect(stdout.match(/(?<=^FAIL! {2}: TestRows::)\w+\(\w+\)/gm)).toEqual([
    "webStorage(second)",
    "cookies(second)",
    "keptConnection(second)",
  ]);
});
