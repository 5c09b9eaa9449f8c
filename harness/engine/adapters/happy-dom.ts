import { inputHostOf } from "../../input/devices/host.js";
import { inside, symbolsOf, type Emulator, type Listener, type PageWindow, type Position } from "./emulator.js";

type ByPhase<T> = Record<"capturing" | "bubbling", Map<string, T[]>>;
type Callback = EventListenerOrEventListenerObject;

interface Settings {
  disableErrorCapturing?: boolean;
  errorCapture?: string;
}

const SCROLL_BLOCKERS = new Set(["touchstart", "touchmove", "wheel", "mousewheel"]);
const SAMPLE_TAGS = ["input", "option", "dialog", "textarea", "output", "slot"];

const symbolsByCopy = new WeakMap<object, Record<string, symbol>>();

/** A process may hold several copies of happy-dom, each with its own symbols. */
function symbolsFor(window: PageWindow): Record<string, symbol> {
  let symbols = symbolsByCopy.get(window.Event);
  if (!symbols) {
    const samples = SAMPLE_TAGS.map((tag) => window.document.createElement(tag));
    // A form and a select are proxies that hide their own symbols. A method that they bind hands out the real object.
    const unmasked = ["form", "select"].map((tag) => window.document.createElement(tag).getRootNode());
    symbols = symbolsOf(window, window.document, new window.Event("sample"), ...samples, ...unmasked);
    symbols = { ...symbolsOf(inside<object>(samples[0]!)[symbols.attributes!] ?? {}), ...symbols };
    symbolsByCopy.set(window.Event, symbols);
  }
  return symbols;
}

/** Where a target keeps its listeners. These are slow to reach, above all through a form's proxy, and never replaced. */
interface Tables {
  callbacks: ByPhase<Callback>;
  options: ByPhase<AddEventListenerOptions>;
  handlers?: Map<string, unknown>;
  attributes?: Map<string, unknown>;
}

const tablesByTarget = new WeakMap<EventTarget, Tables>();

const handlerNames = new Map<string, string>();

function handlerNameOf(type: string): string {
  let name = handlerNames.get(type);
  if (!name) handlerNames.set(type, (name = `on${type.toLowerCase()}`));
  return name;
}

const leanClasses = new WeakMap<object, typeof Event>();

/** Makes plain events with another prototype. V8 gives them one shape only if this is a derived class. */
function leanClassOf(Base: typeof Event, prototype: object): typeof Event {
  let Lean = leanClasses.get(prototype);
  if (!Lean) {
    leanClasses.set(prototype, (Lean = class extends Base {}));
    Object.setPrototypeOf(Lean.prototype, prototype);
    Reflect.deleteProperty(Lean.prototype, "constructor");
  }
  return Lean;
}

export class HappyDom implements Emulator {
  readonly name = "happy-dom";
  readonly symbols: Record<string, symbol>;

  constructor(readonly window: PageWindow) {
    this.symbols = symbolsFor(window);
  }

  createEvent(className: string, type: string, init: EventInit, fields: object, prototype?: object): Event {
    const event: Event = prototype
      ? new (leanClassOf(this.window.Event, prototype))(type, init)
      : new (inside<typeof Event>(this.window)[className] ?? this.window.Event)(type, init);
    inside(event).isTrusted = true;
    return Object.assign(event, fields);
  }

  listenersOf(target: EventTarget, type: string, capture: boolean): Listener[] | undefined {
    const tables = this.#tablesOf(target);
    const callbacks = (capture ? tables.callbacks.capturing : tables.callbacks.bubbling).get(type);
    const handler = capture ? undefined : this.#handlerOf(target, type, tables);
    if (!callbacks?.length) return handler && [handler];

    const options = (capture ? tables.options.capturing : tables.options.bubbling).get(type)!;
    const listeners = callbacks.map((callback, index): Listener => ({
      once: !!options[index]!.once,
      passive: options[index]!.passive ?? (SCROLL_BLOCKERS.has(type) && this.#isPageRoot(target)),
      isLive: () => callbacks.includes(callback),
      remove: () => options.splice(callbacks.indexOf(callback), 1) && callbacks.splice(callbacks.indexOf(callback), 1),
      call: (event) =>
        this.#watch(typeof callback === "function" ? callback.call(target, event) : callback?.handleEvent(event)),
    }));
    if (handler) listeners.push(handler);
    return listeners;
  }

  #tablesOf(target: EventTarget): Tables {
    let tables = tablesByTarget.get(target);
    if (tables) return tables;
    const { listeners, listenerOptions, propertyEventListeners, itemsByName } = this.symbols;
    const attributes = inside<object | undefined>(target)[this.symbols.attributes!];
    tables = {
      callbacks: inside<Tables["callbacks"]>(target)[listeners!]!,
      options: inside<Tables["options"]>(target)[listenerOptions!]!,
      handlers: inside<Tables["handlers"]>(target)[propertyEventListeners!],
      attributes: attributes && inside<Tables["attributes"]>(attributes)[itemsByName!],
    };
    tablesByTarget.set(target, tables);
    return tables;
  }

