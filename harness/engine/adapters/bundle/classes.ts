// The bundle's own classes under their standard types. The globals of those names are Node's while the bundle loads.
import BundledEvent from "happy-dom/lib/event/Event.js";
import BundledEventTarget from "happy-dom/lib/event/EventTarget.js";
import BundledDOMException from "happy-dom/lib/exception/DOMException.js";

export const Event = BundledEvent as unknown as typeof globalThis.Event;
export const EventTarget = BundledEventTarget as unknown as typeof globalThis.EventTarget;
export const DOMException = BundledDOMException as unknown as typeof globalThis.DOMException;

export type Event = globalThis.Event;
export type EventTarget = globalThis.EventTarget;
export type DOMException = globalThis.DOMException;
