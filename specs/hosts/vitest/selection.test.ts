// Filters, listing, shards and coverage.
import { beforeAll, expect, test } from "vitest";
import { configWith, JSON_REPORT, namesWith, node, testsIn, vitest, vitestProject } from "./support.js";

const SPEC = `import { QCOMPARE, QTEST_APPLESS_MAIN } from "qtest-dom";
import { sign } from "./sign.js";
class Base {
  inherited() { console.log("ran inherited"); }
}
class Signs extends Base {
  numbers: number[] = [];
  initTestCase() { this.numbers = [1, 2]; }
  positive_data() { return this.numbers.map((n) => ({ tag: "n=" + n, n })); }
  positive({ n }) { console.log("ran " + n); QCOMPARE(sign(n), "+"); }
  other_data() { console.log("ran other_data"); return [{ tag: "only" }]; }
  other() { console.log("ran other"); }
}
QTEST_APPLESS_MAIN(Signs);`;

/** Does what an editor does: collects, and then runs one test by its id. */
const EDITOR = `
  import { createVitest } from "vitest/node";
  const results = [];
  const reporter = { onTestCaseResult: (test) => results.push([test.fullName, test.result().state]) };
  const vitest = await createVitest("test", { watch: false, includeTaskLocation: true, reporters: [reporter] });
  await (vitest.standalone ?? vitest.init).call(vitest);
  const { testModules } = await vitest.collectTests(await vitest.globTestSpecifications(["tst_signs"]));
  const tests = [...testModules[0].children.allTests()];
  const listed = tests.map(({ fullName, location }) => [fullName, location.line]);
  await vitest.runTestSpecifications([tests.find(({ name }) => name === "n=2").toTestSpecification()]);
  await vitest.close();
  console.log(JSON.stringify({ listed, results }));`;

const project = vitestProject({
  "vitest.config.js": configWith(`pool: "threads", reporters: [${JSON_REPORT}, new QtTestReporter()]`),
  "sign.ts": `export function sign(n: number) {\n  if (n < 0)\n    return "-";\n  return "+";\n}`,
  "tst_signs.ts": SPEC,
  "tst_twin.ts": SPEC,
  "editor.js": EDITOR,
});

const ranIn = (log: string) => log.match(/(?<=ran )\w+/g);
const passed = () => namesWith(testsIn(project), "passed");

let editor;

beforeAll(async () => {
  const { stdout, stderr } = await node(project, "editor.js");
  expect(stdout, stderr).toContain("listed");
  editor = JSON.parse(stdout);
});

test("an editor sees each row at its method", () => {
  expect(editor.listed).toEqual([
    ["Signs > inherited", 4],
    ["Signs > positive > n=1", 10],
    ["Signs > positive > n=2", 10],
    ["Signs > other > only", 12],
  ]);
});

test("an editor runs one row", () => {
  expect(editor.results.filter(([, state]) => state !== "skipped")).toEqual([["Signs > positive > n=2", "passed"]]);
});

test("-t runs one row, and the log has no other", async () => {
  const { code, stdout } = await vitest(project, "run", "signs", "-t", "positive.+n=2$");
  expect(passed()).toEqual(["tst_signs.ts > Signs > positive > n=2"]);
  expect(stdout.match(/(?<=^[A-Z]+ *: Signs::)\S+/gm)).toEqual([
    "initTestCase()",
    "positive(n=2)",
    "positive(n=2)",
    "cleanupTestCase()",
  ]);
  expect(code).toBe(0);
});

test("file:line runs one function, and no other table", async () => {
  const { code, stdout } = await vitest(project, "run", "tst_signs.ts:10");
  expect(ranIn(stdout)).toEqual(["1", "2"]);
  expect(code).toBe(0);
});

test("vitest list names the rows", async () => {
  const { stdout } = await vitest(project, "list", "signs");
  expect(stdout.match(/(?<=^tst_signs.ts > Signs > ).*/gm)).toEqual([
    "inherited",
    "positive > n=1",
    "positive > n=2",
    "other > only",
  ]);
});

test("shards share the specs, their logs merge, and coverage has the code but not the spec", async () => {
  const log = (name: string) => `new QtTestReporter({ format: "json", outputFile: "${name}" })`;
  const files: string[] = [];
  for (const part of [1, 2]) {
    project.write(`${part}.config.js`, configWith(`reporters: [${JSON_REPORT}, ${log(`${part}.json`)}]`));
    const coverage = part === 1 ? ["--coverage", "--coverage.reporter=json-summary"] : [];
    const { code, stderr } = await vitest(project, "run", "-c", `${part}.config.js`, `--shard=${part}/2`, ...coverage);
    expect(code, stderr).toBe(0);
    files.push(...passed().map((name) => name.split(" ")[0]));
  }
  expect(files.sort()).toEqual([...Array(4).fill("tst_signs.ts"), ...Array(4).fill("tst_twin.ts")]);
  expect((await project.qtest("merge", "1.json", "2.json", "-o", "-,txt")).stdout).toContain(
    "2 classes: 12 passed, 0 failed",
  );
  const { total, ...covered } = JSON.parse(project.read("coverage/coverage-summary.json"));
  expect(Object.keys(covered)).toEqual([`${project.folder}/sign.ts`]);
  expect(total.lines).toMatchObject({ total: 3, covered: 2 });
});
