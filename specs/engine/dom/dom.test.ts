// Our nodes and events. Chromium runs the same programs, which shows that their answers are the true ones.
import { expect, test } from "vitest";
import { comparable, withChromium } from "../../hosts/browser/chromium.js";
import { QTEST, ROOT, startNode } from "../../support/project.js";

const run = (...options: string[]) =>
  startNode([QTEST, "--jobs", "1", ...options, "specs/engine/dom/programs"], ROOT).ended;

const emulated = run();

test("our page gives the expected answers", async () => {
  const { stdout, code } = await emulated;
  expect(stdout.match(/^FAIL!.*(\n .*)*/gm)).toBeNull();
  expect(code).toBe(0);
});

withChromium("Chromium", () => {
  test("gives the same, and logs the same for random changes", async () => {
    const linesOf = ({ stdout }) => comparable(stdout).split("\n").sort();
    expect(linesOf(await run("--browser"))).toEqual(linesOf(await emulated));
  });
});
