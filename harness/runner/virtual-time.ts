import type * as FakeTimers from "@sinonjs/fake-timers";
import { tellTimeBy } from "./clocks.js";
import { requireRow } from "./current.js";
import { fileState } from "./file-state.js";
import { platform } from "./platform.js";
import { realTime } from "./real-time.js";
import { switchClock } from "./timer.js";

/** The part of a fake-timers clock that waiting needs. Vitest's is one too. */
export interface FakeClock {
  now: number;
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(handle: never): void;
  tickAsync(ms: number): Promise<unknown>;
  nextAsync(): Promise<unknown>;
}

const virtualTime = fileState((): { clock?: FakeClock } => ({}));

/** The clock that stands in for real time: another library's if it has taken the timers, or ours. */
export const fakeClock = (): FakeClock | undefined =>
  (globalThis.setTimeout as { clock?: FakeClock }).clock ?? virtualTime().clock;

/**
 * Stops the clock for timers, frames and all that tells the time: from now on it moves only while the spec waits,
 * and then at once. It lasts for the row, or for the class if `initTestCase` calls it. `now` sets the date.
 */
export function useVirtualTime(now?: Date | number): void {
  const { scope } = requireRow("QTest.useVirtualTime()");
  if (fakeClock()) {
    if (now !== undefined) (fakeClock() as FakeTimers.Clock).setSystemTime(now);
    return;
  }
  const { withGlobal } = platform.load<typeof FakeTimers>("@sinonjs/fake-timers");
  const clock = withGlobal({ ...realTime, Date, Promise, performance }).createClock(Number(now ?? Date.now()));
  // A fake `performance.now()` starts at 0, and the page's must not run backwards.
  const alreadyElapsed = Math.ceil(performance.now());
  const elapsed = (): number => alreadyElapsed + clock.performance.now();
  // The timer functions stay ours, so that rows still own their timers; only their clock changes.
  const useRealClocks = tellTimeBy({ date: () => clock.now, now: elapsed });
  virtualTime().clock = clock;
  switchClock({
    setTimeout: (callback, ms) => clock.setTimeout(callback, ms),
    clearTimeout: (handle) => clock.clearTimeout(handle),
    now: elapsed,
  });
  scope.onClose(() => {
    switchClock(realTime);
    virtualTime().clock = undefined;
    useRealClocks();
  });
}
