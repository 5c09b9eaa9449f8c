// Our own DOM under its standard types. The globals of these names are still Node's while the bundle loads.
import { Event as OurEvent } from "../../dom/core/event.js";
import { EventTarget as OurEventTarget } from "../../dom/core/event-target.js";
import { reportException as reportToWindow } from "../../dom/core/realm.js";
import * as $ from "../../dom/idl/keys.js";

export const Event = OurEvent as unknown as typeof globalThis.Event;
export const EventTarget = OurEventTarget as unknown as typeof globalThis.EventTarget;

export type Event = globalThis.Event;
export type EventTarget = globalThis.EventTarget;

/** Tells a window of an error that nothing caught. */
export const reportException = (window: Window, error: unknown): void => reportToWindow(error, window as never);

/** A frame's first, empty document is complete at once. */
export const finishLoading = ({ document }: Window): void => void Reflect.set(document, $.readyState, "complete");

/** Parses a frame's document, and runs its scripts. Settles when it has loaded. */
export function loadMarkup({ document }: Window, markup: string): Promise<void> {
  return Reflect.get(document, $.loadMarkup).call(document, markup);
}

/** Node's, which happy-dom would extend. */
export const { URL } = globalThis;
