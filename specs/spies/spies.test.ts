import { spawnSync } from "node:child_process";
import { QSignalSpy, QTimer } from "qtest-dom";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";

const run = (...args) =>
  spawnSync(process.execPath, ["dist/qtest.js", "specs/spies/cases/spies.ts", ...args], { encoding: "utf8" }).stdout;

let log;
beforeAll(() => {
  log = run();
});

/** The lines that the log has for one row. */
const entriesOf = (name) =>
  log
    .split(/\n(?=\S)/)
    .filter((entry) => entry.includes(`Spies::${name}()`))
    .join("\n");

test.each([
  "keepsArgumentsAsTheyWere",
  "endsWithItsRowOrClass",
  "recordsDomEvents",
  "waitsInVirtualTime",
  "followsTheFocus",
])("%s", (name) => expect(entriesOf(name)).toBe(`PASS   : Spies::${name}()`));

test("warnsOfABrokenModel", () => {
  expect(entriesOf("warnsOfABrokenModel")).toMatch(/^QWARN .*ListModel breaks the rules.*\nPASS /);
});

test.each([
  ["failsOnABrokenModel", /rowCount\(\) is 5 and not 4.*\n +Loc: .*objects\.ts/],
  ["failsOnAnUnfinishedChange", /the change never ended/],
  ["failsOnUnlikeIndexes", /row 1, column 0.*\n.*row 2, column 0/],
  ["failsOnAnEmptySpy", /takeFirst\(\): the spy holds 0 emissions/],
  ["failsOnAMissingTarget", /cannot spy on null/],
  ["failsOnAMissingType", /the event type is missing/],
  ["failsWithoutAwait", /QSignalSpy\.wait.*await/],
  ["failsOnAnErrorInAQueuedSlot", /SyntaxError/],
])("%s", (name, reason) => {
  expect(entriesOf(name)).toMatch(/^FAIL! /);
  expect(entriesOf(name)).toMatch(reason);
});

test("-vs logs emissions", () => {
  expect(run("-vs", "endsWithItsRowOrClass")).toMatch(
    /INFO +: Spies::endsWithItsRowOrClass\(\) Signal: Thing\(\w+\) fired \(\)/,
  );
});

test("a spy waits in a plain Vitest test, under its fake timers", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const timer = new QTimer();
  const spy = new QSignalSpy(timer.timeout);
  timer.start(3_600_000);
  expect([await spy.wait(), await spy.wait(3_600_000)]).toEqual([false, true]);
});