  #isPageRoot(target: EventTarget): boolean {
    const { document } = this.window;
    return [this.window, document, document.documentElement, document.body].includes(target as Document);
  }

  #handlerOf(target: EventTarget, type: string, { handlers, attributes }: Tables): Listener | undefined {
    if (!handlers) return;
    const name = handlerNameOf(type);
    if (attributes && !handlers.has(name) && !attributes.has(name)) return;
    const handler = handlers.get(name) ?? inside(target)[name];
    if (typeof handler !== "function") return;
    const call = (event: Event): void => {
      if (this.#watch(handler.call(target, event)) === false) event.preventDefault();
    };
    return { once: false, passive: false, isLive: () => true, remove() {}, call };
  }

  get #capturesErrors(): boolean {
    const settings = inside<{ settings: Settings } | undefined>(this.window).happyDOM?.settings;
    return !settings || (!settings.disableErrorCapturing && settings.errorCapture === "tryAndCatch");
  }

  /** happy-dom reports the rejection of an async listener as an error of the window. */
  #watch(result: unknown): unknown {
    if (result instanceof Promise && this.#capturesErrors) result.catch((error) => this.reportError(error));
    return result;
  }

  place(event: Event, { target, currentTarget, phase }: Position): void {
    const state = inside(event);
    state[this.symbols.target!] = target;
    state[this.symbols.currentTarget!] = currentTarget;
    state[this.symbols.eventPhase!] = phase;
  }

  setDispatching(event: Event, dispatching: boolean): void {
    const state = inside(event);
    state[this.symbols.dispatching!] = dispatching;
    if (dispatching) return;
    state[this.symbols.propagationStopped!] = false;
    state[this.symbols.immediatePropagationStopped!] = false;
  }

  setPassive(event: Event, passive: boolean): void {
    inside(event)[this.symbols.isInPassiveEventListener!] = passive;
  }

  isStoppedImmediately(event: Event): boolean {
    return inside<boolean>(event)[this.symbols.immediatePropagationStopped!]!;
  }

  setCurrentEvent(event: Event | undefined): Event | undefined {
    const view = inside<Event | undefined>(this.window.document.defaultView ?? this.window);
    const previous = view.event;
    view.event = event;
    return previous;
  }

  reportError(error: unknown): void {
    const { window } = this;
    const isHeard = this.listenersOf(window, "error", false) ?? this.listenersOf(window, "error", true);
    if (isHeard || this.#capturesErrors || inputHostOf(window.document)) {
      const reported = typeof error === "object" && error ? error : new Error(String(error));
      inside<(error: object) => void>(window)[this.symbols.dispatchError!]!(reported);
      if (isHeard || this.#capturesErrors) return;
    }
    // Error capture is off, as under Vitest, and nobody listens: the test runner must still hear of it.
    void Promise.reject(error);
  }

  focused(): Element | null {
    const element = inside<Element | null>(this.window.document)[this.symbols.activeElement!];
    return element?.isConnected ? element : null;
  }

  setFocused(element: Element | null): void {
    inside(this.window.document)[this.symbols.activeElement!] = element;
  }

  shadowRootOf(element: Element): ShadowRoot | null {
    return inside<ShadowRoot | null>(element)[this.symbols.shadowRoot!] ?? null;
  }

  forgetMatches(element: Element): void {
    inside<() => void>(element)[this.symbols.clearCache!]!();
  }

  followLink(link: HTMLAnchorElement): void {
    const features = ["noreferrer", "noopener"].filter((feature) => link.relList?.contains(feature));
    if (typeof link.href === "string") this.window.open(link.href, link.target || "_self", features.join(","));
  }

  sendForm(form: HTMLFormElement, submitter: HTMLElement | null): void {
    // happy-dom takes a submitter only in requestSubmit, which validates and fires first: both are done by now.
    const overrides = ["action", "method", "target"].some((name) => submitter?.hasAttribute(`form${name}`));
    if (!overrides) return form.submit();
    const stand = form.ownerDocument.createElement("form");
    for (const name of ["action", "method", "target"]) {
      const value = submitter!.getAttribute(`form${name}`) ?? form.getAttribute(name);
      if (value !== null) stand.setAttribute(name, value);
    }
    for (const [name, value] of new this.window.FormData(form, submitter)) {
      stand.append(Object.assign(form.ownerDocument.createElement("input"), { type: "hidden", name, value }));
    }
    stand.submit();
  }

  resetInput(input: HTMLInputElement): void {
    Object.assign(input, { [this.symbols.value!]: null, [this.symbols.checked!]: null });
  }

  resetOption(option: HTMLOptionElement, selected: boolean): void {
    Object.assign(option, { [this.symbols.dirtyness!]: false, [this.symbols.selectedness!]: selected });
  }

  setFiles(input: HTMLInputElement, files: readonly File[]): void {
    const list = new this.window.FileList();
    (list as unknown as File[]).push(...files);
    input.files = list;
  }
}
