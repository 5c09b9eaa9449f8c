// happy-dom does not retarget events or pass them through slots, acts on a click before ancestors can cancel it, and
// confuses capturing with bubbling listeners when it removes one.

import { propertiesOf, type PageWindow } from "../../adapters/emulator.js";
import type { HappyDom } from "../../adapters/happy-dom.js";
import { STOCK_HAPPY_DOM, ownerOf, replace, type Repair } from "../../adapters/patch.js";
import { dispatchClick } from "../../behaviour/activation.js";
import { dispatch } from "../../events/dispatch.js";
import { runNow } from "../../events/steps.js";
import { isElement } from "../../tree/nodes.js";

const ACTING_ON_CLICK = ["Anchor", "Area", "Button", "Details", "Input", "Label"];

const isCapturing = (options?: boolean | EventListenerOptions): boolean =>
  !!(typeof options === "object" ? options?.capture : options);

/** The two methods for a prototype, or for a window, which has bound copies of its own. */
function listenerMethods(holder: EventTarget, emulator: HappyDom, window?: PageWindow): object & ThisType<EventTarget> {
  const add = holder.addEventListener;
  return {
    addEventListener(type: string, listener: EventListener | null, options?: boolean | AddEventListenerOptions) {
      const target = window ?? this;
      const signal = typeof options === "object" ? options?.signal : undefined;
      if (!listener || signal?.aborted) return;
      add.call(target, type, listener, signal ? { ...(options as object), signal: undefined } : options);
      signal?.addEventListener("abort", () => emulator.removeListener(target, type, listener, isCapturing(options)));
    },
    removeEventListener(type: string, listener: EventListener, options?: boolean | EventListenerOptions) {
      emulator.removeListener(window ?? this, type, listener, isCapturing(options));
    },
  };
}

export const eventRepairs: Repair<HappyDom> = {
  for: STOCK_HAPPY_DOM,
  prototypes(window, emulator) {
    const targets = ownerOf<EventTarget>(window.Node.prototype, "addEventListener");
    const original = targets.dispatchEvent;
    replace(targets, listenerMethods(targets, emulator));
    for (const name of ACTING_ON_CLICK) {
      Reflect.deleteProperty(propertiesOf<typeof Element>(window)[`HTML${name}Element`]!.prototype, "dispatchEvent");
    }
    const { Event, MouseEvent } = window;
    replace(window.Node.prototype, {
      dispatchEvent(event: Event) {
        // happy-dom's own way serves its load events, its check of the argument, and a dispatch that it has begun.
        const isOurs = event instanceof Event && event.type !== "load" && !emulator.isDispatching(event);
        if (!isOurs) return original.call(this, event);
        if (event.isTrusted) propertiesOf(event).isTrusted = false;
        const isClick = event.type === "click" && event instanceof MouseEvent && isElement(this);
        return runNow(isClick ? dispatchClick(this as Element, event as MouseEvent) : dispatch(this, event));
      },
    });
    Object.defineProperty(Event.prototype, "isTrusted", { value: false, writable: true, configurable: true });
  },
  window(window, emulator) {
    Object.assign(window, listenerMethods(window, emulator, window));
  },
};
