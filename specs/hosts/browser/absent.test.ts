// This folder's tests on a machine without a browser.
import { expect, test } from "vitest";
import { ROOT, startNode } from "../../support/project.js";
import { OUTSIDE_VITEST } from "../vitest/support.js";

function runWithoutBrowser(CI: string | undefined) {
  const env = { ...OUTSIDE_VITEST, CI, QTEST_BROWSER_PATH: "no-such-browser" };
  return startNode(["node_modules/vitest/vitest.mjs", "run", "specs/hosts/browser/faults.test.ts"], ROOT, env).ended;
}

test("they are skipped, and say so", async () => {
  const { stderr, code } = await runWithoutBrowser(undefined);
  expect(stderr).toContain("Skipped, as Chromium is not installed: faults in a page");
  expect(code).toBe(0);
});

test("in CI they fail", async () => {
  const { stderr, code } = await runWithoutBrowser("true");
  expect(stderr).toContain('There is no program "no-such-browser"');
  expect(code).toBe(1);
});
