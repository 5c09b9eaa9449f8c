// Without a host, the engine itself notices when a page has a zero-delay timer or an animation frame to wait for.

import { propertiesOf } from "../../engine/adapters/emulator.js";
import { nextTurn, sleep } from "../../engine/events/real-timers.js";
import { windowOf } from "../../engine/tree/nodes.js";
import { pageState } from "../../engine/tree/page-state.js";

type Schedule = (callback: () => void, delay?: number) => unknown;

const LONGEST_FRAME_MS = 20;

const watchers = new WeakSet<Schedule>();

class PageTimers {
  /** What the page scheduled before we looked is unknown, so the first wait assumes a timer. */
  #hasTimer = true;
  #requestFrame: Schedule | undefined;

  constructor(readonly document: Document) {}

  /** Called for each input call, because a test may have put the page's functions back since the last. */
  watch(): void {
    for (const view of new Set([windowOf(this.document), this.document.defaultView!])) {
      this.#wrap(view, "setTimeout", (_, delay) => (this.#hasTimer ||= !(Number(delay) > 1)));
      this.#wrap(view, "requestAnimationFrame", (original) => (this.#requestFrame = original));
    }
  }

  #wrap(view: object, name: string, note: (original: Schedule, delay: unknown) => void): void {
    const original = propertiesOf<Schedule | undefined>(view)[name];
    // Fake timers run when the test says so.
    if (!original || watchers.has(original) || "clock" in original || "_isMockFunction" in original) return;
    const watcher = new Proxy(original, {
      apply(target, self, args) {
        note(target.bind(view), args[1]);
        return Reflect.apply(target, self, args);
      },
    });
    watchers.add(watcher);
    propertiesOf(view)[name] = watcher;
  }

  /** Waits for what is due, or gives nothing if nothing is. */
  runDue(): Promise<unknown> | undefined {
    const [hasTimer, requestFrame] = [this.#hasTimer, this.#requestFrame];
    [this.#hasTimer, this.#requestFrame] = [false, undefined];
    if (!hasTimer && !requestFrame) return;
    const frame =
      requestFrame && Promise.race([new Promise<void>((resolve) => requestFrame(resolve)), sleep(LONGEST_FRAME_MS)]);
    return Promise.all([frame, hasTimer && sleep(0)]).then(nextTurn);
  }
}

export const pageTimersOf = pageState((document) => new PageTimers(document));
