// A package may raise a flag of its own and set a timer to lower it, as React Aria ignores the mouse for a moment after
// a touch. To cancel that timer with its row would leave the flag up for the rest of the file.
import type { Scope } from "./scope.js";
import { captureTrace, framesOf, isInLibrary, type Trace } from "./stack.js";
import { pendingTimers, type Timer } from "./timer.js";

/** A longer timer is more likely a deadline, which must not expire. */
const LONGEST_MS = 1000;

const origins = new WeakMap<Timer, Trace>();

export function noteOrigin(timer: Timer): void {
  if (!timer.repeats && timer.delay > 0 && timer.delay <= LONGEST_MS) origins.set(timer, captureTrace());
}

function isOfLibrary(timer: Timer): boolean {
  let isFound = false;
  for (const frame of framesOf(origins.get(timer) ?? {})) {
    if (!isInLibrary(frame)) return false;
    isFound = true;
  }
  return isFound;
}

/** Fires the short timers of a scope that packages set with none of the project's code on the stack. */
export function finishLibraryTimers(scope: Scope): void {
  const timers = [...pendingTimers().values()].filter((timer) => timer.scope === scope && isOfLibrary(timer));
  for (const timer of timers) {
    if (!pendingTimers().has(timer.id)) continue;
    try {
      timer.close().callback.apply(globalThis, timer.args);
    } catch {
      // It ran early and without its page, so the fault is not the row's.
    }
  }
}
