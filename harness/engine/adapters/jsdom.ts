import {
  inside,
  symbolsOf,
  type Emulator,
  type Internals,
  type Listener,
  type PageWindow,
  type Position,
} from "./emulator.js";

interface Registration {
  callback(this: EventTarget, event: unknown): unknown;
  capture: boolean;
  once: boolean;
  passive: boolean;
}

export class Jsdom implements Emulator {
  readonly name = "jsdom";
  readonly window: PageWindow;
  readonly #impl: symbol;
  readonly wrapperSymbol: symbol;
  readonly #document: Internals;
  #isReporting = false;

  constructor(document: Document, impl: symbol) {
    this.#impl = impl;
    this.#document = this.implOf(document);
    this.wrapperSymbol = symbolsOf(this.#document).wrapper!;
    this.window = inside<PageWindow>(this.#document._globalObject as object)._globalProxy!;
  }

  /** The object behind a public one, where jsdom keeps its state. */
  implOf<T = unknown>(object: object): Internals<T> {
    return inside<Internals<T>>(object)[this.#impl]!;
  }

  wrapperOf<T>(impl: unknown): T | null {
    return impl ? inside<T>(impl)[this.wrapperSymbol]! : null;
  }

  createEvent(className: string, type: string, init: EventInit, fields: object, prototype?: object): Event {
    const event = new (inside<typeof Event>(this.window)[className]!)(type, init);
    if (prototype) Object.setPrototypeOf(event, prototype);
    this.implOf(event).isTrusted = true;
    for (const [name, value] of Object.entries(fields)) {
      Object.defineProperty(event, name, { value, writable: true, enumerable: true, configurable: true });
    }
    return event;
  }

  listenersOf(target: EventTarget, type: string, capture: boolean): Listener[] | undefined {
    const all = this.implOf<Record<string, Registration[] | undefined>>(target)._eventListeners![type];
    return all
      ?.filter((registration) => registration.capture === capture)
      .map((registration) => ({
        once: registration.once,
        passive: registration.passive,
        isLive: () => all.includes(registration),
        remove: () => all.splice(all.indexOf(registration), 1),
        call: (event) => registration.callback.call(target, this.implOf(event)),
      }));
  }

  place(event: Event, { target, currentTarget, phase }: Position): void {
    Object.assign(this.implOf(event), { target: target && this.implOf(target), currentTarget, eventPhase: phase });
  }

  setDispatching(event: Event, dispatching: boolean): void {
    const state = this.implOf(event);
    state._dispatchFlag = dispatching;
    if (!dispatching) state._stopPropagationFlag = state._stopImmediatePropagationFlag = false;
  }

  setPassive(event: Event, passive: boolean): void {
    this.implOf(event)._inPassiveListenerFlag = passive;
  }

  isStoppedImmediately(event: Event): boolean {
    return this.implOf<boolean>(event)._stopImmediatePropagationFlag!;
  }

  setCurrentEvent(event: Event | undefined): Event | undefined {
    const previous = this.wrapperOf<Event>(inside(this.window)._currentEvent);
    inside(this.window)._currentEvent = event && this.implOf(event);
    return previous ?? undefined;
  }

  reportError(error: unknown): void {
    if (this.#isReporting) return;
    // jsdom reports what a listener throws in its own dispatch, to the window and to its console.
    const messenger = this.window.document.createElement("div");
    messenger.addEventListener("report", () => {
      throw error;
    });
    this.#isReporting = true;
    messenger.dispatchEvent(new this.window.Event("report"));
    this.#isReporting = false;
  }

  focused(): Element | null {
    const element = this.wrapperOf<Element>(this.#document._lastFocusedElement);
    return element?.isConnected ? element : null;
  }

  setFocused(element: Element | null): void {
    this.#document._lastFocusedElement = element && this.implOf(element);
  }

  shadowRootOf(element: Element): ShadowRoot | null {
    return this.wrapperOf(this.implOf(element)._shadowRoot);
  }

  forgetMatches(): void {
    inside<(() => void) | undefined>(this.#document)._clearStyleCache?.();
  }

  followLink(link: HTMLAnchorElement): void {
    this.implOf<(() => void) | undefined>(link)._activationBehavior?.();
  }

  sendForm(form: HTMLFormElement): void {
    this.window.HTMLFormElement.prototype.submit.call(form);
  }

  resetInput(input: HTMLInputElement): void {
    this.implOf<() => void>(input)._formReset!();
  }

  resetOption(option: HTMLOptionElement, selected: boolean): void {
    Object.assign(this.implOf(option), { _dirtyness: false, _selectedness: selected });
    this.implOf<() => void>(option)._modified!();
  }

  setFiles(input: HTMLInputElement, files: readonly File[]): void {
    const list = this.implOf(input.files!) as unknown as unknown[];
    list.splice(0, list.length, ...files.map((file) => this.implOf(file) ?? file));
  }
}
