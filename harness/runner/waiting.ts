// Letting time pass, real or virtual.
import { trackCall, type CallContext } from "./awaited.js";
import { currentRow, rejectMisuse } from "./current.js";
import { DEFAULT_RUN_OPTIONS } from "./options.js";
import { hasQueuedTasks, runDueTasks } from "./page-timers.js";
import { platform } from "./platform.js";
import { nextTurn, realTime, sleep } from "./real-time.js";
import { fakeClock, type FakeClock } from "./virtual-time.js";

export const defaultWaitMs = (): number => (currentRow()?.log.options ?? DEFAULT_RUN_OPTIONS).tryTimeoutMs;

const LONGEST_PAUSE_MS = 10;

/** Real time that files and sockets get once virtual time has run out, since they do not follow that clock. */
const REAL_GRACE_MS = 100;

/** Turns of the event loop before each jump of a virtual clock, for work that is under way. */
const TURNS_BEFORE_JUMP = 3;
/** While tasks follow each other, as those of a database do. An endless chain must not stop the clock. */
const MOST_TURNS_BEFORE_JUMP = 100;

type Condition = () => boolean | Promise<boolean>;

export function requireDuration(call: string, ms: unknown): void {
  if (typeof ms !== "number" || !(ms >= 0)) rejectMisuse(`${call}() needs a time in milliseconds, not ${String(ms)}.`);
}

async function finishWorkUnderWay(): Promise<void> {
  for (let turn = 0; turn < (hasQueuedTasks() ? MOST_TURNS_BEFORE_JUMP : TURNS_BEFORE_JUMP); turn++) await nextTurn();
}

/** Lets `ms` of the page's time pass. */
export async function passTime(ms: number): Promise<void> {
  const clock = fakeClock();
  if (clock) {
    await finishWorkUnderWay();
    await clock.tickAsync(ms);
    return finishWorkUnderWay();
  }
  // Node's timers can fire a fraction of a millisecond early.
  const end = realTime.now() + ms;
  do await sleep(Math.ceil(end - realTime.now()));
  while (realTime.now() < end);
  await runDueTasks();
}

async function pollInRealTime(isOver: Condition, timeoutMs: number): Promise<boolean> {
  const end = realTime.now() + timeoutMs;
  await (runDueTasks() ?? nextTurn());
  for (let pause = 1; !(await isOver()); pause = Math.min(pause + 1, LONGEST_PAUSE_MS)) {
    const left = end - realTime.now();
    if (left <= 0) return false;
    await sleep(Math.min(pause, left));
  }
  return true;
}

/** Jumps from timer to timer, so that no state of the page is passed over. */
async function pollInVirtualTime(isOver: Condition, timeoutMs: number, clock: FakeClock): Promise<boolean> {
  let expired = false;
  const deadline = clock.setTimeout(() => (expired = true), Math.min(timeoutMs, 2 ** 31 - 1));
  try {
    while (!expired) {
      await finishWorkUnderWay();
      if (await isOver()) return true;
      await clock.nextAsync();
    }
  } finally {
    clock.clearTimeout(deadline as never);
  }
  await clock.tickAsync(0);
  return pollInRealTime(isOver, Math.min(timeoutMs, REAL_GRACE_MS));
}

/** Whether `condition` came to hold in time. Ends early if the row fails or moves on meanwhile. */
export async function pollUntil(condition: Condition, timeoutMs: number, call: CallContext): Promise<boolean> {
  const row = currentRow();
  const failuresBefore = row?.failures;
  let held = await condition();
  if (held) return true;
  const isOver = async (): Promise<boolean> =>
    !call.isWanted() || (held = await condition()) || row?.failures !== failuresBefore;
  const clock = fakeClock();
  const endWait = platform.page.beginWait();
  await (clock ? pollInVirtualTime(isOver, timeoutMs, clock) : pollInRealTime(isOver, timeoutMs)).finally(endWait);
  return held;
}

/** Waits on behalf of the public call `name`, which the spec must await. */
export function waitUntil(name: string, condition: Condition, timeoutMs: number): Promise<boolean> {
  requireDuration(name, timeoutMs);
  return trackCall(name, (call) => pollUntil(condition, timeoutMs, call));
}

/** Lets `ms` milliseconds pass, with timers, frames and promises running. */
export function qWait(ms: number): Promise<void> {
  requireDuration("QTest.qWait", ms);
  const endWait = platform.page.beginWait();
  // A virtual wait moves the clock that the next row may share.
  return trackCall("QTest.qWait", () => passTime(ms).finally(endWait), fakeClock() !== undefined);
}

/** Waits until `predicate` holds, and says whether it did within `ms`. */
export function qWaitFor(predicate: () => unknown, ms: number = defaultWaitMs()): Promise<boolean> {
  if (typeof predicate !== "function") {
    rejectMisuse("QTest.qWaitFor() needs a function that it can call again, as in QTest.qWaitFor(() => ready).");
  }
  return waitUntil("QTest.qWaitFor", async () => Boolean(await predicate()), ms);
}
