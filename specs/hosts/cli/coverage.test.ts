import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, spec } from "../../support/project.js";
import { configOf, saying } from "./support.js";

const SIGN = `type Sign = -1 | 0 | 1;
export function sign(n: number): Sign {
  if (n < 0)
    return -1;
  if (n === 0)
    return 0;
  return 1;
}
export function unused() {
  return 2;
}
`;

const usesSign = (value) => saying(`sign(${value})`, `import { sign } from "./src/sign.js";`);

/** For each file of the lcov report, its `line:count` pairs. */
const linesIn = (project) =>
  Object.fromEntries(
    [...project.read("coverage/lcov.info").matchAll(/^SF:(.*)([^]*?)^end_of_record/gm)].map(([, file, record]) => [
      file,
      [...record.matchAll(/^DA:(\d+),(\d+)/gm)].map(([, line, count]) => `${line}:${count}`).join(" "),
    ]),
  );

test("all specs are added up, on the lines of the source and under its true path", async () => {
  const odd = "app/[id]/größe 100%.ts";
  const project = createProject({
    "src/sign.ts": SIGN,
    [odd]: "export const size = () => 1;\n/* v8 ignore start */\nexport const other = () => 2;\n",
    "src/generated.ts": "/* istanbul ignore file */\nexport const made = () => 1;\n",
    "src/alone.ts": "export const alone = 1;",
    "tst_a.ts": usesSign(-1),
    "tst_b.ts": `import "./${odd}"; import "./src/generated.js"; ${usesSign(1)}`,
  });
  const { stdout, stderr, code } = await project.qtest("--coverage", "--jobs", "1");
  expect(linesIn(project)).toEqual({ "src/sign.ts": "3:2 4:1 5:1 6:0 7:1 10:0", [odd]: "1:1" });
  expect(stderr).toMatch(/sign\.ts .*\| 6,10/);
  expect(project.read("coverage/html/index.html")).toContain("app/[id]");
  expect(project.read(`coverage/html/${odd}.html`)).toContain("export const size");
  expect([stdout.includes("sign.ts"), code]).toEqual([false, 0]);
});

test("include counts the files that no spec imports, and each threshold that is missed is a failure", async () => {
  const project = createProject({
    "qtest.config.ts": configOf(
      `coverage: { include: "src", exclude: "**/*.stories.ts", thresholds: { lines: 40, functions: 33.33, branches: 90 } }`,
    ),
    "src/sign.ts": SIGN,
    "src/alone.ts": `import "./deeper.js";\nthrow new Error("must not run");\n`,
    "src/deeper.ts": "export function deeper() {\n  return 1;\n}\n",
    "src/broken.ts": `import "gone";\n\nrun();\n`,
    "src/types.ts": "export type Id = string;",
    "src/env.d.ts": "declare const a: 1;",
    "src/a.stories.ts": "run();",
    "tool.ts": "export const tool = 1;",
    "tst_a.ts": `import "./tool.js"; ${usesSign(1)}`,
  });
  const { stderr, code } = await project.qtest("--coverage");
  expect(linesIn(project)).toEqual({
    "src/sign.ts": "3:1 4:0 5:1 6:0 7:1 10:0",
    "src/alone.ts": "2:0",
    "src/deeper.ts": "2:0",
    "src/broken.ts": "1:0 3:0",
  });
  expect(stderr.match(/^qtest: .*/gm)).toEqual([
    expect.stringMatching(/all lines of src\/broken\.ts count as not run. The file could not be compiled/),
    "qtest: coverage of lines is 30% (3 of 10), below the threshold of 40%.",
    "qtest: coverage of branches is 50% (2 of 4), below the threshold of 90%.",
  ]);
  expect(code).toBe(2);
});

test("a module has the same statements and functions however a spec imports it", async () => {
  const project = createProject({
    "m.ts": `import { c } from "./c.cjs";
      export const a =
        c() + import.meta.url, { length } = a;
      export class K { go() { return import("./late.js"); } }
      export default { a };`,
    "c.cjs": "exports.c = () => 1;",
    "late.ts": "export const late = 1;",
    "tst_at_once.ts": saying("await new m.K().go(), m", `import * as m from "./m.js";`).replace("one()", "async one()"),
    "tst_never.ts": saying(`process.env.NEVER && import("./m.js")`),
  });
  const { stderr } = await project.qtest("--coverage", "--jobs", "1");
  expect(stderr).toMatch(/All files( *\| *100){4}/);
  expect(linesIn(project)).toEqual({ "m.ts": "2:1 3:1 4:1 5:1", "c.cjs": "1:1", "late.ts": "1:1" });
  expect(project.read("coverage/lcov.info").match(/^FNF:.*/gm)).toEqual(["FNF:1", "FNF:0", "FNF:1"]);
});

