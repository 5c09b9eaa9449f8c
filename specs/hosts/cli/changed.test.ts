import { execFileSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test } from "vitest";
import { createProject, spec } from "../../support/project.js";
import { APPLESS, configOf } from "./support.js";

const named = (name, before = "", body = "") => spec(`${name}() { ${body} }`, { ...APPLESS, before });

const project = createProject({
  ".gitignore": "node_modules\n",
  "README.md": "",
  "package-lock.json": "{}",
  "qtest.config.ts": `import "./tools/limits.js"; ${configOf(`setup: "setup.ts", jobs: 1`)}`,
  "tools/limits.ts": "",
  "setup.ts": "",
  "public/de.json": "{}",
  "src/größe [1].ts": "export const size = 1;",
  "src/shape.ts": `export * from "./größe [1].js";`,
  "src/theme.css": `@import "./colors.css";`,
  "src/colors.css": "",
  "src/util.ts": "",
  "src/util/index.ts": "",
  "specs/tst_module.ts": named("module", `import "../src/shape.js"; import "../src/util";`),
  "specs/tst_style.ts": spec("style() {}", { before: `import "../src/theme.css";` }),
  "tables/rows.csv": "tag\na\n",
  "tables/tst_table.ts": named("table", "", `QTest.loadRows("rows.csv");`),
});

const at = (name) => join(project.folder, name);
const git = (...args) =>
  execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.org", ...args], {
    cwd: project.folder,
    stdio: "pipe",
  });
const commit = () => (git("add", "."), git("commit", "-m", "Change"));
const touch = (name) => () => project.write(name, `${project.read(name)}\n`);

async function chosen(...args) {
  const { stdout } = await project.qtest("-functions", "--changed", ...args);
  return stdout.match(/\w+/g)?.join(" ") ?? "";
}

beforeAll(() => {
  git("init", "-b", "trunk");
  commit();
  git("checkout", "-b", "work");
});

afterEach(() => {
  git("reset", "--hard", "trunk");
  git("clean", "-fd");
});

const ALL = "module style table";

test.each([
  ["a module of a module", touch("src/größe [1].ts"), "module"],
  ["a style sheet of a style sheet", touch("src/colors.css"), "style"],
  ["a table", touch("tables/rows.csv"), "table"],
  ["a new BLACKLIST", () => project.write("specs/BLACKLIST", ""), "module style"],
  ["a file of public/", touch("public/de.json"), "style"],
  ["an untracked spec", () => project.write("tst_fresh.ts", named("fresh")), "fresh"],
  ["a renamed table", () => git("mv", "tables/rows.csv", "tables/other.csv"), "table"],
  ["a deleted module that another stands in for", () => rmSync(at("src/util.ts")), "module"],
  ["a set-up file", touch("setup.ts"), ALL],
  ["a module of the configuration", touch("tools/limits.ts"), ALL],
  ["a lock file", touch("package-lock.json"), ALL],
  ["a new .env", () => project.write(".env.test", ""), ALL],
])("%s", async (_, change, expected) => {
  change();
  expect(await chosen()).toBe(expected);
});

test("a spec whose module is gone runs, and fails", async () => {
  renameSync(at("src/shape.ts"), at("src/form.ts"));
  const { stdout, code } = await project.qtest("--changed");
  expect([stdout.match(/Start testing of \w+/g), code]).toEqual([["Start testing of tst_module"], 1]);
});

test("with nothing affected, the run passes and its logs are whole", async () => {
  touch("README.md")();
  const { stderr, code } = await project.qtest("--changed", "-o", "log.json,json", "module");
  expect([stderr, code]).toEqual(["The changes since HEAD can affect 0 of 3 specs.\n", 0]);
  expect((await project.qtest("merge", "log.json")).code).toBe(0);
});

test("a spec that works out the names of its files runs for any change", async () => {
  project.write("tst_computed.ts", named("computed", "", "QTest.loadRows(`${process.platform}.csv`);"));
  project.write("tst_reader.ts", named("reader", `import "node:fs";`));
  commit();
  touch("README.md")();
  expect(await chosen()).toBe("computed reader");
});

test("a revision counts from where the branch left it, and a path is not taken for one", async () => {
  git("checkout", "-b", "ahead");
  touch("src/colors.css")();
  commit();
  git("checkout", "work");
  touch("tables/rows.csv")();
  commit();
  expect(await chosen("ahead")).toBe("table");
  touch("setup.ts")();
  expect(await chosen("specs")).toBe("module style");
});

test("--watch begins with the affected specs, and follows the others too", async () => {
  touch("tables/rows.csv")();
  const run = project.start(["--watch", "--changed"]);
  await run.until(/Waiting for changes/);
  touch("src/shape.ts")();
  await run.until(/(Waiting for changes[^]*){2}/);
  run.child.stdin.write("q");
  expect((await run.ended).stdout.match(/(?<=^PASS +: T::)(module|style|table)/gm)).toEqual(["table", "module"]);
});

test("what git does not know is refused", async () => {
  expect(await project.qtest("--changed", "mian")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no commit "mian"'),
  });
  const outside = await createProject({ "tst_a.ts": named("a") }).qtest("--changed");
  expect(outside).toMatchObject({ code: 1, stderr: expect.stringContaining("could not ask git") });
});
