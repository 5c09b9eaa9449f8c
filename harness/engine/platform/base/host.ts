// What the platform needs from the harness, and how long the two are joined.

export interface PlatformHost {
  /** Runs a task in a later turn of the event loop, whatever the page has done to its timers. */
  queueTask(task: () => void): void;
  requestFrame(callback: FrameRequestCallback): number;
  cancelFrame(id: number): void;
}

export let host: PlatformHost;

/** What has to be stopped or undone when the top window closes. Nothing while there is none. */
let endings: Set<() => void> | undefined;

export function startPlatform(given: PlatformHost): void {
  host = given;
  endings = new Set();
}

export function endPlatform(): void {
  const due = endings ?? [];
  endings = undefined;
  for (const end of due) end();
}

/** Calls `end` when the top window closes. Gives what withdraws that. */
export function onWindowClose(end: () => void): () => void {
  endings?.add(end);
  return () => void endings?.delete(end);
}

/** State that the top window shares with its frames, and that the next file's window must not see. */
export function perTopWindow<State>(create: () => State): () => State {
  let state: State | undefined;
  return () => {
    if (state === undefined) onWindowClose(() => (state = undefined));
    return (state ??= create());
  };
}

/** Queues a task, which is dropped if the window closes first. */
export function queueTask(task: () => void): void {
  const queuedFor = endings;
  host.queueTask(() => queuedFor && queuedFor === endings && task());
}

export const nextTask = (): Promise<void> => new Promise((resolve) => queueTask(resolve));
