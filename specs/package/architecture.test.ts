import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";

const root = resolve(import.meta.dirname, "../..");

test("each file and folder that docs/architecture.md names exists", () => {
  const paths = globSync(["harness/**", "specs/**", ".config/**"], {
    cwd: root,
    onlyFiles: false,
    ignore: "**/node_modules",
  });
  const exists = (name) => paths.some((path) => `/${path}`.replace(/\/$/, "").endsWith(`/${name.replace(/\/$/, "")}`));
  const quoted = readFileSync(resolve(root, "docs/architecture.md"), "utf8").match(/(?<=`)[\w./-]+(?=`)/g);
  const names = quoted.filter((name) => /\/|\.(ts|mjs)$/.test(name) && !name.startsWith("qtest"));
  expect(names).toContain("tree/flat-tree.ts");
  expect(names.filter((name) => !exists(name))).toEqual([]);
});
