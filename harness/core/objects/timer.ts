import { describeArgument } from "./names.js";
import { QObject } from "./object.js";
import { claimSlotCall, stateOf } from "./object-state.js";
import { isTarget, Signal, type Relay, type Slot } from "./signal.js";

/** Platform timers overflow beyond this and fire at once. */
const LONGEST_INTERVAL = 2 ** 31 - 1;

/** A repeating or single-shot timer on the global clock, so virtual time and fake timers drive it too. */
export class QTimer extends QObject {
  readonly timeout = new Signal(this);

  #interval = 0;
  #singleShot = false;
  #running: { due: number; cancel: () => void } | undefined;

  /** Calls `slot` once, after `ms` milliseconds. */
  static singleShot(ms: number, slot: Slot<[]> | Relay<[]>): void;
  /** Calls `slot` once with `context` as `this`, unless `context` is destroyed first. */
  static singleShot<Context extends object>(ms: number, context: Context, slot: Slot<[], Context> | Relay<[]>): void;
  static singleShot(ms: number, ...target: unknown[]): void {
    if (!isTarget(target.at(-1))) {
      throw new TypeError(
        `QTimer.singleShot(): the slot is ${describeArgument(target.at(-1))}. Pass the time, then a function.`,
      );
    }
    const timer = new QTimer();
    timer.setSingleShot(true);
    timer.setInterval(ms);
    const [context] = target;
    // A pending timer would keep the process alive for a context that is gone.
    if (context instanceof QObject) context.destroyed.connect(timer, timer.destroy);
    Reflect.apply(timer.timeout.connect, timer.timeout, target);
    timer.timeout.connect(timer, timer.destroy);
    timer.start();
  }

  interval(): number {
    return this.#interval;
  }

  /** Sets the interval in milliseconds. A running timer starts again. */
  setInterval(ms: number): void {
    if (typeof ms !== "number" || !(ms >= 0 && ms <= LONGEST_INTERVAL)) {
      throw new RangeError(
        `QTimer: the interval is ${describeArgument(ms)}. Pass milliseconds from 0 to ${LONGEST_INTERVAL}.`,
      );
    }
    this.#interval = ms;
    if (this.#running) this.#schedule();
  }

  isSingleShot(): boolean {
    return this.#singleShot;
  }

  setSingleShot(singleShot: boolean): void {
    this.#singleShot = singleShot;
  }

  isActive(): boolean {
    return this.#running !== undefined;
  }

  /** Milliseconds until the next timeout: 0 if it is overdue, -1 if the timer is not running. */
  remainingTime(): number {
    return this.#running ? Math.max(0, this.#running.due - Date.now()) : -1;
  }

  /** Starts the timer, or starts it again, with its present interval. */
  start(): void;
  /** Starts the timer, or starts it again, with a new interval. */
  start(ms: number): void;
  start(ms?: unknown): void {
    if (this.isDestroyed()) throw new Error("QTimer.start(): this timer has been destroyed. Make a new one.");
    // As a slot, start() is handed whatever the signal carries; only a number is an interval.
    const isStray = ms === undefined || (claimSlotCall(stateOf(this), this.start) && typeof ms !== "number");
    if (!isStray) this.setInterval(ms as number);
    this.#schedule();
  }

  stop(): void {
    this.#running?.cancel();
    this.#running = undefined;
  }

  override destroy(): void {
    this.stop();
    super.destroy();
  }

  #schedule(): void {
    this.stop();
    // The clock may be swapped while the timer runs, and only the clock that made a handle can cancel it.
    const clear = clearInterval;
    const handle = setInterval(() => this.#fire(), this.#interval);
    this.#running = { due: Date.now() + this.#interval, cancel: () => clear(handle) };
  }

  #fire(): void {
    if (this.#singleShot) this.stop();
    else if (this.#running) this.#running.due = Date.now() + this.#interval;
    this.timeout.emit();
  }
}