test("thresholds do not pass on no file", async () => {
  const config = configOf(`coverage: { include: "scr/**", thresholds: { lines: 1 } }`);
  const project = createProject({ "qtest.config.ts": config, "src/sign.ts": SIGN, "tst_a.ts": usesSign(1) });
  expect(await project.qtest("--coverage")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no file was counted"),
  });
});

test("single-file components count on their own lines", async () => {
  const script = (state) => `\nconst count = ${state};\nfunction never() {\n  alert(count);\n}\n</script>\n`;
  const project = createProject(
    {
      "vite.config.js": `import vue from "@vitejs/plugin-vue"; import { svelte } from "@sveltejs/vite-plugin-svelte";
        export default { plugins: [vue(), svelte()] };`,
      "qtest.config.ts": configOf(`coverage: { include: "src" }`),
      "src/A.vue": `<script setup lang="ts">${script("1")}<template>\n<p @click="never" />\n</template>\n<style scoped>\np { color: red }\n</style>`,
      "src/B.svelte": `<script>${script("$state(1)")}<button onclick={never}>B</button>\n<style>\nbutton { color: red }\n</style>`,
      "src/Alone.vue": `<script setup>${script("1")}`,
      "src/Alone.svelte": `<script>${script("1")}`,
      "tst_a.ts": spec(`one() { createApp(A).mount(mount("<p>")); svelte.mount(B, { target: document.body }); }`, {
        before: `import { createApp } from "vue"; import * as svelte from "svelte";
          import A from "./src/A.vue"; import B from "./src/B.svelte";`,
      }),
    },
    ["vite", "vue", "svelte", "@vitejs/plugin-vue", "@sveltejs/vite-plugin-svelte"],
  );
  expect((await project.qtest("--coverage")).code).toBe(0);
  expect(linesIn(project)).toEqual({
    "src/A.vue": "2:1 4:0 8:1",
    "src/B.svelte": "2:1 4:0 7:1",
    "src/Alone.vue": "2:0 4:0",
    "src/Alone.svelte": "2:0 4:0",
  });
});

describe("shards", () => {
  const files = {
    "qtest.config.ts": configOf(`coverage: { include: "src", thresholds: { lines: 60 } }`),
    "src/sign.ts": SIGN,
    "src/second.ts": "export const second = 2;",
    "src/alone.ts": "export const alone = 1;",
    "tst_a.ts": usesSign(-1),
    "tst_b.ts": `import "./src/second.js"; ${usesSign(1)}`,
  };
  const project = createProject(files);
  const edited = (change) => {
    const lines = project.read("2.json").trim().split("\n");
    const end = JSON.parse(lines.pop());
    change(end);
    project.write("edited.json", [...lines, JSON.stringify(end)].join("\n"));
    return project.qtest("merge", "1.json", "edited.json");
  };

  beforeAll(async () => {
    for (const index of [1, 2]) {
      // Each in a folder of its own, as on two machines. Neither meets the threshold alone.
      const machine = createProject(files);
      expect((await machine.qtest("--coverage", `--shard=${index}/2`, "-o", "log.json,json")).code).toBe(0);
      cpSync(join(machine.folder, "log.json"), join(project.folder, `${index}.json`));
    }
  });

  test.each([
    ["missing", () => project.qtest("merge", "1.json"), "no log holds shard 2/2"],
    ["without coverage", () => edited((end) => delete end.coverage), "edited.json holds no coverage"],
    ["of a later version", () => edited((end) => end.coverage.formatVersion++), "has format version 2"],
    ["damaged", () => edited((end) => (end.coverage.imported[0].s = { 0: "x" })), "is damaged"],
  ])("one that is %s fails the merge, and no report is written", async (_, merge, message) => {
    expect(await merge()).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
    expect(existsSync(join(project.folder, "coverage"))).toBe(false);
  });

  test("are joined, and then held against the thresholds", async () => {
    expect((await project.qtest("merge", "1.json", "2.json")).code).toBe(0);
    expect(linesIn(project)).toEqual({
      "src/sign.ts": "3:2 4:1 5:1 6:0 7:1 10:0",
      "src/second.ts": "1:1",
      "src/alone.ts": "1:0",
    });
    project.write("qtest.config.ts", files["qtest.config.ts"].replace("60", "63"));
    expect(await project.qtest("merge", "1.json", "2.json")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("62.5%"),
    });
  });
});
