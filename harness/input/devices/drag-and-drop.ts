// HTML drag and drop, from the move that starts it to the release that ends it.

import { fireAt } from "../../engine/behaviour/pointer.js";
import { createDataTransfer, setAccess, type Access } from "../../engine/events/data-transfer.js";
import type { Steps } from "../../engine/events/steps.js";
import { isLink, takesText } from "../../engine/tree/elements.js";
import { flatClosest } from "../../engine/tree/flat-tree.js";
import { windowOf } from "../../engine/tree/nodes.js";
import type { Held } from "./devices.js";
import type { PointerPosition } from "./pointer-position.js";
import * as editing from "../../engine/behaviour/editing/index.js";

function isDraggable(element: Element): boolean {
  const value = element.getAttribute("draggable")?.toLowerCase();
  return value === "true" || (value !== "false" && (element.localName === "img" || isLink(element)));
}

const holdsText = (element: Element): boolean => !!((element as HTMLInputElement).value ?? element.textContent);

/** What a drag from `pressed` would carry off. A drag that starts in editable text selects it instead. */
export const dragSourceAt = (pressed: Element): Element | null =>
  takesText(pressed) && holdsText(pressed) && !isDraggable(pressed) ? null : flatClosest(pressed, isDraggable);

export class DragSession {
  readonly #transfer: DataTransfer;
  #target: Element | null = null;
  #allowed: DataTransfer["effectAllowed"] = "uninitialized";
  #effect = "none";
  #dropsText = false;

  constructor(readonly source: Element) {
    this.#transfer = createDataTransfer(windowOf(source));
    const address = isLink(source) ? source.href : source.localName === "img" && (source as HTMLImageElement).src;
    if (!address) return;
    this.#transfer.setData("text/uri-list", address);
    if (isLink(source)) this.#transfer.setData("text/plain", address);
    this.#transfer.setData("text/html", source.outerHTML);
  }

  *#fire(
    target: Element,
    type: string,
    access: Access,
    held: Held,
    spot: PointerPosition,
    relatedTarget: Element | null = null,
  ): Steps<boolean> {
    const isOffer = type === "dragenter" || type === "dragover" || type === "dragleave";
    setAccess(this.#transfer, "write");
    this.#transfer.effectAllowed = isOffer && this.#allowed === "uninitialized" ? "all" : this.#allowed;
    setAccess(this.#transfer, access);
    const isWanted = yield* fireAt(target, type, { ...held, relatedTarget, dataTransfer: this.#transfer }, spot);
    setAccess(this.#transfer, "types");
    return isWanted;
  }

  /** Gives false if the page refused the drag. */
  *start(held: Held, from: PointerPosition): Steps<boolean> {
    const isWanted = yield* this.#fire(this.source, "dragstart", "write", held, from);
    this.#allowed = this.#transfer.effectAllowed;
    return isWanted && this.source.isConnected;
  }

  get #allowsAll(): boolean {
    return this.#allowed === "all" || this.#allowed === "uninitialized";
  }

  #allows(effect: string): boolean {
    return effect !== "none" && (this.#allowsAll || this.#allowed.toLowerCase().includes(effect));
  }

  /** Asks the target whether it would take a drop, and with what effect. */
  *#offer(target: Element, type: string, held: Held, spot: PointerPosition, previous: Element | null = null): Steps {
    const transfer = this.#transfer;
    const preferred = this.#allowsAll
      ? "copy"
      : ((["move", "link", "copy"] as const).find((effect) => this.#allows(effect)) ?? "none");
    transfer.dropEffect = preferred;
    const isAccepted = !(yield* this.#fire(target, type, "types", held, spot, previous));
    this.#dropsText = !isAccepted && takesText(target) && transfer.types.includes("text/plain");
    this.#effect = this.#dropsText
      ? preferred
      : isAccepted && this.#allows(transfer.dropEffect)
        ? transfer.dropEffect
        : "none";
    transfer.dropEffect = "none";
  }

  *moveTo(spot: PointerPosition, held: Held): Steps {
    const [previous, target] = [this.#target, spot.element()];
    this.#target = target;
    yield* this.#fire(this.source, "drag", "types", held, spot);
    if (target !== previous) {
      yield* this.#offer(target, "dragenter", held, spot, previous);
      // On entering another element, `dragover` waits for the next move.
      if (previous) return void (yield* this.#fire(previous, "dragleave", "types", held, spot, target));
    }
    yield* this.#offer(target, "dragover", held, spot);
  }

  *drop(spot: PointerPosition, held: Held): Steps {
    const target = this.#target!;
    if (this.#effect === "none") return yield* this.cancel(spot, held);
    this.#transfer.dropEffect = this.#effect as DataTransfer["dropEffect"];
    if ((yield* this.#fire(target, "drop", "read", held, spot)) && this.#dropsText) {
      setAccess(this.#transfer, "read");
      yield* editing.dropText(target, this.#transfer, spot.point);
    }
    yield* this.#fire(this.source, "dragend", "types", held, spot);
  }

  *cancel(spot: PointerPosition, held: Held): Steps {
    this.#transfer.dropEffect = "none";
    if (this.#target) yield* this.#fire(this.#target, "dragleave", "types", held, spot);
    yield* this.#fire(this.source, "dragend", "types", held, spot);
  }
}
