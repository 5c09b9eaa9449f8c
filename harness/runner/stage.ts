// Runs one piece of a spec's code for a row: a hook, a `_data` function or the test itself.
import { dropOpenCalls } from "./awaited.js";
import { uncaught } from "./errors.js";
import { closeMessageRules } from "./messages.js";
import { finishLibraryTimers } from "./library-timers.js";
import { cancelTimersOf, runDueTasks } from "./page-timers.js";
import { platform } from "./platform.js";
import { nextTurn, realTime } from "./real-time.js";
import { RowEnded, type RowState } from "./row.js";
import { timeoutText } from "./timeout-text.js";
import { fakeClock } from "./virtual-time.js";

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** What `cleanup` gets after the test has used up the row's time. */
const CLEANUP_AFTER_TIMEOUT_MS = 500;

function timeOut(row: RowState): void {
  if (row.timedOut) return;
  row.timedOut = true;
  const [waiting] = row.openCalls ?? [];
  const hint = waiting
    ? `\n   It was waiting in ${waiting.name}().`
    : fakeClock()
      ? "\n   Virtual time moves only in QTest.qWait(), a QTRY_ check or a spy's wait()."
      : "";
  row.fail({ text: timeoutText(row.limitMs) + hint, frame: waiting?.caller() });
}

function timeLeft(row: RowState): number {
  if (row.timedOut) return CLEANUP_AFTER_TIMEOUT_MS;
  return row.limitMs > 0 ? row.startedAt + row.limitMs - realTime.now() : Infinity;
}

function withinLimit(row: RowState, work: PromiseLike<unknown>): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let givingUp = false;
  return new Promise((resolve, reject) => {
    row.giveUpIn = (ms, quietly) => {
      if (givingUp) return;
      givingUp = quietly;
      realTime.clearTimeout(timer);
      const expire = (): void => resolve(quietly ? undefined : timeOut(row));
      // Even without a limit a timer must be set, or Node would leave in silence on a promise that never settles.
      timer = realTime.setTimeout(expire, Math.max(0, Math.min(ms, timeLeft(row), 2 ** 31 - 1)));
    };
    row.giveUpIn(Infinity, false);
    work.then(resolve, reject);
  }).finally(() => {
    realTime.clearTimeout(timer);
    row.giveUpIn = undefined;
  });
}

const isUnmetPrecondition = (error: unknown): boolean =>
  (error as { footprint?: symbol } | undefined)?.footprint === Symbol.for("fast-check/PreconditionFailure");

function caught(row: RowState, error: unknown): void {
  if (isUnmetPrecondition(error)) row.skip("A precondition of fast-check does not hold.");
  else if (!(error instanceof RowEnded)) row.failUnlessMarked(uncaught(error, "exception"));
}

async function finishStage(row: RowState, result: unknown): Promise<void> {
  try {
    if (isThenable(result)) await withinLimit(row, result);
  } catch (error) {
    caught(row, error);
  }
  if (row.openCalls?.size) await withinLimit(row, dropOpenCalls(row));
}

/** Records whatever goes wrong in `code`. Gives a promise only if there is something to wait for. */
export function runStage(row: RowState, code: () => unknown): Promise<void> | undefined {
  let result: unknown;
  try {
    result = code();
  } catch (error) {
    caught(row, error);
  }
  return isThenable(result) || row.openCalls?.size ? finishStage(row, result) : undefined;
}

/** After the test and before `cleanup`, as in Qt: what the row announced and did not happen fails it. */
export function closeExpectations(row: RowState): void {
  if (row.expectation) row.fail({ text: "QEXPECT_FAIL was called without any subsequent verification statements" });
  closeMessageRules(row);
}

/** Lets what the row started come to light while it is still the current one. */
export async function settleRow(row: RowState): Promise<void> {
  await nextTurn();
  const due = runStage(row, runDueTasks);
  if (due) await due;
  if (timeLeft(row) < 0) timeOut(row);
}

const HOLDS_A_CHECK = /\bQ(?:TRY_)?(?:COMPARE|VERIFY)\w*\)?\(/;

/** With `freshStorage`, has `closeScope` put the page's storage back as it is now. */
export function markStorage(row: RowState): Promise<void> | undefined {
  if (!row.log.options.freshStorage) return undefined;
  return runStage(row, async () => (row.scope.restoreStorage = await platform.page.markStorage?.()));
}

/** Releases what was made in the row's scope, puts the page back, and ends the scope's timers. */
export async function closeScope(row: RowState, restorePage: () => void): Promise<void> {
  for (let release; (release = row.scope.takeRelease());) await runStage(row, release);
  const restoring = runStage(row, restorePage);
  if (restoring) await restoring;
  finishLibraryTimers(row.scope);
  await settleRow(row);
  for (const timer of cancelTimersOf(row.scope)) {
    if (row.decided || timer.hasFired || !HOLDS_A_CHECK.test(String(timer.callback))) continue;
    row.fail({
      text: `A check in a timer of ${timer.delay} ms never ran, as the test ended first. Wait for it with "await QTest.qWait(${timer.delay})".`,
    });
  }
  // Last, as unmounting and the timers of a library may write too.
  if (row.scope.restoreStorage) await runStage(row, row.scope.restoreStorage);
}
