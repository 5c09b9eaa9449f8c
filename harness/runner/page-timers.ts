// The timer functions that specs and pages see, and what the harness does with their timers.
import { installClocks } from "./clocks.js";
import { cancelFramesOf, hasFrameRequests, runFrame } from "./frames.js";
import { noteOrigin } from "./library-timers.js";
import { nextTurn, realTime } from "./real-time.js";
import type { Scope } from "./scope.js";
import { pendingTimers, Timer } from "./timer.js";

type Callback = (...args: unknown[]) => unknown;

/** How deep a chain of zero-delay timers is followed at once. An endless one goes on in its own time. */
const CHAIN_LIMIT = 10;

const inNode = typeof globalThis.setImmediate === "function";

function starter(repeats: boolean) {
  return (handler: Callback | string, delay?: number, ...args: unknown[]): number => {
    // oxlint-disable-next-line no-eval -- A browser takes whatever is no function for a script.
    const callback = typeof handler === "function" ? handler : () => globalThis.eval(String(handler));
    const timer = new Timer(callback, delay, repeats, args);
    noteOrigin(timer);
    return timer.id;
  };
}

/** A timer is a number, as in a browser. Code that was written for Node still calls these methods on it. */
function giveNumbersNodesMethods(): void {
  for (const name of ["ref", "unref", "refresh", "close", "hasRef"] as const) {
    function method(this: number): unknown {
      const result = pendingTimers().get(this)?.[name]();
      return name === "hasRef" ? result === true : this;
    }
    Object.defineProperty(Number.prototype, name, { value: method, writable: true, configurable: true });
  }
}

function clear(handle: unknown): void {
  const timer = typeof handle === "object" ? null : pendingTimers().get(Number(handle));
  if (timer) timer.close();
  else realTime.clearTimeout(handle as number);
}

/** Immediates are only counted. Cancelling one would wedge a scheduler that relies on it, as React's does. */
const immediates = new Set<unknown>();

function setWatchedImmediate(callback: Callback, ...args: unknown[]): unknown {
  const handle = realTime.setImmediate(() => {
    immediates.delete(handle);
    callback(...args);
  });
  immediates.add(handle);
  return handle;
}

function clearWatchedImmediate(handle: NodeJS.Immediate): void {
  immediates.delete(handle);
  realTime.clearImmediate(handle);
}

/** Queues a task of the emulator's, such as the delivery of a message. An input call waits for it. */
export const queueTask = (task: () => void): void => void setWatchedImmediate(task);

export const hasQueuedTasks = (): boolean => immediates.size > 0;

let installed = false;

/** Replaces the global timer functions, for good: libraries keep the ones they find when they load. */
export function installPageTimers(): void {
  if (installed) return;
  installed = true;
  installClocks();
  if (inNode) giveNumbersNodesMethods();
  const globals = globalThis as Record<string, unknown>;
  const ours = {
    setTimeout: starter(false),
    setInterval: starter(true),
    clearTimeout: clear,
    clearInterval: clear,
    ...(inNode && { setImmediate: setWatchedImmediate, clearImmediate: clearWatchedImmediate }),
  };
  const promisified = Symbol.for("nodejs.util.promisify.custom");
  for (const [name, replacement] of Object.entries(ours)) {
    const custom = Object.getOwnPropertyDescriptor(globals[name], promisified);
    if (custom) Object.defineProperty(replacement, promisified, custom);
    globals[name] = replacement;
  }
}

function hasZeroDelayTasks(): boolean {
  for (const timer of pendingTimers().values()) if (timer.delay === 0) return true;
  return immediates.size > 0;
}

async function runZeroDelayTasks(): Promise<void> {
  for (let depth = 0; depth < CHAIN_LIMIT && hasZeroDelayTasks(); depth++) {
    await nextTurn();
    for (const timer of Array.from(pendingTimers().values())) {
      if (timer.delay > 0 || !pendingTimers().has(timer.id)) continue;
      timer.fire();
      await nextTurn();
    }
  }
}

async function runTasksAndFrame(): Promise<void> {
  await runZeroDelayTasks();
  if (!hasFrameRequests()) return;
  runFrame();
  await nextTurn();
  await runZeroDelayTasks();
}

/** Runs what would run in a blink: immediates, zero-delay timers and one frame. Gives nothing if none is pending. */
export const runDueTasks = (): Promise<void> | undefined =>
  hasZeroDelayTasks() || hasFrameRequests() ? runTasksAndFrame() : undefined;

/** Cancels the timers and frames of a scope, and gives those timers. */
export function cancelTimersOf(scope: Scope): Timer[] {
  cancelFramesOf(scope);
  const cancelled: Timer[] = [];
  for (const timer of pendingTimers().values()) if (timer.scope === scope) cancelled.push(timer.close());
  return cancelled;
}
