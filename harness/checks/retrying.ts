// The QTRY_ family: checks that wait for their condition.
import { trackCall } from "../runner/awaited.js";
import { currentRow, rejectMisuse } from "../runner/current.js";
import { summarise } from "../runner/errors.js";
import { RowEnded } from "../runner/row.js";
import type { Trace } from "../runner/stack.js";
import { isThenable } from "../runner/stage.js";
import { defaultWaitMs, pollUntil, requireDuration } from "../runner/waiting.js";
import { AT_LEAST, AT_MOST, EQUAL, GREATER, LESS, SAME, UNEQUAL, type Comparison } from "./comparisons.js";
import { judge, passesQuietly, rejectPromise, type Wording } from "./verdict.js";
import { truthOf, verifyWording } from "./verify.js";

type Probe<Value> = () => Value | PromiseLike<Value>;

interface Retried {
  holds(value: unknown, trace: Trace): boolean;
  /** For the last value that the function gave. */
  wording(value: unknown, trace: Trace): Wording;
}

function retry(name: string, probe: Probe<unknown>, timeoutMs: number, check: Retried): Promise<void> {
  if (typeof probe !== "function") {
    rejectMisuse(`${name}() needs a function that it can call again. Put "() =>" before its first argument.`);
  }
  requireDuration(name, timeoutMs);
  return trackCall(name, async (call) => {
    const row = currentRow();
    const failuresBefore = row?.failures;
    let last: { value: unknown } | { error: unknown } = { value: undefined };
    const attempt = async (): Promise<boolean> => {
      try {
        const value = probe();
        last = { value: isThenable(value) ? await value : value };
      } catch (error) {
        if (error instanceof RowEnded) throw error;
        last = { error };
        return false;
      }
      return check.holds(last.value, call.trace);
    };
    const held = await pollUntil(attempt, timeoutMs, call);
    if (!call.isWanted() || (held && passesQuietly())) return;
    // The wait was cut short by another failure, and has nothing to add.
    if (!held && row?.failures !== failuresBefore) throw new RowEnded(`${name}() ended with its row.`);
    if ("value" in last) return judge(held, check.wording(last.value, call.trace), call.trace);
    const thrown = summarise((last as { error: unknown }).error);
    const failed = ([source = "The function"]: string[]) => ({
      text: `'${source}' still threw after ${timeoutMs} ms: ${thrown}`,
    });
    judge(false, { failed }, call.trace);
  });
}

const retryVerify = (name: string, condition: Probe<unknown>, description: string, ms: number): Promise<void> =>
  retry(name, condition, ms, {
    holds: (value, trace) => truthOf(name, value, trace),
    wording: () => verifyWording(description),
  });

/** Calls `condition` until it is truthy, for 5 s by default, and then checks it as `QVERIFY` does. It may throw meanwhile. */
export const QTRY_VERIFY = (condition: Probe<unknown>): Promise<void> =>
  retryVerify("QTRY_VERIFY", condition, "", defaultWaitMs());

/** `QTRY_VERIFY` with a time of its own. */
export const QTRY_VERIFY_WITH_TIMEOUT = (condition: Probe<unknown>, timeoutMs: number): Promise<void> =>
  retryVerify("QTRY_VERIFY_WITH_TIMEOUT", condition, "", timeoutMs);

/** `QTRY_VERIFY` with a description for the log. */
export const QTRY_VERIFY2 = (condition: Probe<unknown>, description: string): Promise<void> =>
  retryVerify("QTRY_VERIFY2", condition, description, defaultWaitMs());

/** `QTRY_VERIFY2` with a time of its own. */
export const QTRY_VERIFY2_WITH_TIMEOUT = (
  condition: Probe<unknown>,
  description: string,
  timeoutMs: number,
): Promise<void> => retryVerify("QTRY_VERIFY2_WITH_TIMEOUT", condition, description, timeoutMs);

