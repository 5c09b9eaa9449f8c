import { realTime } from "../../runner/real-time.js";

/** A row that waits is timed out by its own process, which can still run `cleanup`. This is the time it has for that. */
const GRACE_MS = 1500;
const CHECK_EVERY_MS = 100;

/** Notices from outside that a process has stopped reporting. Feeding it sets no timer, as that happens for each row. */
export class Watchdog {
  limitMs = 0;
  hasBitten = false;
  #quietMs = 0;
  readonly #timer: ReturnType<typeof setInterval>;

  constructor(bite: () => void) {
    // Counts ticks and not the clock: while this process is held up, by a full pipe say, it has not been listening.
    this.#timer = realTime.setInterval(() => {
      this.#quietMs += CHECK_EVERY_MS;
      if (this.hasBitten || this.limitMs === 0 || this.#quietMs <= this.limitMs + GRACE_MS) return;
      this.hasBitten = true;
      bite();
    }, CHECK_EVERY_MS);
  }

  /** Starts the time again. 0 means no limit. */
  feed(limitMs: number): void {
    if (this.hasBitten) return;
    this.limitMs = limitMs;
    this.#quietMs = 0;
  }

  stop(): void {
    realTime.clearInterval(this.#timer);
  }
}
