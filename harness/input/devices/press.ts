// The default actions of a press, which the mouse and a tap share.

import { focusByPress, focusElement } from "../../engine/behaviour/focus/focus.js";
import { ListBox } from "../../engine/behaviour/forms/list-box.js";
import { SliderDrag } from "../../engine/behaviour/forms/slider.js";
import { offsetIn } from "../../engine/behaviour/mouse-events.js";
import { noteUserActivation } from "../../engine/behaviour/overlays/close-requests.js";
import { dialogDismissedAt, requestDialogClose } from "../../engine/behaviour/overlays/dialog.js";
import { dismissPopoversAbove, popoverPressedAt } from "../../engine/behaviour/overlays/popover.js";
import type { Modifiers } from "../../engine/events/keys.js";
import type { Steps } from "../../engine/events/steps.js";
import { isListBox, selectAround } from "../../engine/state/controls/options.js";
import { focusStateOf } from "../../engine/state/focus.js";
import { interactionOf } from "../../engine/state/interaction.js";
import type { Layer } from "../../engine/state/top-layer.js";
import { isDisabled, isInput } from "../../engine/tree/elements.js";
import type { PointerPosition } from "./pointer-position.js";
import * as editing from "../../engine/behaviour/editing/index.js";

/** Where a spot is in an element, or nothing for its centre. */
const posIn = (element: Element, spot: PointerPosition): { x: number; y: number } | undefined =>
  spot.aim.target === element
    ? spot.aim.pos
    : spot.aim.pos || isInput(element, "range")
      ? offsetIn(element, spot.point())
      : undefined;

const isChoice = (element: Element): element is HTMLOptionElement =>
  element.localName === "option" && !isDisabled(element);

/** One press, from down to up. */
export class Press {
  readonly #popover: Layer | undefined;
  readonly #dialog: HTMLDialogElement | undefined;
  #listBox: ListBox | undefined;
  #slider: SliderDrag | undefined;
  #selectsText = false;
  hasActed = false;

  constructor(
    readonly spot: PointerPosition,
    element: Element,
  ) {
    const document = element.ownerDocument;
    noteUserActivation(document);
    interactionOf(document).hadKeyboardEvent = false;
    focusStateOf(document).startingPoint = element;
    focusStateOf(document).stepsOutside = 0;
    this.#popover = popoverPressedAt(element);
    this.#dialog = dialogDismissedAt(element, spot.isOnBackdropOf(element));
  }

  /** The slider whose thumb is held, which keeps the mouse's events until the release. */
  get slider(): Element | undefined {
    return this.#slider?.slider;
  }

  /** What follows a `mousedown` that no listener cancelled. */
  *act(element: Element, button: number, clickCount: number, modifiers: Modifiers): Steps {
    this.hasActed = !isDisabled(element);
    const select = selectAround(element);
    if (button === 0 && select && !isDisabled(select)) {
      yield* focusElement(select, { cause: "mouse" });
      if (isListBox(select) && isChoice(element)) (this.#listBox = ListBox.of(select)).press(element, modifiers);
      return;
    }
    if (button === 0 && isInput(element, "range") && !isDisabled(element)) {
      this.#slider = new SliderDrag(element);
      yield* this.#slider.moveTo(posIn(element, this.spot));
    }
    if (!(yield* focusByPress(element)) || !element.isConnected) return;
    this.#selectsText = button === 0 && !this.#slider;
    yield* editing.mouseDown(element, {
      clickCount,
      shiftKey: modifiers.shiftKey,
      button,
      point: this.spot.point,
      pos: posIn(element, this.spot),
    });
  }

  /** A tap on a row of a list box toggles it, and the page gets no mouse events. Gives false for any other tap. */
  *tapRow(element: Element, { shiftKey }: Modifiers): Steps<boolean> {
    const select = selectAround(element);
    if (!select || !isListBox(select) || element.localName !== "option") return false;
    yield* focusElement(select, { cause: "mouse" });
    if (isDisabled(select) || !isChoice(element)) return true;
    const listBox = ListBox.of(select);
    listBox.press(element, { shiftKey, ctrlKey: true });
    yield* listBox.release();
    return true;
  }

  *dragTo(element: Element, spot: PointerPosition): Steps {
    if (this.#slider) yield* this.#slider.moveTo(posIn(this.#slider.slider, spot));
    else if (isChoice(element) && selectAround(element) === this.#listBox?.select) this.#listBox.dragTo(element);
    else if (this.#selectsText && spot.isAwayFrom(this.spot, 0))
      yield* editing.mouseDrag(element, { point: spot.point, pos: posIn(element, spot) });
  }

  /** A press and release outside a popover or a `closedby="any"` dialog closes it, just before the click. */
  *dismiss(element: Element, spot: PointerPosition): Steps {
    if (popoverPressedAt(element) === this.#popover) yield* dismissPopoversAbove(element.ownerDocument, this.#popover);
    if (this.#dialog && dialogDismissedAt(element, spot.isOnBackdropOf(element)) === this.#dialog) {
      yield* requestDialogClose(this.#dialog, "");
    }
  }

  *release(): Steps {
    if (this.#slider) yield* this.#slider.release();
    if (this.#listBox) yield* this.#listBox.release();
  }
}