/** Takes a function for the left side, and a value or a function for the right. Unlike types do not compile. */
interface RetryingCompareCheck<Rest extends unknown[] = []> {
  <Value>(actual: Probe<Value>, expected: NoInfer<Value | (() => Value)>, ...rest: Rest): Promise<void>;
  <Value>(actual: Probe<NoInfer<Value>>, expected: Value, ...rest: Rest): Promise<void>;
}

function retryCompare(
  comparison: Comparison,
  suffix: string,
  actual: Probe<unknown>,
  expected: unknown,
  ms: number,
): Promise<void> {
  const name = comparison.name.replace("Q", "QTRY_") + suffix;
  rejectPromise(name, expected);
  let right = expected;
  return retry(name, actual, ms, {
    holds(left) {
      // Qt works out both sides again at each try.
      right = typeof expected === "function" && typeof left !== "function" ? expected() : expected;
      return comparison.holds(left, right);
    },
    wording: (left, trace) => comparison.wording(left, right, trace),
  });
}

const waiting =
  (comparison: Comparison): RetryingCompareCheck =>
  (actual: Probe<unknown>, expected: unknown) =>
    retryCompare(comparison, "", actual, expected, defaultWaitMs());

type Timed = RetryingCompareCheck<[timeoutMs: number]>;

const timed =
  (comparison: Comparison): Timed =>
  (actual: Probe<unknown>, expected: unknown, timeoutMs: number) =>
    retryCompare(comparison, "_WITH_TIMEOUT", actual, expected, timeoutMs);

/** Calls `actual` until `QCOMPARE` would pass, for 5 s by default, and then checks it. It may throw meanwhile. */
export const QTRY_COMPARE: RetryingCompareCheck = waiting(SAME);
/** `QTRY_COMPARE` with a time of its own. */
export const QTRY_COMPARE_WITH_TIMEOUT: Timed = timed(SAME);
/** Waits, 5 s by default, for `QCOMPARE_EQ` to pass. */
export const QTRY_COMPARE_EQ: RetryingCompareCheck = waiting(EQUAL);
/** `QTRY_COMPARE_EQ` with a time of its own. */
export const QTRY_COMPARE_EQ_WITH_TIMEOUT: Timed = timed(EQUAL);
/** Waits, 5 s by default, for `QCOMPARE_NE` to pass. */
export const QTRY_COMPARE_NE: RetryingCompareCheck = waiting(UNEQUAL);
/** `QTRY_COMPARE_NE` with a time of its own. */
export const QTRY_COMPARE_NE_WITH_TIMEOUT: Timed = timed(UNEQUAL);
/** Waits, 5 s by default, for `QCOMPARE_LT` to pass. */
export const QTRY_COMPARE_LT: RetryingCompareCheck = waiting(LESS);
/** `QTRY_COMPARE_LT` with a time of its own. */
export const QTRY_COMPARE_LT_WITH_TIMEOUT: Timed = timed(LESS);
/** Waits, 5 s by default, for `QCOMPARE_LE` to pass. */
export const QTRY_COMPARE_LE: RetryingCompareCheck = waiting(AT_MOST);
/** `QTRY_COMPARE_LE` with a time of its own. */
export const QTRY_COMPARE_LE_WITH_TIMEOUT: Timed = timed(AT_MOST);
/** Waits, 5 s by default, for `QCOMPARE_GT` to pass. */
export const QTRY_COMPARE_GT: RetryingCompareCheck = waiting(GREATER);
/** `QTRY_COMPARE_GT` with a time of its own. */
export const QTRY_COMPARE_GT_WITH_TIMEOUT: Timed = timed(GREATER);
/** Waits, 5 s by default, for `QCOMPARE_GE` to pass. */
export const QTRY_COMPARE_GE: RetryingCompareCheck = waiting(AT_LEAST);
/** `QTRY_COMPARE_GE` with a time of its own. */
export const QTRY_COMPARE_GE_WITH_TIMEOUT: Timed = timed(AT_LEAST);
