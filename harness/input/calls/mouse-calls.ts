import { isListBox, selectAround } from "../../engine/state/controls/options.js";
import type { Point } from "../../engine/state/geometry.js";
import { describeElement } from "../../engine/tree/describe.js";
import type { Aim } from "../devices/devices.js";
import { checkButton, checkElement, checkModifiers, checkPoint, InputMisuse } from "./arguments.js";
import { perform, type Driver } from "./perform.js";
import { Qt } from "./qt.js";

export type ButtonAction = "press" | "release" | "click" | "doubleClick";

export interface ButtonOptions {
  button?: number;
  modifiers?: number;
  pos?: Point;
  delay?: number;
}

/** A drag library waits for a few pixels of travel, and then for one more move, before it follows the pointer. */
const DRAG_NUDGE = 12;

/** A hand takes two frames and more for each stretch of a drag. Libraries ignore moves that come sooner. */
const DRAG_STRETCH_MS = 35;

export function checkAim({ target, pos }: Aim): void {
  checkElement(target);
  checkPoint(pos);
  const select = target.localName === "option" && selectAround(target);
  if (select && !isListBox(select)) {
    throw new InputMisuse(
      `${describeElement(target)} is in the pop-up of a drop-down list, which is not on the page. Use QTest.selectOption.`,
      target,
    );
  }
}

async function beginMouse(driver: Driver, aim: Aim, delay?: number): Promise<void> {
  checkAim(aim);
  await driver.pause(delay, driver.host?.mouseDelay);
  await driver.devices.idle();
}

function setButton(driver: Driver, button: number, isDown: boolean, clickCount = 1): Promise<void> {
  driver.buttons = isDown ? driver.buttons | button : driver.buttons & ~button;
  return driver.devices[isDown ? "buttonDown" : "buttonUp"](button, clickCount, driver.held);
}

export async function moveMouse(driver: Driver, aim: Aim, delay?: number): Promise<void> {
  await beginMouse(driver, aim, delay);
  await driver.devices.move(aim, driver.held);
}

export async function useButton(
  driver: Driver,
  action: ButtonAction,
  target: Element,
  options: ButtonOptions = {},
): Promise<void> {
  const { button = Qt.LeftButton, modifiers = Qt.NoModifier, pos, delay } = options;
  checkButton(button);
  checkModifiers(modifiers);
  await beginMouse(driver, { target, pos }, delay);
  await driver.holding(modifiers, async () => {
    await driver.devices.move({ target, pos }, driver.held);
    for (let count = 1; count <= (action === "doubleClick" ? 2 : 1); count++) {
      if (action !== "release") await setButton(driver, button, true, count);
      if (action !== "press") await setButton(driver, button, false, count);
    }
  });
}

const buttonCall =
  (name: string, action: ButtonAction) =>
  (target: Element, button?: number, modifiers?: number, pos?: Point, delay?: number): Promise<void> =>
    perform(name, [target, button, modifiers, pos, delay], (driver) =>
      useButton(driver, action, target, { button, modifiers, pos, delay }),
    );

export const mouseCalls = {
  /** Moves to the element and clicks once. `pos` is measured from its top-left; the default is its centre. */
  mouseClick: buttonCall("mouseClick", "click"),
  /** Moves to the element and clicks twice. */
  mouseDClick: buttonCall("mouseDClick", "doubleClick"),
  /** Moves to the element, and presses a button and holds it. */
  mousePress: buttonCall("mousePress", "press"),
  /** Moves to the element and releases a button. */
  mouseRelease: buttonCall("mouseRelease", "release"),

  /** Moves the pointer to the element. */
  mouseMove: (target: Element, pos?: Point, delay?: number): Promise<void> =>
    perform("mouseMove", [target, pos, delay], (driver) => moveMouse(driver, { target, pos }, delay)),

  /** Moves to the element and turns the wheel by `delta` pixels. A positive `y` scrolls down. */
  wheel: (target: Element, delta: Partial<Point>, modifiers?: number, pos?: Point): Promise<void> =>
    perform("wheel", [target, delta, modifiers, pos], async (driver) => {
      const whole = (delta?.x ?? delta?.y) === undefined ? (delta ?? null) : { x: delta.x ?? 0, y: delta.y ?? 0 };
      checkPoint(whole as Point, "delta");
      await beginMouse(driver, { target, pos });
      await driver.holding(modifiers ?? Qt.NoModifier, async () => {
        await driver.devices.move({ target, pos }, driver.held);
        await driver.devices.wheel(whole as Point, driver.held);
      });
    }),

  /** Presses on one element, moves to another and releases: a pointer drag, or drag and drop if `from` is draggable. */
  drag: (
    from: Element,
    to: Element,
    options: { fromPos?: Point; toPos?: Point; modifiers?: number } = {},
  ): Promise<void> =>
    perform("drag", [from, to], async (driver) => {
      checkElement(to, "destination");
      checkPoint(options.toPos);
      checkModifiers(options.modifiers ?? Qt.NoModifier);
      await useButton(driver, "press", from, { pos: options.fromPos });
      await driver.holding(options.modifiers ?? Qt.NoModifier, async () => {
        // The page moves things about during a drag, so the places are fixed now, as a person's eye would fix them.
        const [start, end] = [viewportPoint(from, options.fromPos), viewportPoint(to, options.toPos)];
        const length = Math.hypot(end.x - start.x, end.y - start.y);
        const along = (part: number): Aim => {
          const root = from.ownerDocument.documentElement;
          const origin = root.getBoundingClientRect();
          return {
            target: root,
            pos: {
              x: start.x + (end.x - start.x) * part - origin.left,
              y: start.y + (end.y - start.y) * part - origin.top,
            },
          };
        };
        const destination = (): Aim =>
          length && isInViewport(to, end) ? along(1) : { target: to, pos: options.toPos };
        const nudges = length > 2 * DRAG_NUDGE && isInViewport(to, end) ? [DRAG_NUDGE / length, 0.5] : [];
        const stops = [...nudges.map((part) => () => along(part)), destination, destination];
        for (const [index, stop] of stops.entries()) {
          if (index) await driver.pause(DRAG_STRETCH_MS);
          await driver.devices.move(stop(), driver.held);
        }
        await setButton(driver, Qt.LeftButton, false);
      });
    }),
};

function viewportPoint(element: Element, pos?: Point): Point {
  const box = element.getBoundingClientRect();
  return { x: box.left + (pos?.x ?? box.width / 2), y: box.top + (pos?.y ?? box.height / 2) };
}

/** Whether a hit test can find the point. Without layout it cannot, and the pointer is aimed at elements instead. */
const isInViewport = (element: Element, { x, y }: Point): boolean => !!element.ownerDocument.elementFromPoint?.(x, y);
