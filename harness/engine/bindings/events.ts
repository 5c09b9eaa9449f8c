// happy-dom does not retarget events or pass them through slots, acts on a click before ancestors can cancel it, and
// confuses capturing with bubbling listeners when it removes one.

import { dispatchClick } from "../behaviour/activation.js";
import { dispatch } from "../events/dispatch.js";
import { inside, type PageWindow } from "../adapters/emulator.js";
import type { HappyDom } from "../adapters/happy-dom.js";
import { runNow } from "../events/steps.js";
import { isElement } from "../tree/flat-tree.js";
import { HAPPY_DOM, ownerOf, replace, type Repair } from "../adapters/patch.js";

type ByPhase = Record<string, Map<string, unknown[]>>;

const ACTING_ON_CLICK = ["Anchor", "Area", "Button", "Details", "Input", "Label"];

function removeListener(
  symbols: HappyDom["symbols"],
  target: object,
  type: string,
  listener: unknown,
  options?: boolean | EventListenerOptions,
): void {
  const phase = (typeof options === "object" ? options?.capture : options) ? "capturing" : "bubbling";
  const [listeners, settings] = [symbols.listeners!, symbols.listenerOptions!].map((key) =>
    inside<ByPhase>(target)[key]![phase]!.get(type),
  );
  const index = listeners?.indexOf(listener) ?? -1;
  if (index >= 0) for (const list of [listeners!, settings!]) list.splice(index, 1);
}

/** The two methods for a prototype, or for a window, which has bound copies of its own. */
function listenerMethods(
  holder: EventTarget,
  symbols: HappyDom["symbols"],
  window?: PageWindow,
): object & ThisType<EventTarget> {
  const add = holder.addEventListener;
  return {
    addEventListener(type: string, listener: EventListener | null, options?: boolean | AddEventListenerOptions) {
      const target = window ?? this;
      const signal = typeof options === "object" ? options?.signal : undefined;
      if (!listener || signal?.aborted) return;
      add.call(target, type, listener, signal ? { ...(options as object), signal: undefined } : options);
      signal?.addEventListener("abort", () => removeListener(symbols, target, type, listener, options));
    },
    removeEventListener(type: string, listener: unknown, options?: boolean | EventListenerOptions) {
      removeListener(symbols, window ?? this, type, listener, options);
    },
  };
}

export const eventRepairs: Repair = {
  for: HAPPY_DOM,
  prototypes(window, emulator) {
    const { symbols } = emulator as HappyDom;
    const targets = ownerOf<EventTarget>(window.Node.prototype, "addEventListener");
    const original = targets.dispatchEvent;
    replace(targets, listenerMethods(targets, symbols));
    for (const name of ACTING_ON_CLICK) {
      Reflect.deleteProperty(inside<typeof Element>(window)[`HTML${name}Element`]!.prototype, "dispatchEvent");
    }
    const { Event, MouseEvent } = window;
    replace(window.Node.prototype, {
      dispatchEvent(event: Event) {
        // happy-dom's own way serves its load events, its check of the argument, and a dispatch that it has begun.
        const isOurs = event instanceof Event && event.type !== "load" && !inside(event)[symbols.dispatching!];
        if (!isOurs) return original.call(this, event);
        if (event.isTrusted) inside(event).isTrusted = false;
        const isClick = event.type === "click" && event instanceof MouseEvent && isElement(this);
        return runNow(isClick ? dispatchClick(this as Element, event as MouseEvent) : dispatch(this, event));
      },
    });
    Object.defineProperty(Event.prototype, "isTrusted", { value: false, writable: true, configurable: true });
  },
  window(window, emulator) {
    Object.assign(window, listenerMethods(window, (emulator as HappyDom).symbols, window));
  },
};
