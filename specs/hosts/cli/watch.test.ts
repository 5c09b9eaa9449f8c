import { expect, onTestFinished, test } from "vitest";
import { createProject, spec } from "../../support/project.js";
import { APPLESS, configOf, said, saying } from "./support.js";

/** `next` waits for the end of the next run, and gives what was printed since the one before. */
function watch(files, packages = []) {
  const project = createProject(files, packages);
  const run = project.start(["--watch", "--jobs", "1"]);
  onTestFinished(() => void run.child.kill());
  let count = 0;
  const next = async () => {
    await run.until(new RegExp(`(Waiting for changes[^]*?){${++count}}`));
    // The log comes through another pipe.
    await new Promise((done) => setTimeout(done, 20));
    const { stdout, stderr } = run.output;
    const printed = stdout.slice(seen.stdout) + stderr.slice(seen.stderr);
    seen = { stdout: stdout.length, stderr: stderr.length };
    return printed;
  };
  let seen = { stdout: 0, stderr: 0 };
  const after = (name, text) => (project.write(name, text), next());
  return { ...run, next, after, press: (key) => run.child.stdin.write(key) };
}

const TABLE = spec(`two_data() { return QTest.loadRows("rows.csv"); } two({ tag }) { qInfo(tag); }`, APPLESS);

test("runs again only what a change affects", async () => {
  const { next, after, child, ended } = watch({
    "word.ts": `export const word = "first";`,
    "rows.csv": "tag\nold\n",
    "tst_a.ts": saying("word", `import { word } from "./word.js";`),
    "tst_b.ts": TABLE,
  });
  expect(said(await next())).toEqual(["first", "old"]);
  expect(said(await after("word.ts", `export const word = "second";`))).toEqual(["second"]);
  expect(said(await after("rows.csv", "tag\nnewer\n"))).toEqual(["newer"]);
  expect(said(await after("tst_c.ts", saying("'added'")))).toEqual(["added"]);
  child.kill("SIGINT");
  expect((await ended).code).toBe(130);
});

test("recovers when a module, an export, a package or a table appears", async () => {
  const { next, after } = watch({
    "tst_a.ts": saying("word, other", `import { word } from "./lib/word.js"; import { other } from "other";`),
    "tst_b.ts": TABLE,
  });
  expect(await next()).toContain("2 of 2 specs failed");
  expect(await after("node_modules/other/index.js", `exports.other = "package";`)).toContain("word.js");
  expect(await after("lib/word.ts", "export const wort = 1;")).toContain('"word"');
  expect(said(await after("lib/word.ts", `export const word = "module";`))).toEqual(["module package"]);
  const last = await after("rows.csv", "tag\nrow\n");
  expect([said(last), last.includes("specs failed")]).toEqual([["row"], false]);
});

test("follows its configuration, a tsconfig and .env, and outlasts their faults", async () => {
  const tsconfig = (file) => JSON.stringify({ compilerOptions: { paths: { word: [file] } } });
  const { next, after } = watch({
    "qtest.config.ts": configOf(`inclde: "a.ts"`),
    "tsconfig.json": tsconfig("./one.ts"),
    "one.ts": "export default 1;",
    "two.ts": "export default 2;",
    "a.ts": saying("word, import.meta.env.VITE_A", `import word from "word";`),
    "b.ts": saying("'b'"),
  });
  expect(await next()).toContain('Did you mean "include"?');
  expect(said(await after("qtest.config.ts", configOf(`include: "a.ts"`)))).toEqual(["1 undefined"]);
  expect(said(await after(".env", "VITE_A=set"))).toEqual(["1 set"]);
  expect(said(await after("tsconfig.json", tsconfig("./two.ts")))).toEqual(["2 set"]);
  expect(await after("qtest.config.ts", `export { default } from "./shared.js";`)).toContain("Could not resolve");
  expect(said(await after("shared.ts", configOf(`include: "b.ts"`)))).toEqual(["b"]);
});

test("recovers when a module of the Vite configuration is mended", async () => {
  const plugin = `export default { name: "word", config: () => ({ define: { WORD: "'plugin'" } }) };`;
  const { next, after } = watch(
    {
      "vite.config.js": `import word from "./tools/plugin.js"; export default { plugins: [word] };`,
      "tools/plugin.js": "export default {",
      "tst_a.ts": saying("WORD"),
    },
    ["vite"],
  );
  expect(await next()).toContain("vite.config.js could not be loaded");
  expect(said(await after("tools/plugin.js", plugin))).toEqual(["plugin"]);
});

test("has keys for the failed specs, for all, and to quit", async () => {
  const { next, press, ended } = watch({ "tst_a.ts": saying("'a'"), "tst_b.ts": saying("'b'); QVERIFY(false") });
  await next();
  press("f");
  expect(said(await next())).toEqual(["b"]);
  press("a");
  expect(said(await next())).toEqual(["a", "b"]);
  press("q");
  expect((await ended).code).toBe(1);
});

test("a save during a run starts another, unless every run makes it", async () => {
  const rewrites = `import { appendFileSync } from "node:fs"; import "./count.js";`;
  const { next, press, ended } = watch({
    "count.js": "",
    "tst_a.ts": saying(`"ran", appendFileSync("count.js", ";")`, rewrites),
  });
  await next();
  await next();
  expect(await next()).toContain("count.js changes during every run");
  press("q");
  expect(said((await ended).stdout)).toHaveLength(3);
});
