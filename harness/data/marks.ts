import { isRecord, kindOf, MARKS, type Marks } from "../runner/row-marks.js";

function marked<T extends object>(call: string, row: T, reason: string, marks: Marks): T {
  const usage = `as in QTest.${call}({ tag: "leap day" }, "not supported yet")`;
  if (!isRecord(row)) throw new Error(`QTest.${call}() was given ${kindOf(row)}. Give it one row, ${usage}.`);
  if (typeof reason !== "string" || reason === "") throw new Error(`QTest.${call}() needs a reason, ${usage}.`);
  return { ...row, [MARKS]: { ...row[MARKS], ...marks } };
}

/** Gives a copy of `row` that is logged as skipped, with `reason`, and is not run. */
export function skipRow<T extends object>(row: T, reason: string): T {
  return marked("skipRow", row, reason, { skip: reason });
}

/** Gives a copy of `row` that must fail: its failure is logged as XFAIL, and a pass as XPASS. */
export function expectFailRow<T extends object>(row: T, reason: string): T {
  return marked("expectFailRow", row, reason, { expectFail: reason });
}
