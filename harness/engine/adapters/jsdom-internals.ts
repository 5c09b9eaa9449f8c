// Every private member of jsdom that we use. They are on the "impl" objects behind the public ones.

import type { PageWindow } from "./emulator.js";
import { rejectMissing } from "./internals.js";

export interface Registration {
  callback(this: EventTarget, event: unknown): unknown;
  capture: boolean;
  once: boolean;
  passive: boolean;
}

export interface Impls {
  Document: {
    _globalObject: { _globalProxy: PageWindow & { _currentEvent?: object } };
    _lastFocusedElement: object | null;
    /** Only the versions that cache styles have this. */
    _clearStyleCache?(): void;
  };
  Element: {
    _eventListeners: Record<string, Registration[] | undefined>;
    _shadowRoot: object | null;
    _remove(child: object, ...rest: unknown[]): void;
    _attrModified(name: string, ...rest: unknown[]): void;
  };
  /** A link of SVG has none. */
  Link: { _activationBehavior?(): void };
  Input: { _value: string; _dirtyValue: boolean; _formReset(): void };
  TextArea: { _dirtyValue: boolean; _formReset(): void };
  Option: { _dirtyness: boolean; _selectedness: boolean; _modified(): void };
  Event: {
    isTrusted: boolean;
    target: object | null;
    currentTarget: EventTarget | null;
    eventPhase: number;
    _dispatchFlag: boolean;
    _stopPropagationFlag: boolean;
    _stopImmediatePropagationFlag: boolean;
    _inPassiveListenerFlag: boolean;
  };
}

const tag = (name: string) => (window: PageWindow) => window.document.createElement(name);

/** For each kind of object: a sample, and the members that it must have. */
const MEMBERS: { [Kind in keyof Impls]: [sample: (window: PageWindow) => object, ...names: (keyof Impls[Kind])[]] } = {
  Document: [(window) => window.document, "_lastFocusedElement"],
  Element: [tag("div"), "_eventListeners", "_shadowRoot", "_remove", "_attrModified"],
  Link: [tag("a"), "_activationBehavior"],
  Input: [tag("input"), "_value", "_dirtyValue", "_formReset"],
  TextArea: [tag("textarea"), "_dirtyValue", "_formReset"],
  Option: [tag("option"), "_dirtyness", "_selectedness", "_modified"],
  Event: [
    (window) => new window.Event("sample"),
    "isTrusted",
    "target",
    "currentTarget",
    "eventPhase",
    "_dispatchFlag",
    "_stopPropagationFlag",
    "_stopImmediatePropagationFlag",
  ],
};

export const SUPPORTED = "27 or later";

export function checkJsdom(window: PageWindow, implOf: (object: object) => object): void {
  const missing = Object.entries(MEMBERS).flatMap(([kind, [sample, ...names]]) => {
    const impl = implOf(sample(window));
    return names.filter((name) => !(name in impl)).map((name) => `${kind}.${name}`);
  });
  rejectMissing("jsdom", SUPPORTED, "input", window.PointerEvent ? missing : [...missing, "PointerEvent"]);
}
