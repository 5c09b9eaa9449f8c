import { expect, test } from "vitest";
import { withChromium } from "../../../hosts/browser/chromium.js";
import { QTEST, ROOT, startNode } from "../../../support/project.js";

async function expectGreen(...args) {
  const { stdout, code } = await startNode([QTEST, "--jobs", "1", import.meta.dirname, ...args], ROOT).ended;
  expect(stdout.match(/^(FAIL!|QWARN).*/gm)).toBeNull();
  expect(stdout).toContain("Grand total of 2 classes");
  expect(code).toBe(0);
}

test("the page's HTML elements answer as the specs say", () => expectGreen());

withChromium("Chromium", () => test("gives the same answers", () => expectGreen("--browser")));
