import { pageState } from "../tree/page-state.js";

/** What to call after each such change. The cascade listens. */
export const stateListenersOf = pageState(() => new Set<() => void>());

/** Notes a change that selectors can see and no attribute shows, such as hover or focus. */
export function noteStateChange(elements: readonly Element[]): void {
  const document = elements[0]?.ownerDocument;
  if (!document) return;
  for (const listener of stateListenersOf(document)) listener();
}

/** Sets a property as the browser does, past the setter that React puts on the element to ignore its own writes. */
export function setNatively<T extends Element, K extends keyof T>(element: T, name: K, value: T[K]): void {
  Reflect.set(Object.getPrototypeOf(element), name, value, element);
  noteStateChange([element]);
}
