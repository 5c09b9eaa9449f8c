import type { Point } from "../../../../engine/state/geometry.js";
import type { Held, TouchChange } from "../../../../input/devices/devices.js";
import { realTime, sleep } from "../../../../runner/real-time.js";
import { locate, warnIfDiverted } from "./aim.js";
import { modifierBits, sendInput } from "./send.js";
import { settle } from "./settle.js";

/** A finger that has rested this long does not fling the page when it lifts. */
const REST_MS = 100;
/** A touch that comes sooner after a tap makes it a double tap, which must not span two rows. */
const DOUBLE_TAP_MS = 450;
/** The click of a tap, and a finger's scroll, reach the page after the touch has. */
const GESTURE_FRAMES = 3;

export class Touchscreen {
  readonly #fingers = new Map<number, Point & { id: number }>();
  #hasMoved = false;
  #tappedAt = -Infinity;
  #quietUntil = 0;

  async apply(changes: readonly TouchChange[], held: Held): Promise<void> {
    for (const change of changes) await this[change.action](change, modifierBits(held));
    await settle(changes.every(({ action }) => action === "press") ? 1 : GESTURE_FRAMES);
  }

  async press(change: TouchChange, modifiers: number): Promise<void> {
    if (this.#fingers.size === 0) this.#hasMoved = false;
    await sleep(Math.max(0, this.#quietUntil - realTime.now()));
    await this.#place(change);
    warnIfDiverted(change);
    await this.#send("touchStart", [...this.#fingers.values()], modifiers);
  }

  async move(change: TouchChange, modifiers: number): Promise<void> {
    const before = this.#fingers.get(change.finger);
    const { x, y } = await this.#place(change);
    if (x === before?.x && y === before.y) return;
    this.#hasMoved = true;
    await this.#send("touchMove", [...this.#fingers.values()], modifiers);
  }

  async release(change: TouchChange, modifiers: number): Promise<void> {
    if (change.pos) await this.move(change, modifiers);
    if (this.#hasMoved) await sleep(REST_MS);
    const finger = this.#fingers.get(change.finger)!;
    this.#fingers.delete(change.finger);
    await this.#send("touchEnd", [finger], modifiers);
    if (!this.#hasMoved) this.#tappedAt = realTime.now();
  }

  async cancel(): Promise<void> {
    if (this.#fingers.size > 0) await this.#send("touchCancel", [], 0);
    this.#fingers.clear();
    this.#quietUntil = this.#tappedAt + DOUBLE_TAP_MS;
  }

  async #place(change: TouchChange): Promise<Point> {
    const { point, hasScrolled } = locate(change);
    if (hasScrolled) await settle(2);
    this.#fingers.set(change.finger, { ...point, id: change.finger });
    return point;
  }

  #send(type: string, touchPoints: Point[], modifiers: number): Promise<void> {
    return sendInput("dispatchTouchEvent", { type, touchPoints, modifiers });
  }
}
