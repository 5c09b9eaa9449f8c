import { fail, wrongType } from "../idl/errors.js";
import { defineInterface } from "./interface.js";
import { toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import { bodyOf, isNode } from "./walk.js";
import { hooks, mainWindow, type Window } from "./realm.js";
import { dispatch } from "./dispatch.js";
import { Event } from "./event.js";
import { EventHandlers } from "./handlers.js";
import {
  addListener,
  findListener,
  removeAllListeners,
  removeListener,
  type Callback,
  type Listener,
} from "./listeners.js";
import { isWindow } from "./event-path.js";
import { MouseEvent } from "./ui-events.js";

const SCROLL_BLOCKERS = new Set(["touchstart", "touchmove", "wheel", "mousewheel"]);

function isPassiveByDefault(target: EventTarget, type: string): boolean {
  if (!SCROLL_BLOCKERS.has(type)) return false;
  if (!isNode(target)) return isWindow(target);
  const document = target[$.ownerDocument];
  return target === document || target === document.documentElement || target === bodyOf(document);
}

const isObject = (value: unknown): value is object => Object(value) === value;

/** Called on nothing, a method is the window's. */
function targetOf(self: unknown): EventTarget {
  if (self == null) return mainWindow();
  if (!(self instanceof EventTarget)) throw new TypeError("Illegal invocation");
  return self;
}

export class EventTarget {
  [$.listeners]: Map<string, Listener[]> | undefined = undefined;
  declare [$.handlers]: EventHandlers | undefined;

  get [$.window](): Window | undefined {
    return undefined;
  }

  /** happy-dom gives it to each window, and to the prototypes of the classes that it makes for one. */
  set [$.window](value: Window | undefined) {
    Object.defineProperty(this, $.window, { value, writable: true, configurable: true });
  }

  get [$.propertyEventListeners](): EventHandlers {
    return (this[$.handlers] ??= new EventHandlers(this));
  }

  addEventListener(type: string, callback: Callback | null, options: boolean | AddEventListenerOptions = false): void {
    const target = targetOf(this);
    type = toText(type);
    if (callback != null && !isObject(callback)) wrongType("EventListener");
    const { capture, once, passive, signal }: AddEventListenerOptions = isObject(options)
      ? options
      : { capture: options };
    if (signal !== undefined && typeof signal?.aborted !== "boolean") wrongType("AbortSignal");
    if (!callback || signal?.aborted || findListener(target, type, callback, !!capture)) return;
    const listener = {
      callback,
      capture: !!capture,
      once: !!once,
      passive: passive === undefined ? isPassiveByDefault(target, type) : !!passive,
      isRemoved: false,
    };
    addListener(target, type, listener);
    signal?.addEventListener("abort", () => removeListener(target, type, listener), { capture: true, once: true });
  }

  removeEventListener(type: string, callback: Callback | null, options: boolean | EventListenerOptions = false): void {
    const target = targetOf(this);
    type = toText(type);
    const listener = findListener(target, type, callback, !!(isObject(options) ? options.capture : options));
    if (listener) removeListener(target, type, listener);
  }

  dispatchEvent(event: Event): boolean {
    const target = targetOf(this);
    if (!(event instanceof Event))
      throw new TypeError("Failed to execute 'dispatchEvent' on 'EventTarget': parameter 1 is not of type 'Event'.");
    if (event[$.path]) fail("InvalidStateError", "The event is already being dispatched.");
    if (!event[$.isInitialized]) fail("InvalidStateError", "The event is not initialized. Call its initEvent() first.");
    event[$.isTrusted] = false;
    const isClick = event[$.type] === "click" && event instanceof MouseEvent;
    return isClick && hooks.dispatchClick && isNode(target)
      ? hooks.dispatchClick(target, event)
      : dispatch(target, event);
  }

  [$.destroy](): void {
    removeAllListeners(this);
  }
}

defineInterface(EventTarget);
