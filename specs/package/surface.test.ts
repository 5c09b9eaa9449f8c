// surface.json is a promise: a name may be added to it, and never taken out.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OPTIONS } from "../../harness/hosts/config/options.js";
import { FORMAT_NAMES } from "../../harness/hosts/config/logs.js";
import { createProject, ROOT, startNode } from "../support/project.js";
import { typeErrors } from "../support/tsc.js";

const promised = JSON.parse(readFileSync(new URL("surface.json", import.meta.url), "utf8"));
const words = (text) => text.split(" ").filter(Boolean).sort();
const entries = Object.keys(JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8")).exports)
  .filter((entry) => entry !== "./package.json")
  .map((entry) => `qtest-dom${entry.slice(1)}`);

/** Prints each entry point's names, and the members of its objects and classes. */
const LIST = `
  const membersOf = (value) => typeof value === "function"
    ? [...Object.getOwnPropertyNames(value.prototype ?? {}), ...Object.getOwnPropertyNames(value)].filter((name) => !/^(constructor|length|name|prototype)$/.test(name))
    : typeof value === "object" ? Object.keys(value) : [];
  const [found, seen] = [{}, new Set()];
  for (const entry of process.argv.slice(1).reverse()) {
    const module = await import(entry);
    found[entry] = Object.keys(module).join(" ");
    for (const [name, value] of Object.entries(module)) {
      if (!seen.has(value) && membersOf(value).length) found[entry + " " + name] = membersOf(value).join(" ");
      seen.add(value);
    }
  }
  console.log(JSON.stringify(found));`;

const inWords = (lists) => Object.fromEntries(Object.entries(lists).map(([name, text]) => [name, words(text)]));

test("the exported names and their members are the promised ones", async () => {
  const { stdout, stderr } = await startNode(["--input-type=module", "--eval", LIST, ...entries], ROOT).ended;
  expect(stderr).toBe("");
  expect(inWords(JSON.parse(stdout))).toEqual(inWords(promised.values));
});

test("the promised types are exported", async () => {
  const files = Object.entries(promised.types).map(([entry, names], index) => [
    `entry${index}.ts`,
    `export type { ${words(names).join(", ")} } from "${entry}";`,
  ]);
  const { folder } = createProject(Object.fromEntries(files));
  const options = ["--noEmit", "--skipLibCheck", "--module", "nodenext"];
  expect(await typeErrors(folder, ...options, ...files.map(([name]) => name))).toBe("");
});

test("the options and formats are the promised ones", () => {
  expect(Object.keys(OPTIONS).sort()).toEqual(words(promised.options));
  expect(FORMAT_NAMES.toSorted()).toEqual(words(promised.formats));
});
