import { dispatchClick } from "../../engine/behaviour/activation.js";
import { createMouseEvent } from "../../engine/behaviour/mouse-events.js";
import { fireAt, Pointer, pointersOf } from "../../engine/behaviour/pointer.js";
import { fire } from "../../engine/events/fire.js";
import { modifiersOf, type Modifiers } from "../../engine/events/keys.js";
import type { Steps } from "../../engine/events/steps.js";
import { geometryOf } from "../../engine/state/geometry.js";
import { markChain } from "../../engine/state/interaction.js";
import { styleOf } from "../../engine/style/rendering.js";
import { commonAncestor, flatChain } from "../../engine/tree/flat-tree.js";
import { windowOf } from "../../engine/tree/nodes.js";
import { inputState } from "../../engine/tree/page-state.js";
import type { Held, TouchChange } from "./devices.js";
import { PointerPosition } from "./pointer-position.js";
import { mouseOf } from "./mouse.js";
import { Press } from "./press.js";

/** How far a finger may stray and still tap. */
const TAP_SLOP = 15;
const DOUBLE_TAP_MS = 400;

interface Finger {
  id: number;
  /** Touch events stay with the element that the finger came down on. */
  target: Element;
  spot: PointerPosition;
  press: Press;
  /** Null once the browser has taken the finger for a scroll or a pinch. */
  pointer: Pointer | null;
}

/** From the first finger down to the last one up. */
const newGesture = () => ({
  mayTap: true,
  suppressesMouseEvents: false,
  isPagesOwn: false,
  hasMoved: false,
  scrolls: false,
});

function touchOf({ id, target, spot }: Finger): Touch {
  const window = windowOf(target);
  const touch = Object.create(window.Touch?.prototype ?? Object.prototype);
  const fields = { identifier: id, target, radiusX: 1, radiusY: 1, rotationAngle: 0, force: 1 };
  Object.defineProperties(touch, Object.getOwnPropertyDescriptors(fields));
  for (const [name, axis, scroll] of [
    ["X", "x", window.scrollX],
    ["Y", "y", window.scrollY],
  ] as const) {
    for (const [space, shift] of [
      ["client", 0],
      ["screen", 0],
      ["page", scroll],
    ] as const) {
      Object.defineProperty(touch, space + name, { get: () => spot.point()[axis] + shift, enumerable: true });
    }
  }
  return touch;
}

function listOf(fingers: Finger[]): Touch[] {
  const touches = fingers.map(touchOf);
  return Object.defineProperty(touches, "item", { value: (index: number) => touches[index] ?? null });
}

/** Whether `touch-action` lets the browser use this move to scroll, or with more fingers to zoom. */
function mayPan({ target, spot, press }: Finger, fingerCount: number): boolean {
  const [from, to] = [press.spot.point(), spot.point()];
  const [x, y] = [to.x - from.x, to.y - from.y];
  const pan = Math.abs(x) > Math.abs(y) ? `pan-(x|${x > 0 ? "left" : "right"})` : `pan-(y|${y > 0 ? "up" : "down"})`;
  const allows = new RegExp(`^$|auto|manipulation|${fingerCount > 1 ? "pinch-zoom" : pan}`);
  return flatChain(target).every((element) => allows.test(styleOf(element, "touch-action")));
}

class Touchscreen {
  readonly fingers = new Map<number, Finger>();
  lastTap: { spot: PointerPosition; at: number; count: number } | undefined;
  #gesture = newGesture();
  #nextPointerId = 2;

  constructor(readonly document: Document) {}

  *apply(changes: readonly TouchChange[], held: Held): Steps {
    const modifiers = modifiersOf(held);
    for (const change of changes) yield* this[change.action](change, modifiers);
  }

