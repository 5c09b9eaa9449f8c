import { expect, test } from "vitest";
import { QTEST, ROOT, startNode } from "../support/project.js";

test("the recorded scenarios on our own page", async () => {
  const { stdout, code } = await startNode([QTEST, "specs/conformance/input/tst_own_page.ts"], ROOT).ended;
  expect(stdout.match(/^FAIL!.*/gm)).toBeNull();
  expect(stdout.match(/^PASS .*::plays/gm).length).toBeGreaterThan(400);
  expect(code).toBe(0);
});
