import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT, rowsOf } from "../support/project.js";
import { attempt, install, run, top } from "./outside.js";

/** `nodeOnly` is the class that uses a package's build for Node, and `inBrowser` the paths of all the others. */
const APPLICATIONS = [
  {
    name: "shop",
    rows: 36,
    nodeOnly: "TestMswServer",
    inBrowser: "specs/tst_*",
    component: "src/components/Layout.tsx",
  },
  { name: "notes", rows: 8, inBrowser: "specs", component: "src/components/NoteItem.vue" },
];

/** All that a text log says of each class's rows, so that a warning in one host is a difference too. */
const entriesOf = (log) =>
  log
    .split("********* Start testing of ")
    .slice(1)
    .flatMap((part) => Object.entries(rowsOf(part)).map(([row, text]) => `${part.split(" ", 1)}::${row} ${text}`))
    .filter((entry) => !entry.endsWith("TestCase PASS"))
    .sort();

describe.each(APPLICATIONS)("$name", ({ name, rows, nodeOnly, inBrowser, component }) => {
  const folder = join(top, name);
  const logOf = async (...command) => entriesOf((await attempt(folder, "npx", ...command)).stdout);
  let emulated;

  beforeAll(async () => {
    const filter = (path) => !["node_modules", "dist", "coverage"].includes(basename(path));
    cpSync(join(ROOT, "fixtures/apps", name), folder, { recursive: true, filter });
    await install(folder);
    emulated = await logOf("qtest");
  });

  test("builds, with its specs and configuration", () => run(folder, "npm", "run", "build"));

  test("passes under qtest", () => {
    expect(emulated.filter((entry) => !entry.endsWith(" PASS"))).toEqual([]);
    expect(emulated).toHaveLength(rows);
  });

  test("has the same verdicts under Vitest", async () => {
    expect(await logOf("vitest", "run")).toEqual(emulated);
  });

  test("has the same verdicts in Chromium", async () => {
    const expected = emulated.filter((entry) => !entry.startsWith(`${nodeOnly}::`));
    expect(await logOf("qtest", "--browser", inBrowser)).toEqual(expected);
  });

  test("meets its thresholds, and two shards give the coverage of one run", async () => {
    const linesRun = () => readFileSync(join(folder, "coverage/lcov.info"), "utf8").match(/^(SF|LF|LH):.*/gm);
    await run(folder, "npx", "qtest", "--coverage");
    const whole = linesRun();
    expect(whole).toContain(`SF:${component}`);
    for (const index of [1, 2])
      await run(folder, "npx", "qtest", "--coverage", `--shard=${index}/2`, "-o", `${index}.json,json`);
    await run(folder, "npx", "qtest", "merge", "1.json", "2.json");
    expect(linesRun()).toEqual(whole);
  });
});
