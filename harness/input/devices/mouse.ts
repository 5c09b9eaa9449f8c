import { dispatchClick } from "../../engine/behaviour/activation.js";
import { wheelInField } from "../../engine/behaviour/editing/index.js";
import { createMouseEvent, MOUSE_POINTER } from "../../engine/behaviour/mouse-events.js";
import { BoundaryEvents, fireAt, Pointer } from "../../engine/behaviour/pointer.js";
import { createDataTransfer, setAccess } from "../../engine/events/data-transfer.js";
import { fire, type EventFields } from "../../engine/events/fire.js";
import { modifiersOf, NO_MODIFIERS } from "../../engine/events/keys.js";
import type { Steps } from "../../engine/events/steps.js";
import { focusedElement } from "../../engine/state/focus.js";
import { geometryOf, type Point } from "../../engine/state/geometry.js";
import { markChain } from "../../engine/state/interaction.js";
import { stylesOf } from "../../engine/style/index.js";
import { isLink, takesText } from "../../engine/tree/elements.js";
import { commonAncestor, flatChain, flatClosest } from "../../engine/tree/flat-tree.js";
import { encloses, windowOf } from "../../engine/tree/nodes.js";
import { inputState } from "../../engine/tree/page-state.js";
import type { Aim, Held } from "./devices.js";
import { DragSession, dragSourceAt } from "./drag-and-drop.js";
import { PointerPosition } from "./pointer-position.js";
import { Press } from "./press.js";

const [LEFT, MIDDLE, RIGHT] = [0, 1, 2];
const DRAG_SLOP = 3;
const WHEEL_NOTCH = 120;

/** `MouseEvent.button` for each bit of `buttons`. */
const BUTTON_NUMBERS: Record<number, number> = { 1: LEFT, 2: RIGHT, 4: MIDDLE, 8: 3, 16: 4 };

/** The innermost element of a chain that is still on the page. */
const closestConnected = (chain: readonly Element[]): Element | undefined =>
  chain.find((element) => element.isConnected);

/** On Linux the middle button pastes the desktop's selection, which is empty here. */
function* pasteSelection(target: Element): Steps {
  const clipboardData = createDataTransfer(windowOf(target));
  setAccess(clipboardData, "read");
  const edit = { inputType: "insertFromPaste", data: null };
  if (
    (yield* fire(target, "paste", { clipboardData })) &&
    takesText(target) &&
    (yield* fire(target, "beforeinput", edit))
  )
    yield* fire(target, "input", edit);
}

class Mouse {
  readonly pointer: Pointer;
  /** The mouse events' own crossing. A tap moves it too, without moving the pointer. */
  readonly crossing = new BoundaryEvents("mouse");
  /** Null until the pointer first enters the page. */
  spot: PointerPosition | null = null;
  #buttons = 0;
  #press: Press | null = null;
  /** The element that a click would start from. */
  #pressed: Element | null = null;
  /** Only the first release after a press counts as part of a click. */
  #hasReleasedPress = true;
  #dragSource: Element | null = null;
  #drag: DragSession | null = null;
  /** A cancelled `pointerdown` silences the mouse events, but not the click, until the release. */
  #suppressesMouseEvents = false;
  /** After a drag and drop or a tap, the page hears of the pointer again only when it moves or the page changes. */
  #isHoverSuspended = false;
  #versionAtSuspension: number | undefined;

  constructor(readonly document: Document) {
    this.pointer = new Pointer(document, { ...MOUSE_POINTER, isPrimary: true });
  }

  forget(removed: Node, parent: Element | null): void {
    this.crossing.forget(removed, parent);
    this.spot?.forget(removed, parent);
    if (encloses(removed, this.#pressed)) this.#pressed = null;
  }

  *#enter(element: Element, held: Held): Steps {
    if (this.pointer.crossing.isAt(element, this.spot!) && this.crossing.isAt(element, this.spot!)) return;
    markChain(this.document, "hover", element);
    yield* this.pointer.crossing.moveTo(element, this.pointer.fields(held), this.spot!);
    yield* this.crossing.moveTo(element, { ...held }, this.spot!);
  }

  /** Brings capture and crossings up to date, and gives the element that the next event goes to. */
  *#arrive(held: Held): Steps<Element> {
    const { pointer } = this;
    const under = this.spot!.element();
    yield* pointer.settleCapture(pointer.fields(held), this.spot!);
    const target = pointer.capture ?? under;
    yield* this.#enter(target, held);
    return target;
  }

