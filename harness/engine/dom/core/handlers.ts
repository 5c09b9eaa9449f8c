// Properties such as `onclick`, and the attributes of the same names.
import * as $ from "../idl/keys.js";
import type { Element } from "./element.js";
import { reportException } from "./realm.js";
import { cancel, type Event } from "./event.js";
import type { EventTarget } from "./event-target.js";
import { addListener, removeListener, type Listener } from "./listeners.js";
import { isWindow } from "./event-path.js";

interface Handler {
  value: unknown;
  /** Makes the value from an attribute's text, when it is first needed. */
  compile?(): unknown;
  listener: Listener;
}

/** The prefixed handlers listen for types that have capitals. */
const typeOf = (name: string): string =>
  name
    .slice(2)
    .replace(
      /^webkit(animation|transition)(.)/,
      (_all, kind: string, initial: string) => `webkit${kind[0].toUpperCase()}${kind.slice(1)}${initial.toUpperCase()}`,
    );

function call(handler: Function, target: EventTarget, event: Event): void {
  if (event[$.type] === "error" && isWindow(target) && "lineno" in event) {
    const { message, filename, lineno, colno, error } = event as unknown as ErrorEvent;
    if (handler.call(target, message, filename, lineno, colno, error) === true) cancel(event);
    return;
  }
  const result = handler.call(target, event);
  if (event[$.type] === "beforeunload" ? result != null : result === false) cancel(event);
}

/** The handlers of one target, by the name of their property. Each takes its turn among the listeners. */
export class EventHandlers {
  readonly #handlers = new Map<string, Handler>();

  constructor(readonly target: EventTarget) {}

  get(name: string): unknown {
    const handler = this.#handlers.get(name);
    const compile = handler?.compile;
    if (compile) {
      handler.compile = undefined;
      handler.value = compile();
    }
    return handler?.value ?? null;
  }

  set(name: string, value: unknown): void {
    if (Object(value) === value) Object.assign(this.#activate(name), { value, compile: undefined });
    else this.delete(name);
  }

  setSource(name: string, code: string, element: Element): void {
    Object.assign(this.#activate(name), { value: null, compile: () => compile(name, code, element, this.target) });
  }

  delete(name: string): void {
    const handler = this.#handlers.get(name);
    if (handler) removeListener(this.target, typeOf(name), handler.listener);
    this.#handlers.delete(name);
  }

  clear(): void {
    for (const name of this.#handlers.keys()) this.delete(name);
  }

  #activate(name: string): Handler {
    let handler = this.#handlers.get(name);
    if (handler) return handler;
    const callback = (event: Event): void => {
      const value = this.get(name);
      if (typeof value === "function") call(value, this.target, event);
    };
    handler = { value: null, listener: { callback, capture: false, once: false, passive: false, isRemoved: false } };
    this.#handlers.set(name, handler);
    addListener(this.target, typeOf(name), handler.listener);
    return handler;
  }
}

/** The code of an attribute sees the members of its element, its form and its document as variables. */
function compile(name: string, code: string, element: Element, target: EventTarget): unknown {
  const document = element[$.ownerDocument];
  const window = document[$.window];
  if (!document[$.defaultView]) return null;
  const parameters = name === "onerror" && isWindow(target) ? "event, source, lineno, colno, error" : "event";
  const scopes = isWindow(target) ? [{}, {}, {}] : [document, Reflect.get(element, "form") ?? {}, element];
  const source = `(function () { with (this[0]) with (this[1]) with (this[2]) return function ${name}(${parameters}) {\n${code}\n} })`;
  try {
    return (window[$.evaluateScript](source, { filename: document.URL }) as Function).call(scopes);
  } catch (error) {
    reportException(error, window);
    return null;
  }
}

const handlerNames = (types: string): string[] => types.split(/\s+/).map((type) => `on${type}`);

export const GLOBAL_HANDLERS =
  handlerNames(`abort animationcancel animationend animationiteration animationstart auxclick
  beforeinput beforematch beforetoggle blur cancel canplay canplaythrough change click close command
  contentvisibilityautostatechange contextlost contextmenu contextrestored copy cuechange cut dblclick drag dragend
  dragenter dragleave dragover dragstart drop durationchange emptied ended error focus formdata gotpointercapture input
  invalid keydown keypress keyup load loadeddata loadedmetadata loadstart lostpointercapture mousedown mouseenter
  mouseleave mousemove mouseout mouseover mouseup mousewheel paste pause play playing pointercancel pointerdown
  pointerenter pointerleave pointermove pointerout pointerover pointerrawupdate pointerup progress ratechange reset resize
  scroll scrollend securitypolicyviolation seeked seeking select selectionchange selectstart slotchange stalled submit
  suspend timeupdate toggle transitioncancel transitionend transitionrun transitionstart volumechange waiting
  webkitanimationend webkitanimationiteration webkitanimationstart webkittransitionend wheel`);

export const ELEMENT_HANDLERS = handlerNames(
  "beforecopy beforecut beforepaste fullscreenchange fullscreenerror search",
);

/** Those of the body and of a frameset are the window's. */
export const WINDOW_HANDLERS =
  handlerNames(`afterprint beforeprint beforeunload blur error focus hashchange languagechange
  load message messageerror offline online pagehide pageshow popstate rejectionhandled resize scroll storage
  unhandledrejection unload`);

/** In Chromium on a desktop, some are attributes without being properties. */
const ATTRIBUTES = new Set([
  ...GLOBAL_HANDLERS,
  ...ELEMENT_HANDLERS,
  ...handlerNames("focusin focusout touchstart touchmove touchend touchcancel"),
]);

function windowBehind(element: Element): EventTarget | undefined {
  return element[$.ownerDocument][$.defaultView] ? element[$.window] : undefined;
}

export function handlerAttributeChanged(element: Element, name: string, code: string | null): void {
  const isWindows = /^(BODY|FRAMESET)$/.test(element[$.tagName]) && WINDOW_HANDLERS.includes(name);
  const target = isWindows ? windowBehind(element) : ATTRIBUTES.has(name) ? element : undefined;
  if (code === null) target?.[$.handlers]?.delete(name);
  else target?.[$.propertyEventListeners].setSource(name, code, element);
}

function defineHandlers<Self>(
  prototype: Self,
  names: string[],
  targetOf: (self: Self) => EventTarget | undefined,
): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: Self) {
        return targetOf(this)?.[$.handlers]?.get(name) ?? null;
      },
      set(this: Self, value: unknown) {
        targetOf(this)?.[$.propertyEventListeners].set(name, value);
      },
      enumerable: true,
      configurable: true,
    });
  }
}

export function defineEventHandlers(
  { prototype }: { prototype: EventTarget },
  names: string[] = GLOBAL_HANDLERS,
): void {
  defineHandlers(prototype, names, (self) => self);
}

export function defineWindowHandlers({ prototype }: { prototype: Element }): void {
  defineHandlers(prototype, WINDOW_HANDLERS, windowBehind);
}

/** What the handlers that happy-dom's element classes define for themselves are read through. */
export const ElementEventAttributeUtility = {
  getEventListener: (element: Element, name: string): unknown => element[$.handlers]?.get(name) ?? null,
};
