// Saved at load: a test may install fake timers, and no input call may wait on those.

type Schedule = (callback: () => void, ms?: number) => unknown;
type Fakeable = Schedule & { clock?: Record<string, Schedule> };

/** Fake timers that were installed before this module loaded keep the real function on their clock. */
const real = (schedule: Fakeable | undefined, name: string): Schedule | undefined =>
  schedule?.clock?.[`_${name}`] ?? schedule;

const timeout = real(globalThis.setTimeout, "setTimeout")!;
const immediate = real(globalThis.setImmediate, "setImmediate") ?? timeout;

export const nextTick: (callback: () => void) => void = real(globalThis.process?.nextTick, "nextTick") ?? timeout;

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => timeout(resolve, ms));

export const nextTurn = (): Promise<void> => new Promise((resolve) => immediate(resolve));