  /** Sends a pointer event and then its mouse event. Gives false if a listener cancelled either. */
  *#firePair(
    target: Element,
    pointerType: string,
    mouseType: string,
    held: Held,
    change?: EventFields,
  ): Steps<boolean> {
    const chain = flatChain(target);
    const fields = this.pointer.fields(held, change?.button as number | undefined);
    const isWanted = yield* fireAt(target, pointerType, fields, this.spot!);
    if (pointerType === "pointerdown") this.#suppressesMouseEvents = !isWanted;
    const survivor = closestConnected(chain) ?? closestConnected(flatChain(this.crossing.element));
    if (this.#suppressesMouseEvents || !survivor) return isWanted;
    return (yield* fireAt(survivor, mouseType, Object.assign({}, held, change), this.spot!)) && isWanted;
  }

  *move(aim: Aim, held: Held): Steps {
    const spot = new PointerPosition(aim);
    spot.previous = this.spot?.point;
    this.spot = spot;
    if (this.#drag) return yield* this.#drag.moveTo(spot, held);
    [this.#isHoverSuspended, this.#versionAtSuspension, this.#buttons] = [false, undefined, held.buttons];
    const target = yield* this.#arrive(held);
    yield* this.#firePair(target, "pointermove", "mousemove", held);
    if (!this.#press || !(held.buttons & 1)) return;
    if (this.#dragSource && spot.isAwayFrom(this.#press.spot, DRAG_SLOP)) yield* this.#startDrag(held);
    if (!this.#drag && !this.#dragSource) yield* this.#press.dragTo(target, spot);
  }

  *#startDrag(held: Held): Steps {
    const source = this.#dragSource!;
    const drag = new DragSession(source);
    this.#dragSource = null;
    if (!source.isConnected || !(yield* drag.start(held, this.#press!.spot))) return;
    const { pointer } = this;
    const fields = pointer.fields({ buttons: 0 }, 0);
    const target = pointer.capture ?? pointer.crossing.element;
    if (target) yield* fireAt(target, "pointercancel", fields);
    pointer.isDown = false;
    pointer.wantedCapture = null;
    yield* pointer.settleCapture(fields, undefined);
    yield* pointer.crossing.moveTo(null, fields);
    [this.#drag, this.#pressed, this.#isHoverSuspended] = [drag, null, true];
  }

  /** The first events for drop targets. They come from the system, after the page has had its turn. */
  *offerDrag(held: Held): Steps {
    if (this.#drag) yield* this.#drag.moveTo(this.spot!, held);
  }

  *cancelDrag(held: Held): Steps {
    const drag = this.#drag;
    this.#drag = this.#press = null;
    if (drag) yield* drag.cancel(this.spot!, held);
  }

  get mayStartDrag(): boolean {
    return !!this.#dragSource;
  }

  get isDragging(): boolean {
    return !!this.#drag;
  }

  *down(bit: number, clickCount: number, held: Held): Steps {
    if (this.#drag) return;
    const button = BUTTON_NUMBERS[bit]!;
    const isFirst = held.buttons === bit;
    this.#buttons = held.buttons;
    if (clickCount === 1) this.spot!.warnIfDiverted();
    const target = yield* this.#arrive(held);
    const chain = flatChain(target);
    const press = new Press(this.spot!, target);
    if (isFirst) this.#press = press;
    this.#pressed = target;
    this.#hasReleasedPress = false;
    this.pointer.isDown = true;
    if (isFirst) markChain(this.document, "active", target);

    const type = isFirst ? "pointerdown" : "pointermove";
    const isWanted = yield* this.#firePair(target, type, "mousedown", held, { button, detail: clickCount });
    const survivor = closestConnected(chain);
    if (isWanted && survivor) {
      yield* press.act(survivor, button, clickCount, held);
      if (press.slider) this.pointer.wantedCapture = press.slider;
      else if (button === LEFT && clickCount === 1) this.#dragSource = dragSourceAt(survivor);
    }
    if (button === RIGHT) {
      yield* fireAt(
        this.pointer.wantedCapture ?? this.spot!.element(),
        "contextmenu",
        { ...held, ...MOUSE_POINTER, button },
        this.spot!,
      );
    }
  }

  *up(bit: number, clickCount: number, held: Held): Steps {
    const button = BUTTON_NUMBERS[bit]!;
    const [press, drag, { pointer }] = [this.#press, this.#drag, this];
    if (drag && button !== LEFT) return;
    // Chromium misses the release that ends a drag, and takes the button for held until the next move.
    if (!drag) this.#buttons = held.buttons;
    this.#dragSource = this.#drag = null;
    if (!held.buttons) {
      this.#press = null;
      markChain(this.document, "active", null);
    }
    if (drag) {
      this.#versionAtSuspension = stylesOf(this.document).version;
      return yield* drag.drop(this.spot!, held);
    }

    const target = yield* this.#arrive(held);
    const [captured, chain] = [pointer.capture, flatChain(target)];

    const type = held.buttons ? "pointermove" : "pointerup";
    const isWanted = yield* this.#firePair(target, type, "mouseup", held, {
      button,
      detail: this.#hasReleasedPress ? 0 : clickCount,
    });
    this.#hasReleasedPress = true;
    if (press && button === LEFT) yield* press.release();
    if (!held.buttons) {
      pointer.isDown = this.#suppressesMouseEvents = false;
      pointer.wantedCapture = null;
      yield* pointer.settleCapture(pointer.fields(held, button), this.spot!);
    }

    const isOnBackdrop = this.spot!.isOnBackdropOf(target);
    if (press && button === LEFT) yield* press.dismiss(target, this.spot!);
    const pressed = isOnBackdrop && !target.hasAttribute("open") ? null : this.#pressed;
    this.#pressed = null;
    const clicked = pressed && target.isConnected && (captured ?? commonAncestor(pressed, target));
    if (clicked) yield* this.#click(clicked, Object.assign({ button, detail: clickCount } as EventFields, held));
    if (button === MIDDLE && isWanted && !flatClosest(target, isLink))
      yield* pasteSelection(
        press?.hasActed && !dragSourceAt(target) && target.isConnected
          ? target
          : (focusedElement(this.document) ?? this.document.body),
      );
    const rest = captured ? this.spot!.element() : closestConnected(chain);
    if (rest && !held.buttons) yield* this.#enter(rest, held);
  }

  *#click(target: Element, fields: EventFields): Steps {
    const pointerFields = Object.assign({}, fields, MOUSE_POINTER);
    if (fields.button !== LEFT) return void (yield* fireAt(target, "auxclick", pointerFields, this.spot!));
    yield* dispatchClick(target, createMouseEvent(target, "click", pointerFields, this.spot!));
    if (fields.detail === 2) yield* fireAt(target, "dblclick", fields, this.spot!);
  }

  *wheel({ x, y }: Point, held: Held): Steps {
    const target = this.spot!.element();
    const [wheelDeltaX, wheelDeltaY] = [0 - Math.sign(x) * WHEEL_NOTCH, 0 - Math.sign(y) * WHEEL_NOTCH];
    const fields = {
      ...modifiersOf(held),
      deltaX: x,
      deltaY: y,
      wheelDeltaX,
      wheelDeltaY,
      wheelDelta: wheelDeltaY || wheelDeltaX,
    };
    // With Control the wheel zooms, and with Shift it scrolls sideways.
    if (!(yield* fireAt(target, "wheel", fields, this.spot!)) || held.ctrlKey) return;
    if (yield* wheelInField(target, y)) return;
    geometryOf(this.document)?.scrollBy(target, held.shiftKey && !x ? { x: y, y: 0 } : { x, y });
  }

  /** Once a frame: a resting pointer finds what the page has put under it. */
  *review(): Steps {
    if (this.#versionAtSuspension !== undefined && this.#versionAtSuspension !== stylesOf(this.document).version)
      this.#isHoverSuspended = false;
    if (!this.spot || this.#isHoverSuspended) return;
    const held = Object.assign({ buttons: this.#buttons & 1 }, NO_MODIFIERS);
    if (this.pointer.capture?.isConnected === false) yield* this.#arrive(held);
    yield* this.#enter(this.pointer.capture ?? this.spot.element(), held);
  }

  /** A finger has taken over the hover, and the resting pointer takes it back only when the page changes. */
  suspendHover(): void {
    this.#isHoverSuspended = true;
    if (this.spot) this.#versionAtSuspension = stylesOf(this.document).version;
  }
}

export const mouseOf = inputState((document) => new Mouse(document));
