import { nextTick } from "./real-timers.js";

/**
 * Work that calls a page's listeners, and yields after each. A browser runs microtasks at those points when a person
 * caused the event, and not when a script did. The two drivers below let one piece of code serve both.
 */
export type Steps<T = void> = Generator<void, T, void>;

/** Runs steps for a script, such as `element.click()`: at once, with no microtask in between. */
export function runNow<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const resolved = Promise.resolve();

/** Runs steps for a device, and empties the microtask queue after each listener. Stops early once `isWanted` is false. */
export function runTrusted(steps: Steps<unknown>, isWanted: () => boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    // A tick that a microtask asks for comes only when no microtask is left, however long their chains are.
    const resumeWhenIdle = (): void => nextTick(resume);
    function resume(): void {
      try {
        if (!isWanted() || steps.next().done) resolve();
        else void resolved.then(resumeWhenIdle);
      } catch (error) {
        reject(error);
      }
    }
    void resolved.then(resumeWhenIdle);
  });
}