  #fireTouch(type: string, finger: Finger, modifiers: Modifiers): Steps<boolean> {
    const all = [...this.fingers.values()];
    return fire(finger.target, type, {
      ...modifiers,
      view: this.document.defaultView,
      cancelable: !this.#gesture.scrolls,
      touches: listOf(all),
      targetTouches: listOf(all.filter((each) => each.target === finger.target)),
      changedTouches: listOf([finger]),
    });
  }

  *#firePointer(type: string, { pointer, spot }: Finger, modifiers: Modifiers): Steps<boolean> {
    if (!pointer) return true;
    const ends = type === "pointerup" || type === "pointercancel";
    const fields = {
      ...pointer.fields({ ...modifiers, buttons: ends ? 0 : 1 }),
      button: type === "pointermove" ? -1 : 0,
    };
    const enter = (element: Element | null): Steps => pointer.crossing.moveTo(element, fields, spot);
    yield* pointer.settleCapture(fields, spot);
    const target = pointer.capture ?? spot.element();
    yield* enter(target);
    // A finger is captured by what it comes down on.
    if (type === "pointerdown") pointer.wantedCapture = target;
    const isWanted = yield* fireAt(target, type, fields, spot);
    if (!ends) return isWanted;
    pointer.wantedCapture = null;
    pointer.isDown = false;
    yield* pointer.settleCapture(fields, spot);
    yield* enter(null);
    pointersOf(this.document).delete(pointer.identity.pointerId);
    return isWanted;
  }

  *press(change: TouchChange, modifiers: Modifiers): Steps {
    const isPrimary = !this.fingers.size;
    if (isPrimary) this.#gesture = newGesture();
    const gesture = this.#gesture;
    const spot = new PointerPosition(change);
    const target = spot.element();
    spot.warnIfDiverted();
    const identity = { pointerId: this.#nextPointerId++, pointerType: "touch", isPrimary };
    const pointer = gesture.scrolls ? null : Object.assign(new Pointer(this.document, identity), { isDown: true });
    const finger = { id: change.finger, target, spot, pointer, press: new Press(spot, target) };
    this.fingers.set(finger.id, finger);
    if (!(yield* this.#firePointer("pointerdown", finger, modifiers)) && isPrimary)
      gesture.suppressesMouseEvents = true;
    if (!(yield* this.#fireTouch("touchstart", finger, modifiers))) gesture.isPagesOwn = true;
    gesture.mayTap &&= isPrimary && !gesture.isPagesOwn;
  }

  *move(change: TouchChange, modifiers: Modifiers): Steps {
    const gesture = this.#gesture;
    const finger = this.fingers.get(change.finger)!;
    const from = finger.spot;
    finger.spot = Object.assign(new PointerPosition(change), { previous: from.point });
    if (!finger.spot.isAwayFrom(from, 0)) return;
    yield* this.#firePointer("pointermove", finger, modifiers);
    const isFirstMove = !gesture.hasMoved;
    gesture.hasMoved ||= this.fingers.size > 1 || finger.spot.isAwayFrom(finger.press.spot, TAP_SLOP);
    if (!gesture.hasMoved && !gesture.isPagesOwn) return;
    gesture.mayTap = false;
    if (!(yield* this.#fireTouch("touchmove", finger, modifiers))) return void (gesture.isPagesOwn ||= isFirstMove);

    if (isFirstMove && !gesture.isPagesOwn && mayPan(finger, this.fingers.size)) {
      gesture.scrolls = true;
      for (const each of this.fingers.values()) {
        yield* this.#firePointer("pointercancel", each, modifiers);
        each.pointer = null;
      }
    }
    if (!gesture.scrolls || this.fingers.size > 1) return;
    const [before, now] = [from.point(), finger.spot.point()];
    geometryOf(this.document)?.scrollBy(finger.target, { x: before.x - now.x, y: before.y - now.y });
  }

  *release(change: TouchChange, modifiers: Modifiers): Steps {
    const finger = this.fingers.get(change.finger)!;

    yield* this.#firePointer("pointerup", finger, modifiers);
    this.fingers.delete(finger.id);
    if ((yield* this.#fireTouch("touchend", finger, modifiers)) && this.#gesture.mayTap)
      yield* this.#tap(finger, modifiers);
  }

  /** After a tap, the page gets the events of a mouse click. */
  *#tap({ spot, press, pointer }: Finger, modifiers: Modifiers): Steps {
    if (yield* press.tapRow(spot.element(), modifiers)) return;
    const mouse = mouseOf(this.document);
    const { suppressesMouseEvents } = this.#gesture;
    const count = this.#countTap(spot);
    for (const state of ["hover", "active"] as const) markChain(this.document, state, spot.element());
    mouse.suspendHover();
    yield* mouse.crossing.moveTo(spot.element(), { ...modifiers }, spot);
    if (!suppressesMouseEvents) yield* fireAt(spot.element(), "mousemove", { ...modifiers }, spot);
    const pressed = spot.element();
    const fields = { ...modifiers, detail: count };
    if (!suppressesMouseEvents) {
      if (yield* fireAt(pressed, "mousedown", { ...fields, buttons: 1 }, spot))
        yield* press.act(spot.element(), 0, count, modifiers);
      yield* fireAt(spot.element(), "mouseup", fields, spot);
      yield* press.release();
    }
    yield* press.dismiss(spot.element(), spot);
    const clicked = pressed.isConnected && commonAncestor(pressed, spot.element());
    const identity = { pointerId: pointer!.identity.pointerId, pointerType: "touch" };
    if (clicked) yield* dispatchClick(clicked, createMouseEvent(clicked, "click", { ...fields, ...identity }, spot));
    if (clicked && count === 2) yield* fireAt(clicked, "dblclick", fields, spot);
    markChain(this.document, "active", null);
  }

  /** Taps that follow each other at once, in one place, count up to three as clicks do. */
  #countTap(spot: PointerPosition): number {
    const last = this.lastTap;
    const goesOn = last && Date.now() - last.at < DOUBLE_TAP_MS && !spot.isAwayFrom(last.spot, TAP_SLOP);
    this.lastTap = { spot, at: Date.now(), count: goesOn ? (last.count % 3) + 1 : 1 };
    return this.lastTap.count;
  }
}

export const touchscreenOf = inputState((document) => new Touchscreen(document));
