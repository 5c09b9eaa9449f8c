// What the engine needs from a DOM emulator beyond the standard interfaces.

export type PageWindow = Window & typeof globalThis;

export interface Listener {
  once: boolean;
  passive: boolean;
  /** False once the listener has been removed. */
  isLive(): boolean;
  remove(): void;
  call(event: Event): unknown;
}

/** Where an event is on its way. */
export interface Position {
  target: EventTarget | null;
  currentTarget: EventTarget | null;
  phase: number;
}

export interface Emulator {
  readonly name: "happy-dom" | "jsdom";
  /** The emulator's own window. Under Vitest, `document.defaultView` is Node's global object instead. */
  readonly window: PageWindow;
  /** Makes a trusted event. With `prototype`, that object's getters answer for the fields that are not given. */
  createEvent(className: string, type: string, init: EventInit, fields: object, prototype?: object): Event;
  /** A copy of the listeners, in the order of their calls, or nothing if there are none. */
  listenersOf(target: EventTarget, type: string, capture: boolean): Listener[] | undefined;
  place(event: Event, position: Position): void;
  setDispatching(event: Event, dispatching: boolean): void;
  setPassive(event: Event, passive: boolean): void;
  isStoppedImmediately(event: Event): boolean;
  setCurrentEvent(event: Event | undefined): Event | undefined;
  reportError(error: unknown): void;
  focused(): Element | null;
  setFocused(element: Element | null): void;
  /** An element's shadow root, even a closed one. */
  shadowRootOf(element: Element): ShadowRoot | null;
  /** Drops the selector matches that may depend on the element's state. */
  forgetMatches(element: Element): void;
  followLink(link: HTMLAnchorElement): void;
  /** Sends a form, with no event and no validation. */
  sendForm(form: HTMLFormElement, submitter: HTMLElement | null): void;
  /** Makes a checkbox, radio button or slider follow its attributes again. */
  resetInput(input: HTMLInputElement): void;
  /** Selects an option or not, as its markup would. */
  resetOption(option: HTMLOptionElement, selected: boolean): void;
  setFiles(input: HTMLInputElement, files: readonly File[]): void;
}

/** An emulator's object, seen with its private members. */
export type Internals<T = unknown> = Record<string | symbol, T>;

export const inside = <T = unknown>(object: object): Internals<T> => object as Internals<T>;

/** Emulators keep their private members under symbols, which we can tell only by description. */
export function symbolsOf(...objects: object[]): Record<string, symbol> {
  const symbols: Record<string, symbol> = {};
  for (const start of objects) {
    for (let object: object | null = start; object; object = Object.getPrototypeOf(object)) {
      for (const symbol of Object.getOwnPropertySymbols(object)) symbols[symbol.description ?? ""] ??= symbol;
    }
  }
  return symbols;
}
