// The linter for folders must notice each kind of breach.
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, ROOT, startNode } from "../support/project.js";

function lint(files) {
  const sources = Object.entries(files).map(([name, text]) => [`harness/${name}`, text]);
  const { folder } = createProject(Object.fromEntries(sources));
  return startNode([join(ROOT, ".config/lint/folders.mjs"), folder], ROOT).ended;
}

test("imports that go one way pass", async () => {
  const { stderr, code } = await lint({
    "index.ts": `export * from "./hosts/cli/a.js";`,
    "hosts/cli/a.ts": `import "../pool/b.js"; // import "../../index.js"`,
    "engine/page.ts": `import "./style/a.js";`,
    "engine/style/a.ts": `import "../tree/b.js"; import "css-what";`,
  });
  expect([stderr, code]).toEqual(["", 0]);
});

test("each breach is named, with the imports that make it", async () => {
  const { stderr, code } = await lint({
    "engine/tree/up.ts": `import type { A } from "../style/a.js";`,
    "engine/state/top.ts": `type Page = import("../page.js").Page;`,
    "engine/misc/new.ts": `import "../tree/a.js";`,
    "runner/wait.ts": `export { act } from "../input/act.js";`,
    "hosts/a/one.ts": `import "../b/two.js";`,
    "hosts/b/three.ts": `await import("../c/four.js");`,
    "hosts/c/five.ts": `import "../a/six.js";`,
    "data/index.ts": `import "./files/csv.js";`,
    "data/files/xlsx.ts": `import "../cells.js";`,
  });
  expect(code).toBe(1);
  for (const fault of [
    "harness/engine/tree/up.ts imports harness/engine/style/a.ts, but engine/tree may import adapters, dom.",
    "harness/engine/state/top.ts imports harness/engine/page.ts, but engine/state may import adapters, dom, tree, events.",
    "engine/misc is none of the layers",
    "harness/runner/wait.ts imports harness/input/act.ts, but runner may import core.",
    "harness/hosts/a/ and harness/hosts/b/ and harness/hosts/c/ import each other:",
    "harness/hosts/b/three.ts imports harness/hosts/c/four.ts",
    "harness/data/ and harness/data/files/ import each other:",
  ]) {
    expect(stderr).toContain(fault);
  }
});
