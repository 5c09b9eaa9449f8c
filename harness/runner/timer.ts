// One timer of the page. It belongs to the row that set it, and can move between the real clock and a virtual one.
import { currentRow } from "./current.js";
import { reportStrayError } from "./errors.js";
import { fileState } from "./file-state.js";
import { realTime } from "./real-time.js";
import type { Scope } from "./scope.js";

interface Clock {
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(handle: never): void;
  now(): number;
}

const MAX_DELAY = 2 ** 31 - 1;

/** Ids are not used again in a later file, where code may still clear an old one. */
let lastId = 0;

const schedule = fileState(
  () => ({ clock: realTime as Clock, pending: new Map<number, Timer>() }),
  ({ pending }) => pending.forEach((timer) => timer.close()),
);

/** Every timer that has yet to fire, oldest first. */
export const pendingTimers = (): Map<number, Timer> => schedule().pending;

export const currentClock = (): Clock => schedule().clock;

/** Moves all pending timers to another clock, each with the time it has left. */
export function switchClock(next: Clock): void {
  const left = [...pendingTimers().values()].map((timer) => [timer, timer.disarm()] as const);
  schedule().clock = next;
  for (const [timer, ms] of left) timer.arm(ms);
}

/** Has the methods of Node's `Timeout`, as code written for Node calls them. */
export class Timer {
  // Far above the ids that a browser gave out before the harness came.
  readonly id = 2 ** 30 + ++lastId;
  readonly delay: number;
  scope: Scope | undefined = currentRow()?.scope;
  hasFired = false;
  #handle: unknown;
  #due = 0;
  #keepsAlive = true;

  constructor(
    readonly callback: (...args: unknown[]) => unknown,
    delay: unknown,
    readonly repeats = false,
    readonly args: unknown[] = [],
  ) {
    const ms = Number(delay);
    this.delay = ms >= 1 && ms <= MAX_DELAY ? ms : 0;
    this.refresh();
  }

  arm(ms: number): void {
    pendingTimers().set(this.id, this);
    this.#due = currentClock().now() + ms;
    this.#handle = currentClock().setTimeout(() => this.fire(), ms);
    if (!this.#keepsAlive) this.unref();
  }

  /** Takes the timer off its clock, and gives the time it had left. */
  disarm(): number {
    if (this.#handle !== undefined) currentClock().clearTimeout(this.#handle as never);
    this.#handle = undefined;
    return this.delay && Math.min(this.delay, Math.max(0, Math.ceil(this.#due - currentClock().now())));
  }

  fire(): void {
    this.hasFired = true;
    if (this.repeats) {
      this.disarm();
      // At 0 ms, virtual time would never get past it.
      this.arm(Math.max(1, this.delay));
    } else {
      this.close();
    }
    try {
      this.callback.apply(globalThis, this.args);
    } catch (error) {
      reportStrayError(error, "timer");
    }
  }

  refresh(): this {
    this.disarm();
    this.arm(this.delay);
    return this;
  }

  close(): this {
    this.disarm();
    pendingTimers().delete(this.id);
    return this;
  }

  ref(): this {
    this.#keepsAlive = true;
    (this.#handle as NodeJS.Timeout | undefined)?.ref?.();
    return this;
  }

  unref(): this {
    this.#keepsAlive = false;
    (this.#handle as NodeJS.Timeout | undefined)?.unref?.();
    return this;
  }

  hasRef(): boolean {
    return this.#keepsAlive;
  }
}
