import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each(["happy-dom", "jsdom"])("the layout group of the input corpus matches in state and trace on %s", (dom) => {
  const scorer = ["specs/conformance/input-corpus/score.mjs", "--driver", "qtest", "--dom", dom, "--group", "layout"];
  const report = execFileSync(process.execPath, [...scorer, "--timeout", "60000", "--verbose"], { encoding: "utf8" });
  expect(report).toMatch(/^layout +(\d+)\/\1 +100.0% +\1\/\1 /m);
});
