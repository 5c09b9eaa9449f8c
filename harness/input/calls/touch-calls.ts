import type { Point } from "../../engine/state/geometry.js";
import type { TouchChange } from "../devices/devices.js";
import { InputMisuse } from "./arguments.js";
import { checkAim } from "./mouse-calls.js";
import { perform, type Driver } from "./perform.js";

async function touch(driver: Driver, changes: TouchChange[]): Promise<void> {
  const down = new Set(driver.fingers);
  for (const { action, finger, target, pos } of changes) {
    checkAim({ target, pos });
    if (down.has(finger) === (action === "press")) {
      throw new InputMisuse(
        `finger ${finger} is ${action === "press" ? "already down. Release" : "not down. Press"} it first.`,
      );
    }
    down[action === "release" ? "delete" : "add"](finger);
  }
  await driver.pause(undefined, driver.host?.mouseDelay);
  await driver.devices.idle();
  for (const change of changes) {
    driver.fingers[change.action === "release" ? "delete" : "add"](change.finger);
    await driver.devices.touch([change], driver.held);
  }
}

/** Finger movements that happen, in order, on `commit`. Fingers stay down from one commit to the next. */
export class TouchSequence {
  readonly #target: Element;
  #changes: TouchChange[] = [];

  constructor(target: Element) {
    this.#target = target;
  }

  /** Puts a finger down, at `pos` from the top-left of the sequence's element, or of `element`. */
  press(finger: number, pos?: Point, element = this.#target): this {
    this.#changes.push({ action: "press", finger, pos, target: element });
    return this;
  }

  /** Slides a finger that is down. */
  move(finger: number, pos?: Point, element = this.#target): this {
    this.#changes.push({ action: "move", finger, pos, target: element });
    return this;
  }

  /** Lifts a finger: where it is, or after sliding it to `pos`. */
  release(finger: number, pos?: Point, element = this.#target): this {
    if (pos) this.move(finger, pos, element);
    this.#changes.push({ action: "release", finger, target: element });
    return this;
  }

  /** Leaves a finger where it is, as any finger that the sequence does not name. Qt's tests say so with this. */
  stationary(_finger: number): this {
    return this;
  }

  /** Sends the movements, and empties the sequence. */
  commit(): Promise<void> {
    const changes = this.#changes.splice(0);
    return perform("touchEvent", [this.#target], (driver) => touch(driver, changes));
  }
}

export const touchCalls = {
  /** Touches the element with one finger and lifts it. The page gets touch events, and then those of a click. */
  tap: (target: Element, pos?: Point): Promise<void> =>
    perform("tap", [target, pos], (driver) => {
      const finger = Math.max(-1, ...driver.fingers) + 1;
      return touch(driver, [
        { action: "press", finger, target, pos },
        { action: "release", finger, target },
      ]);
    }),

  /** Starts a sequence of finger movements, such as `touchEvent(map).press(0, a).move(0, b).release(0).commit()`. */
  touchEvent: (target: Element): TouchSequence => new TouchSequence(target),
};
