// Events and listeners, as happy-dom keeps them.

import { propertiesOf, type Listener, type PageWindow, type Position } from "./emulator.js";
import { read, write, type ByPhase, type Callback, type Keys } from "./happy-dom-internals.js";

interface Settings {
  disableErrorCapturing?: boolean;
  errorCapture?: string;
  enableJavaScriptEvaluation?: boolean;
}

const SCROLL_BLOCKERS = new Set(["touchstart", "touchmove", "wheel", "mousewheel"]);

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

export class HappyDomEvents {
  readonly #keys: Keys;

  constructor(
    readonly window: PageWindow,
    keys: Keys,
  ) {
    this.#keys = keys;
  }

  createEvent(className: string, type: string, init: EventInit, fields: object, prototype?: object): Event {
    const event: Event = prototype
      ? new (leanClassOf(this.window.Event, prototype))(type, init)
      : new (propertiesOf<typeof Event>(this.window)[className] ?? this.window.Event)(type, init);
    this.markTrusted(event);
    return Object.assign(event, fields);
  }

  markTrusted(event: Event): void {
    propertiesOf(event).isTrusted = true;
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

  mayHaveListeners(target: EventTarget, type: string): boolean {
    // Vitest's global object stands in for the window, and has no tables.
    const callbacks: ByPhase<Callback> | undefined = read(target, this.#keys.listeners);
    if (!callbacks || propertiesOf(target)[handlerNameOf(type)]) return true;
    return Boolean(callbacks.bubbling.get(type)?.length || callbacks.capturing.get(type)?.length);
  }

  /** What scripts have assigned to an element's `onclick` and the like. */
  handlersOf(element: Element): Map<string, unknown> {
    return read(element, this.#keys.propertyEventListeners)!;
  }

  removeListener(target: EventTarget, type: string, callback: Callback, capture: boolean): void {
    const phase = capture ? "capturing" : "bubbling";
    const callbacks = read(target, this.#keys.listeners)[phase].get(type);
    const index = callbacks?.indexOf(callback) ?? -1;
    if (index < 0) return;
    callbacks!.splice(index, 1);
    read(target, this.#keys.listenerOptions)[phase].get(type)!.splice(index, 1);
  }

  #tablesOf(target: EventTarget): Tables {
    let tables = tablesByTarget.get(target);
    if (tables) return tables;
    const keys = this.#keys;
    const attributes = read(target, keys.attributes);
    tables = {
      callbacks: read(target, keys.listeners),
      options: read(target, keys.listenerOptions),
      handlers: read(target, keys.propertyEventListeners),
      attributes: attributes && read(attributes, keys.itemsByName),
    };
    // The global object is another window for each file.
    if (target !== globalThis) tablesByTarget.set(target, tables);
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
    const handler = handlers.get(name) ?? propertiesOf(target)[name];
    if (typeof handler !== "function") return;
    const call = (event: Event): void => {
      if (this.#watch(handler.call(target, event)) === false) event.preventDefault();
    };
    return { once: false, passive: false, isLive: () => true, remove() {}, call };
  }

  get settings(): Settings | undefined {
    return propertiesOf<{ settings: Settings } | undefined>(this.window).happyDOM?.settings;
  }

  get #capturesErrors(): boolean {
    const { settings } = this;
    return !settings || (!settings.disableErrorCapturing && settings.errorCapture === "tryAndCatch");
  }

  /** happy-dom reports the rejection of an async listener as an error of the window. */
  #watch(result: unknown): unknown {
    if (result instanceof Promise && this.#capturesErrors) result.catch((error) => this.reportError(error));
    return result;
  }

  place(event: Event, { target, currentTarget, phase }: Position): void {
    write(event, this.#keys.target, target);
    write(event, this.#keys.currentTarget, currentTarget);
    write(event, this.#keys.eventPhase, phase);
  }

  setDispatching(event: Event, dispatching: boolean): void {
    write(event, this.#keys.dispatching, dispatching);
    if (dispatching) return;
    write(event, this.#keys.propagationStopped, false);
    write(event, this.#keys.immediatePropagationStopped, false);
  }

  isDispatching(event: Event): boolean {
    return read(event, this.#keys.dispatching);
  }

  setPassive(event: Event, passive: boolean): void {
    write(event, this.#keys.isInPassiveEventListener, passive);
  }

  isStoppedImmediately(event: Event): boolean {
    return read(event, this.#keys.immediatePropagationStopped);
  }

  setCurrentEvent(event: Event | undefined): Event | undefined {
    const view = propertiesOf<Event | undefined>(this.window.document.defaultView ?? this.window);
    const previous = view.event;
    view.event = event;
    return previous;
  }

  reportError(error: unknown): void {
    const { window } = this;
    const isHeard = this.listenersOf(window, "error", false) ?? this.listenersOf(window, "error", true);
    if (isHeard || this.#capturesErrors) {
      const reported = typeof error === "object" && error ? error : new Error(String(error));
      read(window, this.#keys.dispatchError).call(window, reported);
      if (isHeard || this.#capturesErrors) return;
    }
    // Error capture is off, as under Vitest, and nobody listens: the test runner must still hear of it.
    void Promise.reject(error);
  }
}
