import { join } from "node:path";
import { Window } from "happy-dom";
import { expect, test } from "vitest";
import { withChromium } from "../hosts/browser/chromium.js";
import { QTEST, ROOT, startNode } from "../support/project.js";
import { OUTSIDE_VITEST } from "../hosts/vitest/support.js";
import { elementsIn, PROBES } from "./probes.js";

const SPECS = ["specs/frameworks/tst_platform.ts", "specs/frameworks/tst_react_habits.tsx"];
const SINGLE_FILE = join(ROOT, "specs/frameworks/single-file");

async function expectGreen(args, folder, classes) {
  const { stdout, code } = await startNode([QTEST, ...args], folder).ended;
  expect(stdout.match(/^(FAIL!|QWARN|QCRITICAL|WARNING).*/gm)).toBeNull();
  expect(stdout).toContain(`Grand total of ${classes} classes`);
  expect(code).toBe(0);
}

test("the emulator has what component libraries need", () => expectGreen(SPECS, ROOT, 5));

test("Svelte's and Vue's single-file components run under Vitest", async () => {
  const args = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run"];
  const { stdout, stderr, code } = await startNode(args, SINGLE_FILE, OUTSIDE_VITEST).ended;
  expect(stderr).toBe("");
  expect(stdout).toContain("Test Files  2 passed (2)");
  expect(code).toBe(0);
});

withChromium("Chromium", () => {
  test("gives the same answers", () => expectGreen(["--browser", ...SPECS], ROOT, 5));
  test("runs the single-file components", () => expectGreen(["--browser"], SINGLE_FILE, 2));
});

test.each(Object.entries(PROBES))("a bare happy-dom still needs the repair: %s", async (_, [html, read, expected]) => {
  const window = new Window();
  window.document.body.innerHTML = html;
  const answer = await Promise.resolve()
    .then(() => read(elementsIn(window.document.body), window))
    .catch((error) => error);
  await window.happyDOM.close();
  expect(answer).not.toEqual(expected);
});
