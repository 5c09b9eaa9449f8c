import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startNode } from "../../support/project.js";
import { OUTSIDE_VITEST } from "./support.js";

test("every example spec passes under the plugin, with no warning", async () => {
  const specs = readdirSync(join(ROOT, "specs/examples")).filter((name) => name.startsWith("tst_"));
  const args = ["node_modules/vitest/vitest.mjs", "run", "--config", "specs/hosts/vitest/examples.config.ts"];
  const { stdout, stderr, code } = await startNode(args, ROOT, OUTSIDE_VITEST).ended;
  // Vitest asks each package for its development build, and Lit says so.
  expect(stderr.replace(/^stderr \| .*\nLit is in dev mode.*\n\n/gm, "")).toBe("");
  expect(stdout).toContain(`Test Files  ${specs.length} passed (${specs.length})`);
  expect(code).toBe(0);
}, 300_000);
