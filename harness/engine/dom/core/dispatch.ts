// The DOM's dispatch algorithm. It yields after each listener, where a browser may run microtasks.
import * as $ from "../idl/keys.js";
import type { Node } from "./node.js";
import { isNode, isShadowRoot, rootOf } from "./walk.js";
import { mainWindow, reportException } from "./realm.js";
import { Event, PHASES } from "./event.js";
import type { EventTarget } from "./event-target.js";
import { removeListener, type Listener } from "./listeners.js";
import { pathOf, type Stop } from "./event-path.js";

const isInShadowTree = (target: unknown): boolean => isNode(target) && isShadowRoot(rootOf(target));

const isCapturing = (listener: Listener): boolean => listener.capture;
const isBubbling = (listener: Listener): boolean => !listener.capture;

/** A target with no listener for one of these types hears of it under its older name. */
const OLDER_TYPES = new Map([
  ["animationend", "webkitAnimationEnd"],
  ["animationiteration", "webkitAnimationIteration"],
  ["animationstart", "webkitAnimationStart"],
  ["transitionend", "webkitTransitionEnd"],
  ["wheel", "mousewheel"],
]);

function setRelated(event: Event, value: EventTarget | null): void {
  if ((event.relatedTarget ?? null) === value) return;
  Object.defineProperty(event, "relatedTarget", { value, writable: true, enumerable: true, configurable: true });
}

function* invoke(event: Event, stop: Stop, listeners: Listener[], capture: boolean): Generator<void, void, void> {
  const { currentTarget, target } = stop;
  const window = currentTarget[$.window] ?? mainWindow();
  event[$.target] = target;
  event[$.currentTarget] = currentTarget;
  event[$.eventPhase] =
    currentTarget === target ? PHASES.AT_TARGET : capture ? PHASES.CAPTURING_PHASE : PHASES.BUBBLING_PHASE;
  setRelated(event, stop.related);
  const isPublic = !stop.isInShadowTree;
  for (const listener of listeners) {
    if (listener.capture !== capture || listener.isRemoved) continue;
    if (listener.once) removeListener(currentTarget, event[$.type], listener);
    const outerEvent = window.event;
    if (isPublic) window.event = event;
    event[$.isInPassiveEventListener] = listener.passive;
    try {
      const { callback } = listener;
      if (typeof callback === "function") callback.call(currentTarget, event);
      else callback.handleEvent(event);
    } catch (error) {
      reportException(error, window);
    }
    yield;
    event[$.isInPassiveEventListener] = false;
    window.event = outerEvent;
    if (event[$.immediatePropagationStopped]) return;
  }
}

export interface Route {
  /** The event goes no further than to just below the first node of which this is true. */
  stopsAt?(node: Node): boolean;
  /** A window's `load` event names the document as its target. */
  shownTarget?: EventTarget;
}

/** Sends an event along its path, with no default action. Gives false if a listener cancelled it. */
export function* dispatchSteps(origin: EventTarget, event: Event, route: Route = {}): Generator<void, boolean, void> {
  const path = (event[$.path] = pathOf(origin, event, route.stopsAt));
  const last = path.at(-1);
  const staysInShadow =
    !!last && ((last.isInShadowTree && isInShadowTree(last.target)) || isInShadowTree(last.related));
  if (route.shownTarget) path[0].target = route.shownTarget;
  const type = event[$.type];
  const olderType = event[$.isTrusted] && OLDER_TYPES.get(type);

  // Down the path to capture, then up again.
  for (let index = -path.length; index < path.length && !event[$.propagationStopped]; index++) {
    const capture = index < 0;
    const stop = path[capture ? -index - 1 : index];
    if (index > 0 && !event[$.bubbles] && stop.currentTarget !== stop.target) continue;
    const lists = stop.currentTarget[$.listeners];
    const heardAs = olderType && !lists?.has(type) ? olderType : type;
    const listeners = lists?.get(heardAs);
    if (!listeners?.some(capture ? isCapturing : isBubbling)) continue;
    event[$.type] = heardAs;
    yield* invoke(event, stop, listeners, capture);
    event[$.type] = type;
  }

  event[$.target] = staysInShadow ? null : (last?.target ?? origin);
  if (last) setRelated(event, staysInShadow ? null : last.related);
  event[$.currentTarget] = null;
  event[$.eventPhase] = PHASES.NONE;
  event[$.path] = undefined;
  event[$.propagationStopped] = event[$.immediatePropagationStopped] = false;
  return !event[$.defaultPrevented];
}

export function dispatch(origin: EventTarget, event: Event, route?: Route): boolean {
  const steps = dispatchSteps(origin, event, route);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Sends a plain event of the browser's own. */
export function fire(target: EventTarget, type: string, init?: EventInit, route?: Route): void {
  const event = new Event(type, init);
  event[$.isTrusted] = true;
  dispatch(target, event, route);
}
