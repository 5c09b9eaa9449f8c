// The same specs under `qtest` and under Vitest.
import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { normalize } from "../../conformance/qt-logs/normalize.mjs";
import { ROOT } from "../../support/project.js";
import { configWith, JSON_REPORT, testsIn, vitest, vitestProject } from "./support.js";

const EVERY_HOST = join(ROOT, "specs/support/every-host");
const BENCHMARK_ONCE = ["-iterations", "1"];
const reporters = `reporters: [${JSON_REPORT}, new QtTestReporter(), new QtTestReporter({ format: "json", outputFile: "vitest.json" })]`;
const project = vitestProject({
  "vitest.config.js": configWith(`pool: "threads", ${reporters}`, `qtest({ args: ${JSON.stringify(BENCHMARK_ONCE)} })`),
});
cpSync(EVERY_HOST, project.folder, { recursive: true });
for (const name of ["wrong.ts", "services.ts"])
  renameSync(join(project.folder, name), join(project.folder, `tst_${name}`));
cpSync(join(ROOT, "specs/conformance/qt-logs/cases"), join(project.folder, "cases"), { recursive: true });

let underRunner, underVitest;

beforeAll(async () => {
  underRunner = await project.qtest(...BENCHMARK_ONCE, "-o", "-,txt", "-o", "runner.json,json");
  underVitest = await vitest(project, "run");
}, 300_000);

const eventsIn = (log: string) =>
  project
    .read(log)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Each row of the runner's log, with its outcomes, by the name that Vitest gives it. */
function rowsOfRunner() {
  const rows: Record<string, string[]> = {};
  let place, functionName;
  for (const event of eventsIn("runner.json")) {
    if (event.kind === "classStart") place = `${event.file} > ${event.name}`;
    if (event.kind === "functionStart") functionName = event.name;
    if (event.kind !== "result" || functionName.endsWith("TestCase")) continue;
    const tag = [event.globalTag, event.tag].filter(Boolean).join(":");
    (rows[[place, functionName, tag].filter(Boolean).join(" > ")] ??= []).push(event.outcome);
  }
  return rows;
}

test("the text log is the runner's, with the same lines and source texts", () => {
  const locations = (log: string) => log.match(/Loc: .*/g);
  const comparable = (log: string) => normalize(log.slice(0, log.lastIndexOf("\nFailed:")));
  expect(underRunner.stdout).toMatch(/Grand total of \d\d classes/);
  expect(comparable(underVitest.stdout)).toBe(comparable(underRunner.stdout));
  expect(locations(underVitest.stdout)).toEqual(locations(underRunner.stdout));
  expect(eventsIn("vitest.json").at(-1).totals).toEqual(eventsIn("runner.json").at(-1).totals);
  expect(underVitest.code).toBe(1);
});

test("Vitest's own verdict on each row is the runner's", () => {
  const STATUS = {
    pass: "passed",
    bpass: "passed",
    fail: "failed",
    xpass: "failed",
    skip: "skipped",
    bfail: "skipped",
    bxpass: "skipped",
  };
  const tests = testsIn(project);
  const rows = Object.entries(rowsOfRunner());
  const statusOf = (name: string) => {
    const ofTable = [`${name} > ${name.split(" > ")[2]}_data`, `${name} > (no tag)`];
    return [name, ...ofTable].map((each) => tests[each]?.status).find(Boolean);
  };
  expect(rows.length).toBeGreaterThan(200);
  expect(rows.map(([name]) => [name, statusOf(name)])).toEqual(
    rows.map(([name, outcomes]) => [name, outcomes.map((outcome) => STATUS[outcome]).find(Boolean) ?? "passed"]),
  );
});

test("no wrong test passes, and none takes a right one with it", () => {
  const tests = Object.entries(testsIn(project)).filter(([name]) => /^tst_wrong.*(?<!unreached)$/.test(name));
  expect(tests.length).toBeGreaterThan(20);
  for (const [name, { title, status }] of tests)
    expect(status, name).toBe(title.startsWith("right") ? "passed" : "failed");
});

test("tables from files, BLACKLIST, virtual time, requests and dialogs work", () => {
  const tests = Object.entries(testsIn(project)).filter(([name]) => name.startsWith("tst_services"));
  expect(tests.length).toBeGreaterThan(15);
  expect(tests.filter(([, { status }]) => status !== "passed").map(([, { title, status }]) => [title, status])).toEqual(
    [
      ["unpriced", "skipped"],
      ["everywhere", "skipped"],
      ["odd", "skipped"],
    ],
  );
});

test("a file fails in Vitest if and only if it does in the runner", () => {
  const failed = new Set<string>();
  let file;
  for (const event of eventsIn("runner.json")) {
    if (event.kind === "classStart") file = join(project.folder, event.file);
    if (event.kind === "classEnd" && event.totals.failed > 0) failed.add(file);
  }
  const { testResults } = JSON.parse(project.read("report.json"));
  expect(new Set(testResults.filter(({ status }) => status === "failed").map(({ name }) => name))).toEqual(failed);
});

test("a failure has its text and its place in Vitest's report, and its page in a log that shows pages", () => {
  const [message] = testsIn(project)["tst_wrong.ts > Wrong > checkInListener"].failureMessages;
  expect(message).toMatch(/Actual +\(1 \+ 1\): 2.*\n +at .*tst_wrong\.ts:25:\d+$/s);
  expect(eventsIn("vitest.json").some(({ evidence }) => evidence?.page?.includes("<button>Go"))).toBe(true);
});
