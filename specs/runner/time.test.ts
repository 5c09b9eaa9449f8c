import { expect, test } from "vitest";
import { expectGreenRows } from "../support/green.js";
import { runSpec, spec } from "../support/project.js";

// `assert` judges, so that a broken check cannot approve itself. A row that hung would run into its limit of 30 s.
expectGreenRows(
  {
    "a QTRY_ call tries again after an error, and stops once it holds": `
      let calls = 0;
      await QTRY_COMPARE(() => { if (++calls < 3) throw new Error("not yet"); return "here"; }, "here");
      assert.equal(calls, 3);`,
    "both sides of a QTRY_COMPARE may move": `
      let [left, right] = [0, 5]; setTimeout(() => (right = 0), 5);
      await QTRY_COMPARE(() => left, () => right); await QTRY_COMPARE_LT(() => left--, -2);`,
    "qWaitFor says whether it held": `assert.deepEqual([await QTest.qWaitFor(() => 1), await QTest.qWaitFor(() => 0, 5)], [true, false]);`,
    "a row's timers start": `setInterval(() => ticks.push("interval"), 1000); window.setTimeout(() => ticks.push("late"), 200);
      requestAnimationFrame(function again() { frames++; requestAnimationFrame(again); });`,
    "and end with it, unlike those of initTestCase": `
      const [before, classBefore] = [[ticks.length, frames], classTicks]; await QTest.qWait(250);
      assert.deepEqual([ticks.length, frames], before); assert.ok(classTicks > classBefore);`,
    "a timer has Node's methods and a browser's number": `
      const timer = setTimeout(() => assert.fail(), 1).unref(); assert.equal(timer.hasRef(), false); clearTimeout(Number(timer));
      assert.equal(await promisify(setTimeout)(5, "value"), "value");`,
    "virtual time runs timers, frames and promises in order": `
      const seen = []; setTimeout(() => seen.push("set before"), 30_000);
      QTest.useVirtualTime(); const [date, now] = [Date.now(), performance.now()];
      setTimeout(async () => { seen.push("timer"); await null; seen.push("promise"); setTimeout(() => seen.push("nested"), 1); }, 50_000);
      window.setTimeout(() => seen.push("next"), 50_000); requestAnimationFrame(() => seen.push("frame")); setTimeout(() => seen.push("never"), 60_001);
      await QTest.qWait(60_000);
      assert.deepEqual(seen, ["frame", "set before", "timer", "promise", "next", "nested"]);
      assert.deepEqual([Date.now() - date, Math.round(performance.now() - now)], [60_000, 60_000]);`,
    "real time is back in the next row": `assert.ok(Math.abs(Date.now() - performance.timeOrigin - performance.now()) < 5000); await new Promise((done) => setTimeout(done, 1));`,
    "virtual time can start at a date": `QTest.useVirtualTime(new Date("2030-01-02")); assert.equal(new window.Date().toISOString(), "2030-01-02T00:00:00.000Z");`,
    "waits move virtual time no further than they must": `
      QTest.useVirtualTime(0); let state = 0; setTimeout(() => state++, 40_000); setTimeout(() => state++, 40_001);
      await QTRY_COMPARE_WITH_TIMEOUT(() => state, 1, 3_600_000); assert.equal(Date.now(), 40_000);
      assert.equal(await QTest.qWaitFor(() => false, 3_600_000), false);`,
    "spies, queries and input do not hang under virtual time": `
      QTest.useVirtualTime(); const field = mount("<input>");
      field.oninput = () => setTimeout(() => { field.title = field.value; field.dispatchEvent(new Event("saved")); }, 900);
      await QTest.keyClicks(field, "ab", Qt.NoModifier, 40_000); await screen.findByTitle("ab");
      await QTest.keyClicks(field, "c"); assert.ok(await new QSignalSpy(field, "saved").wait(60_000));`,
    "an endless chain of zero timers does not block": `
      const spin = () => setTimeout(spin); spin(); await QTest.keyClicks(mount("<input>"), "ab");
      QTest.useVirtualTime(); await QTest.qWait(50); assert.equal(await QTest.qWaitFor(() => false, 50), false);`,
  },
  "initTestCase() { setInterval(() => classTicks++, 100); }",
  `import assert from "node:assert/strict"; import { promisify } from "node:util"; let ticks = [], frames = 0, classTicks = 0;`,
);

test("a QTRY_ call that runs out of time shows the last error", async () => {
  const { rows } = await runSpec(
    spec(
      `async absent() { let n = 0; await QTRY_VERIFY_WITH_TIMEOUT(() => n++ === 0 ? n.a.b : screen.getByText("Done"), 20); }`,
    ),
  );
  expect(rows.absent).toMatch(
    /still threw after 20 ms: TestingLibraryElementError: Unable to find an element with the text: Done/,
  );
  expect(rows.absent).toContain("Loc: [tst_a.ts(1)]");
});

test("-keydelay lets time pass between keys", async () => {
  const source = spec(
    `async slow() { QTest.useVirtualTime(0); await QTest.keyClicks(mount("<input>"), "ab"); qInfo(Date.now() >= 2000); }`,
  );
  expect((await runSpec(source, "-keydelay", "1000")).rows.slow).toBe("QINFO true\nPASS");
});
