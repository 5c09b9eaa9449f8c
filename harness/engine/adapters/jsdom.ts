import { propertiesOf, type Emulator, type Listener, type Position, type TextControl } from "./emulator.js";
import { hook, type Hooks } from "./hook.js";
import { rejectMissing, symbolsOf } from "./internals.js";
import { checkJsdom, SUPPORTED, type Impls } from "./jsdom-internals.js";
import { ownerOf, wrap } from "./patch.js";

type ElementImpl = Impls["Element"];

/** jsdom shares the classes behind its public ones among its windows, and so their hooks. */
const hooksByClass = new WeakMap<object, Hooks>();

function hooksFor(elements: object, wrapper: symbol): Hooks {
  const wrapperOf = (impl: object): Element => propertiesOf<Element>(impl)[wrapper];
  return {
    beforeRemove: hook((notify) => {
      wrap<ElementImpl["_remove"]>(
        ownerOf(elements, "_remove"),
        "_remove",
        (remove) =>
          function (this: object, child, ...rest) {
            if (wrapperOf(child).parentNode === wrapperOf(this)) notify(wrapperOf(child), wrapperOf(this));
            return remove.call(this, child, ...rest);
          },
      );
    }),
    afterAttributeChange: hook((notify) => {
      wrap<ElementImpl["_attrModified"]>(
        ownerOf(elements, "_attrModified"),
        "_attrModified",
        (steps) =>
          function (this: object, name, ...rest) {
            steps.call(this, name, ...rest);
            if (wrapperOf(this)) notify(wrapperOf(this), name);
          },
      );
    }),
  };
}

export class Jsdom implements Emulator {
  readonly name = "jsdom";
  readonly isBundled = false;
  readonly window: Impls["Document"]["_globalObject"]["_globalProxy"];
  readonly #impl: symbol;
  readonly #wrapper: symbol;
  readonly #document: Impls["Document"];
  #isReporting = false;

  constructor(document: Document, impl: symbol) {
    this.#impl = impl;
    this.#document = this.#implOf<"Document">(document);
    this.#wrapper = symbolsOf(this.#document).get("wrapper")!;
    this.window = this.#document._globalObject?._globalProxy;
    const found = Object.entries({ "Document[wrapper]": this.#wrapper, "Document._globalObject": this.window });
    rejectMissing(
      "jsdom",
      SUPPORTED,
      "layout",
      found.flatMap(([name, value]) => (value ? [] : name)),
    );
  }

  #implOf<Kind extends keyof Impls>(object: object): Impls[Kind] {
    return propertiesOf<Impls[Kind]>(object)[this.#impl];
  }

  #wrapperOf<T>(impl: object | null | undefined): T | null {
    return impl ? propertiesOf<T>(impl)[this.#wrapper] : null;
  }

  get hooks(): Hooks {
    const elements: object = Object.getPrototypeOf(this.#implOf(this.window.document.createElement("div")));
    if (!hooksByClass.has(elements)) hooksByClass.set(elements, hooksFor(elements, this.#wrapper));
    return hooksByClass.get(elements)!;
  }

  checkForInput(): void {
    checkJsdom(this.window, (object) => this.#implOf(object));
  }

  createEvent(className: string, type: string, init: EventInit, fields: object, prototype?: object): Event {
    const event = new (propertiesOf<typeof Event>(this.window)[className]!)(type, init);
    if (prototype) Object.setPrototypeOf(event, prototype);
    this.#implOf<"Event">(event).isTrusted = true;
    for (const [name, value] of Object.entries(fields)) {
      Object.defineProperty(event, name, { value, writable: true, enumerable: true, configurable: true });
    }
    return event;
  }

  listenersOf(target: EventTarget, type: string, capture: boolean): Listener[] | undefined {
    const all = this.#implOf<"Element">(target)._eventListeners[type];
    return all
      ?.filter((registration) => registration.capture === capture)
      .map((registration) => ({
        once: registration.once,
        passive: registration.passive,
        isLive: () => all.includes(registration),
        remove: () => all.splice(all.indexOf(registration), 1),
        call: (event) => registration.callback.call(target, this.#implOf<"Event">(event)),
      }));
  }

  mayHaveListeners(): boolean {
    return true;
  }

  place(event: Event, { target, currentTarget, phase }: Position): void {
    Object.assign(this.#implOf<"Event">(event), {
      target: target && this.#implOf(target),
      currentTarget,
      eventPhase: phase,
    });
  }

  setDispatching(event: Event, dispatching: boolean): void {
    const state = this.#implOf<"Event">(event);
    state._dispatchFlag = dispatching;
    if (!dispatching) state._stopPropagationFlag = state._stopImmediatePropagationFlag = false;
  }

  setPassive(event: Event, passive: boolean): void {
    this.#implOf<"Event">(event)._inPassiveListenerFlag = passive;
  }

  isStoppedImmediately(event: Event): boolean {
    return this.#implOf<"Event">(event)._stopImmediatePropagationFlag;
  }

  setCurrentEvent(event: Event | undefined): Event | undefined {
    const previous = this.#wrapperOf<Event>(this.window._currentEvent);
    this.window._currentEvent = event && this.#implOf<"Event">(event);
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
    const element = this.#wrapperOf<Element>(this.#document._lastFocusedElement);
    return element?.isConnected ? element : null;
  }

  setFocused(element: Element | null): void {
    this.#document._lastFocusedElement = element && this.#implOf(element);
  }

  shadowRootOf(element: Element): ShadowRoot | null {
    return this.#wrapperOf(this.#implOf<"Element">(element)._shadowRoot);
  }

  forgetMatches(): void {
    this.#document._clearStyleCache?.();
  }

  followLink(link: HTMLAnchorElement): void {
    this.#implOf<"Link">(link)._activationBehavior?.();
  }

  sendForm(form: HTMLFormElement): void {
    this.window.HTMLFormElement.prototype.submit.call(form);
  }

  isValueDirty(control: TextControl): boolean {
    return this.#implOf<"Input" | "TextArea">(control)._dirtyValue;
  }

  storedValueOf(control: TextControl, accessor: PropertyDescriptor): string {
    return accessor.get!.call(control);
  }

  storeValue(control: TextControl, value: string, accessor: PropertyDescriptor): void {
    accessor.set!.call(control, value);
    // The setter sanitises, but what a user types into a url or number field stays as it is.
    if (control.localName === "input") this.#implOf<"Input">(control)._value = value;
  }

  resetValue(control: TextControl): void {
    this.#implOf<"Input" | "TextArea">(control)._formReset();
  }

  resetInput(input: HTMLInputElement): void {
    this.resetValue(input);
  }

  resetOption(option: HTMLOptionElement, selected: boolean): void {
    Object.assign(this.#implOf(option), { _dirtyness: false, _selectedness: selected });
    this.#implOf<"Option">(option)._modified();
  }

  setFiles(input: HTMLInputElement, files: readonly File[]): void {
    const list = this.#implOf(input.files!) as unknown as unknown[];
    list.splice(0, list.length, ...files.map((file) => this.#implOf(file) ?? file));
  }
}
