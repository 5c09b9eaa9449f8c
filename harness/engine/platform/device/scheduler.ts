// `window.scheduler`.
import { nextTask } from "../base/host.js";
import { exposeInterface } from "../base/interfaces.js";
import { untilAborted } from "../network/aborting.js";

/** How many turns of the event loop a task lets others go first. */
const TURNS: Record<string, number> = { "user-blocking": 1, "user-visible": 2, background: 3 };

interface TaskOptions {
  priority?: string;
  delay?: number;
  signal?: AbortSignal;
}

export class Scheduler {
  postTask(task: () => unknown, { priority = "user-visible", delay, signal }: TaskOptions = {}): Promise<unknown> {
    const run = async (): Promise<unknown> => {
      if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
      for (let turn = 0; turn < TURNS[priority]; turn++) await nextTask();
      return signal?.aborted ? undefined : task();
    };
    return signal ? untilAborted(signal, run()) : run();
  }

  yield(): Promise<void> {
    return nextTask();
  }
}

exposeInterface(Scheduler);
