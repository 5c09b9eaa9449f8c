// What the mouse and each finger have in common: the element under them, crossing its borders, and capture.

import { dispatch } from "../events/dispatch.js";
import type { EventFields } from "../events/fire.js";
import type { Steps } from "../events/steps.js";
import { flatChain } from "../tree/flat-tree.js";
import { encloses } from "../tree/nodes.js";
import { inputState } from "../tree/page-state.js";
import { createMouseEvent, type Place } from "./mouse-events.js";

export const fireAt = (target: Node, type: string, fields: EventFields, place?: Place): Steps<boolean> =>
  dispatch(target, createMouseEvent(target, type, fields, place));

/** Follows the element under a pointer, and sends out, leave, over and enter when that changes. */
export class BoundaryEvents {
  element: Element | null = null;
  /** The element went away, and `element` is what is left around it. */
  #wasRemoved = false;
  /** A dialog's backdrop counts as a child of the dialog, and its events go to the dialog. */
  #isOnBackdrop = false;

  constructor(
    readonly prefix: "mouse" | "pointer",
    readonly seesBackdrop = true,
  ) {}

  #isBackdrop(element: Element | null, place?: Place): boolean {
    return this.seesBackdrop && !!place?.isOnBackdropOf?.(element);
  }

  forget(removed: Node, parent: Element | null): void {
    if (!encloses(removed, this.element)) return;
    this.element = parent;
    this.#wasRemoved = true;
    this.#isOnBackdrop = false;
  }

  isAt(element: Element | null, place?: Place): boolean {
    return element === this.element && !this.#wasRemoved && this.#isOnBackdrop === this.#isBackdrop(element, place);
  }

  *moveTo(entered: Element | null, fields: EventFields, place?: Place): Steps {
    if (this.isAt(entered, place)) return;
    if (this.#isOnBackdrop && !this.element!.hasAttribute("open")) this.forget(this.element!, this.element);
    const leavesBackdrop = this.#isOnBackdrop;
    this.#isOnBackdrop = this.#isBackdrop(entered, place);
    const [exited, wasRemoved] = [this.element, this.#wasRemoved];
    [this.element, this.#wasRemoved] = [entered, false];
    const send = (target: Node, type: string, relatedTarget: Element | null): Steps<boolean> =>
      fireAt(target, this.prefix + type, { ...fields, relatedTarget }, place);
    const chainOf = (element: Element | null): Node[] =>
      element?.isConnected ? [...flatChain(element), element.ownerDocument] : [];

    if (exited?.isConnected && !wasRemoved) yield* send(exited, "out", entered);
    const [before, after] = [chainOf(exited), chainOf(entered)];
    if (leavesBackdrop) yield* send(exited!, "leave", entered);
    for (const node of before) if (!after.includes(node)) yield* send(node, "leave", entered);
    if (entered?.isConnected) yield* send(entered, "over", exited);
    for (const node of after.toReversed()) if (!before.includes(node)) yield* send(node, "enter", exited);
    if (this.#isOnBackdrop) yield* send(entered!, "enter", exited);
  }
}

/** A document's pointers by their `pointerId`. */
export const pointersOf = inputState(() => new Map<number, Pointer>());

export class Pointer {
  readonly crossing: BoundaryEvents;
  isDown = false;
  /** A capture that a script asks for takes effect with the pointer's next event. */
  wantedCapture: Element | null = null;
  capture: Element | null = null;

  constructor(
    readonly document: Document,
    readonly identity: { pointerId: number; pointerType: string; isPrimary: boolean },
  ) {
    this.crossing = new BoundaryEvents("pointer", identity.pointerType === "mouse");
    pointersOf(document).set(identity.pointerId, this);
  }

  /** The fields of a pointer event that changes no button. */
  fields(held: { buttons: number }, button = -1): EventFields {
    // Several spreads in one literal cost Node 20 five times as much.
    return Object.assign({ button, pressure: held.buttons ? 0.5 : 0 }, held, this.identity);
  }

  forget(removed: Node, parent: Element | null): void {
    this.crossing.forget(removed, parent);
    if (encloses(removed, this.wantedCapture)) this.wantedCapture = null;
  }

  /** Ends and starts captures as scripts have asked. */
  *settleCapture(fields: EventFields, place: Place | undefined): Steps {
    const [lost, gained] = [this.capture, this.wantedCapture];
    if (lost === gained) return;
    this.capture = gained;
    if (lost) yield* fireAt(lost.isConnected ? lost : this.document, "lostpointercapture", fields, place);
    if (!gained) return;
    yield* this.crossing.moveTo(gained, fields, place);
    yield* fireAt(gained, "gotpointercapture", fields, place);
  }
}
