import * as $ from "../idl/keys.js";
import type { Event } from "./event.js";
import type { EventTarget } from "./event-target.js";

export type Callback = ((event: Event) => unknown) | { handleEvent(event: Event): unknown };

export interface Listener {
  callback: Callback;
  capture: boolean;
  once: boolean;
  passive: boolean;
  isRemoved: boolean;
}

// A list is never changed, only replaced, so that a dispatch can go through it without a copy.

export function addListener(target: EventTarget, type: string, listener: Listener): void {
  const lists = (target[$.listeners] ??= new Map());
  lists.set(type, [...(lists.get(type) ?? []), listener]);
}

export function removeListener(target: EventTarget, type: string, listener: Listener): void {
  listener.isRemoved = true;
  const lists = target[$.listeners];
  const rest = lists?.get(type)?.filter((each) => each !== listener);
  if (rest?.length) lists!.set(type, rest);
  else lists?.delete(type);
}

export function findListener(
  target: EventTarget,
  type: string,
  callback: unknown,
  capture: boolean,
): Listener | undefined {
  return target[$.listeners]?.get(type)?.find((each) => each.callback === callback && each.capture === capture);
}

export function removeAllListeners(target: EventTarget): void {
  for (const list of target[$.listeners]?.values() ?? []) for (const listener of list) listener.isRemoved = true;
  target[$.listeners] = target[$.handlers] = undefined;
}
