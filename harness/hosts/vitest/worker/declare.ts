// A class as Vitest sees it: a suite with a test for each function, or a suite of rows for one that has a table.
import { afterAll, beforeAll, type RunnerTestCase } from "vitest";
import type { LogEvent } from "../../../../reporters/events.js";
import { listTables } from "../../../runner/listing.js";
import { planClass } from "../../../runner/run-class.js";
import { fullTagOf, type RowPair } from "../../../runner/selection.js";
import type { TestClass } from "../../../runner/test-class.js";
import { logOf, setLog } from "../shared/protocol.js";
import { isWanted } from "./filters.js";
import { locatorOf } from "./locations.js";
import { settings } from "./settings.js";
import { ClassSteps } from "./steps.js";
import { addSuite, adoptTests, announceTests, NO_LIMIT, type Location, type Suite } from "./tasks.js";
import { concludeTest, hasFailed, reportToVitest, showMessages, throwFailures } from "./verdict.js";

const nameOfRow = (row: RowPair): string => fullTagOf(row) || "(no tag)";

function addStep(
  suite: Suite,
  steps: ClassSteps,
  name: string,
  location: Location,
  step: () => Promise<void>,
): RunnerTestCase {
  return suite.addTest(name, location, async (test) => {
    test.context.onTestFinished(() => steps.releaseHookWork());
    if (steps.reasonToSkip !== undefined) test.context.skip(steps.reasonToSkip);
    await step();
    const events = steps.takeEvents();
    setLog(test, { events });
    await concludeTest(test, events);
  });
}

/** A test that only shows a verdict which its suite has logged. */
const addEcho = (suite: Suite, name: string, location: Location, events: LogEvent[]): RunnerTestCase =>
  suite.addTest(name, location, (test) => concludeTest(test, events));

/** An echo for each function in `events`. */
function addEchoes(suite: Suite, events: LogEvent[], locate: (method: string) => Location): void {
  let start = 0;
  for (const [index, { kind }] of events.entries()) {
    if (kind === "functionStart") start = index;
    const first = events[start];
    if (kind === "functionEnd" && first.kind === "functionStart") {
      addEcho(suite, first.name, locate(first.name), events.slice(start, index + 1));
    }
  }
}

/** The rows appear when the function's turn has come, so its `_data` function runs once, and when Qt would run it. */
function fillWhenDue(suite: Suite, steps: ClassSteps, name: string): void {
  const { task } = suite;
  beforeAll(async () => {
    const canStart = steps.reasonToSkip === undefined;
    const rows = canStart ? await steps.startFunction(name) : [{}];
    const events = steps.takeEvents();
    const tests = (rows ?? []).map((row) =>
      addStep(suite, steps, canStart ? nameOfRow(row) : `${name}_data`, undefined, () => steps.runRow(name, row)),
    );
    const echo = !rows || hasFailed(events) ? addEcho(suite, `${name}_data`, undefined, events) : undefined;
    if (echo) tests.push(echo);
    else reportToVitest(events);
    adoptTests(task, tests);
    for (const test of tests) if (!isWanted(test)) test.mode = "skip";
    // The wanted row may be among those that the table has failed to give.
    if (echo && hasFailed(events)) echo.mode = "run";
    await announceTests(task);
    return () => {
      if (canStart) steps.endFunction();
      const after = steps.takeEvents();
      if (tests.some((test) => test.result) || hasFailed(after)) setLog(task, { events, after });
      reportToVitest(after);
    };
  }, NO_LIMIT);
}

export function declareClass(test: TestClass): void {
  const locate = locatorOf(test);
  addSuite(test.name, locate(), async (suite) => {
    const steps = new ClassSteps(test);
    const { selected, faults } = planClass(test, settings.options);
    const withTable = selected
      .map(({ name }) => name)
      .filter((name) => `${name}_data` in test.prototype || "initTestCase_data" in test.prototype);
    const listed = settings.isListing && withTable.length > 0 ? await listTables(test, settings.options) : undefined;

    addEchoes(suite, faults, locate);
    for (const { name } of selected) {
      if (!withTable.includes(name)) {
        addStep(suite, steps, name, locate(name), () => steps.runFunction(name));
        continue;
      }
      addSuite(name, locate(name), (table) => {
        if (!listed) return fillWhenDue(table, steps, name);
        for (const tag of listed.tables.get(name)?.map(nameOfRow) ?? [`${name}_data`])
          addEcho(table, tag, undefined, []);
      });
    }

    let beginning: LogEvent[] = [];
    beforeAll(async () => {
      await steps.begin(selected.length > 0);
      beginning = steps.takeEvents();
      setLog(suite.task, { events: beginning.toSpliced(1, 0, ...faults) });
      showMessages(beginning);
    }, NO_LIMIT);

    afterAll(async () => {
      await steps.end();
      const after = steps.takeEvents();
      setLog(suite.task, { events: logOf(suite.task)!.events, after });
      showMessages(after);
      // Had `beforeAll` thrown, the tables would have stayed empty, and Vitest would fail the file for having no test.
      throwFailures([...beginning, ...after]);
    }, NO_LIMIT);
  });
}

/** For a class that has run already, and logged `events`. */
export function declareFinishedClass(test: TestClass, events: LogEvent[]): void {
  const locate = locatorOf(test);
  addSuite(test.name, locate(), (suite) => {
    addEchoes(suite, events, locate);
    beforeAll(() => setLog(suite.task, { events }));
  });
}
