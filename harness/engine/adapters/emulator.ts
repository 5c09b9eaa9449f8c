// What the engine needs from a DOM emulator beyond the standard interfaces.

import type { OwnDom } from "./bundled.js";
import type { Hooks } from "./hook.js";

export type PageWindow = Window & typeof globalThis;

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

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
  /** True for our own copy of happy-dom. */
  readonly isBundled: boolean;
  /** The emulator's own window. Under Vitest, `document.defaultView` is Node's global object instead. */
  readonly window: PageWindow;
  readonly hooks: Hooks;
  /** Only our own copy of happy-dom has it. */
  readonly ownDom?: OwnDom;
  /** Throws, with their names, if this version lacks private members that input needs. */
  checkForInput(): void;
  /** Makes a trusted event. With `prototype`, that object's getters answer for the fields that are not given. */
  createEvent(className: string, type: string, init: EventInit, fields: object, prototype?: object): Event;
  markTrusted?(event: Event): void;
  /** A copy of the listeners, in the order of their calls, or nothing if there are none. */
  listenersOf(target: EventTarget, type: string, capture: boolean): Listener[] | undefined;
  /** Whether an event of this type may have a listener on the target. */
  mayHaveListeners(target: EventTarget, type: string): boolean;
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
  /** Only our own DOM keeps its slots' assignments right. For the others the flat tree works them out. */
  assignedSlotOf?(node: Node): HTMLSlotElement | null;
  assignedNodesOf?(slot: Element): readonly Node[];
  /** Drops the selector matches that may depend on the element's state. */
  forgetMatches(element: Element): void;
  followLink(link: HTMLAnchorElement): void;
  /** Sends a form, with no event and no validation. */
  sendForm(form: HTMLFormElement, submitter: HTMLElement | null): void;
  /** False while the value of an input or a textarea still follows its default. */
  isValueDirty(control: TextControl): boolean;
  /** `accessor` is the emulator's own `value`. Null if the value must be worked out from the default. */
  storedValueOf(control: TextControl, accessor: PropertyDescriptor): string | null;
  /** Keeps a value as it is, without sanitising it. */
  storeValue(control: TextControl, value: string, accessor: PropertyDescriptor): void;
  resetValue(control: TextControl): void;
  /** Makes a checkbox, radio button or slider follow its attributes again. */
  resetInput(input: HTMLInputElement): void;
  /** Selects an option or not, as its markup would. */
  resetOption(option: HTMLOptionElement, selected: boolean): void;
  setFiles(input: HTMLInputElement, files: readonly File[]): void;
}

/** An object as a record, for members whose names are worked out or that the DOM's types do not have. */
export const propertiesOf = <T = unknown>(object: object): Record<string | symbol, T> =>
  object as Record<string | symbol, T>;
