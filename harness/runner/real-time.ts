// Saved at load: specs fake and replace the global timers, and the harness's own must still run.

/** Fake timers that were installed even earlier, as by a set-up file of Vitest's, keep the original on their clock. */
function original<Name extends keyof typeof globalThis>(name: Name): (typeof globalThis)[Name] {
  const { clock } = globalThis.setTimeout as { clock?: Record<string, (typeof globalThis)[Name]> };
  return clock?.[`_${name}`] ?? globalThis[name];
}

export const realTime = {
  setTimeout: original("setTimeout").bind(globalThis),
  clearTimeout: original("clearTimeout").bind(globalThis),
  setInterval: original("setInterval").bind(globalThis),
  clearInterval: original("clearInterval").bind(globalThis),
  /** Only Node has these two. */
  setImmediate: original("setImmediate"),
  clearImmediate: original("clearImmediate"),
  /** Only a browser has frames of its own. */
  requestAnimationFrame: "setImmediate" in globalThis ? undefined : requestAnimationFrame.bind(globalThis),
  now: original("performance").now.bind(original("performance")),
  date: original("Date").now,
};

/** Two messages in turn: a browser queues its report of a rejection only after the first has been posted. */
function browserTasks(): (task: () => void) => void {
  const { port1, port2 } = new MessageChannel();
  const tasks: (() => void)[] = [];
  const post = (task: () => void): void => {
    tasks.push(task);
    port2.postMessage(null);
  };
  port1.addEventListener("message", () => tasks.shift()?.());
  port1.start();
  return (task) => post(() => post(task));
}

const schedule: (task: () => void) => unknown = realTime.setImmediate ?? browserTasks();

/** Lets the event loop turn once, so that all microtasks have run and rejections have been reported. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => schedule(resolve));

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => realTime.setTimeout(resolve, ms));
