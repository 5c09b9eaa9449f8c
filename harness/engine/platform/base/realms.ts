// A frame and a worker each have a realm of their own, which lacks all that is not JavaScript.

export type Callback = (...args: unknown[]) => unknown;

/** Gives `scope` some globals of the top window, as they are at each use, until its own code replaces them. */
export function shareGlobals(scope: object, names: string[]): void {
  for (const name of names) {
    Object.defineProperty(scope, name, {
      configurable: true,
      get: () => Reflect.get(globalThis, name),
      set(value) {
        Object.defineProperty(scope, name, { value, writable: true });
      },
    });
  }
}

/** The top window's timers and animation frames. `guard` decides whether and how each callback runs. */
export function guardedSchedulers(guard: (callback: Callback) => Callback): object {
  const schedulerOf =
    (name: string) =>
    (callback: Callback, ...rest: unknown[]): unknown =>
      Reflect.get(globalThis, name)(guard(callback), ...rest);
  const names = ["setTimeout", "setInterval", "requestAnimationFrame"];
  return Object.fromEntries(names.map((name) => [name, schedulerOf(name)]));
}
