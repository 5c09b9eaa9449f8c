import { defineInterface } from "./interface.js";
import { toDictionary, toText } from "../idl/values.js";
import * as $ from "../idl/keys.js";
import type { EventTarget } from "./event-target.js";
import { visiblePath, type Stop } from "./event-path.js";

export const PHASES = { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 };

/** Each event has this as its own, so that no page can change it for all. */
const IS_TRUSTED: PropertyDescriptor & ThisType<Event> = {
  get() {
    return this[$.isTrusted];
  },
  enumerable: true,
};

export class Event {
  [$.type]: string;
  [$.bubbles]: boolean;
  [$.cancelable]: boolean;
  [$.composed]: boolean;
  /** To a tenth of a millisecond, as in Chromium. */
  [$.timeStamp] = Math.round(performance.now() * 10) / 10;
  [$.target]: EventTarget | null = null;
  [$.currentTarget]: EventTarget | null = null;
  [$.eventPhase] = PHASES.NONE;
  /** Set while it is being dispatched. */
  [$.path]: Stop[] | undefined = undefined;
  [$.isTrusted] = false;
  [$.isInitialized] = true;
  [$.defaultPrevented] = false;
  [$.propagationStopped] = false;
  [$.immediatePropagationStopped] = false;
  [$.isInPassiveEventListener] = false;
  declare relatedTarget?: EventTarget | null;

  constructor(type: string, init: EventInit | null = null) {
    if (arguments.length === 0) throw new TypeError(`Failed to construct '${new.target.name}': it needs a type.`);
    this[$.type] = toText(type);
    const { bubbles, cancelable, composed } = toDictionary(init);
    this[$.bubbles] = !!bubbles;
    this[$.cancelable] = !!cancelable;
    this[$.composed] = !!composed;
    Object.defineProperty(this, "isTrusted", IS_TRUSTED);
  }

  get type(): string {
    return this[$.type];
  }

  get target(): EventTarget | null {
    return this[$.target];
  }

  get srcElement(): EventTarget | null {
    return this[$.target];
  }

  get currentTarget(): EventTarget | null {
    return this[$.currentTarget];
  }

  get eventPhase(): number {
    return this[$.eventPhase];
  }

  get bubbles(): boolean {
    return this[$.bubbles];
  }

  get cancelable(): boolean {
    return this[$.cancelable];
  }

  get composed(): boolean {
    return this[$.composed];
  }

  get timeStamp(): number {
    return this[$.timeStamp];
  }

  get defaultPrevented(): boolean {
    return this[$.defaultPrevented];
  }

  get returnValue(): unknown {
    return !this[$.defaultPrevented];
  }

  set returnValue(value: unknown) {
    if (!value) cancel(this);
  }

  get cancelBubble(): boolean {
    return this[$.propagationStopped];
  }

  set cancelBubble(value: boolean) {
    if (value) this[$.propagationStopped] = true;
  }

  composedPath(): EventTarget[] {
    return visiblePath(this[$.path] ?? [], this[$.currentTarget]);
  }

  preventDefault(): void {
    cancel(this);
  }

  stopPropagation(): void {
    this[$.propagationStopped] = true;
  }

  stopImmediatePropagation(): void {
    this[$.propagationStopped] = this[$.immediatePropagationStopped] = true;
  }

  initEvent(type: string, bubbles = false, cancelable = false): void {
    initialize(this, type, bubbles, cancelable);
  }
}

defineInterface(Event, { constants: PHASES });

export function cancel(event: Event): void {
  if (event[$.cancelable] && !event[$.isInPassiveEventListener]) event[$.defaultPrevented] = true;
}

/** Gives false for an event that is being dispatched, which stays as it is. */
export function initialize(event: Event, type: unknown, bubbles: unknown, cancelable: unknown): boolean {
  if (event[$.path]) return false;
  event[$.type] = toText(type);
  event[$.bubbles] = !!bubbles;
  event[$.cancelable] = !!cancelable;
  event[$.target] = null;
  event[$.isInitialized] = true;
  event[$.isTrusted] = event[$.defaultPrevented] = false;
  event[$.propagationStopped] = event[$.immediatePropagationStopped] = false;
  return true;
}
