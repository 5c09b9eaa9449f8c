// Every private member of happy-dom that we use. They are all looked up before anything is patched.

import { ownDomOf } from "./bundled.js";
import type { PageWindow } from "./emulator.js";
import { rejectMissing, symbolsOf, type Use } from "./internals.js";

export type ByPhase<T> = Record<"capturing" | "bubbling", Map<string, T[]>>;
export type Callback = EventListenerOrEventListenerObject;
export type AttributeSteps = (attribute: Attr | null, replaced?: Attr | null) => void;

/** The symbol under which happy-dom keeps a `Value`. */
export type Key<Value> = symbol & { readonly valueType: Value };

export const read = <Value>(owner: object, key: Key<Value>): Value => (owner as Record<symbol, Value>)[key];

export function write<Value>(owner: object, key: Key<Value>, value: NoInfer<Value>): void {
  (owner as Record<symbol, Value>)[key] = value;
}

const tag = (name: string) => (window: PageWindow) => window.document.createElement(name);

/** An object of each kind, to find the symbols on. */
const SAMPLES = {
  Window: (window) => window,
  Document: (window) => window.document,
  Event: (window) => new window.Event("sample"),
  Range: (window) => window.document.createRange(),
  TreeWalker: ({ document }) => document.createTreeWalker(document),
  Element: tag("div"),
  NamedNodeMap: (window) => attributeMapOf(tag("div")(window)),
  Input: tag("input"),
  Option: tag("option"),
  // A select is a proxy that hides its own symbols. A method that it binds hands out the object behind.
  Select: (window) => tag("select")(window).getRootNode(),
} satisfies Record<string, (window: PageWindow) => object>;

/** `element.attributes` is a proxy too. */
const attributeMapOf = (element: Element): object => Reflect.get(element, symbolsOf(element).get("attributes")!) ?? {};

interface Member<Value> {
  owner: keyof typeof SAMPLES;
  use: Use;
  valueType?: Value;
}

const on = <Value>(owner: keyof typeof SAMPLES, use: Use = "input"): Member<Value> => ({ owner, use });

const MEMBERS = {
  dispatchError: on<(error: object) => void>("Window"),
  activeElement: on<Element | null>("Document"),
  selection: on<Selection | null>("Document"),

  window: on<PageWindow | undefined>("Element", "layout"),
  nodeArray: on<Node[] | undefined>("Element", "layout"),
  shadowRoot: on<ShadowRoot | null | undefined>("Element", "layout"),
  reportMutation: on<(record: MutationRecord) => void>("Element", "layout"),
  listeners: on<ByPhase<Callback>>("Element", "layout"),
  listenerOptions: on<ByPhase<AddEventListenerOptions>>("Element"),
  propertyEventListeners: on<Map<string, unknown> | undefined>("Element"),
  attributes: on<object | undefined>("Element"),
  clearCache: on<() => void>("Element"),
  insertBefore: on<(child: Node, next: Node | null, ...rest: unknown[]) => Node>("Element"),
  removeChild: on<(child: Node) => Node>("Element"),
  connectedToDocument: on<() => void>("Element"),
  disconnectedFromDocument: on<() => void>("Element"),
  onSetAttribute: on<AttributeSteps>("Element"),
  onRemoveAttribute: on<AttributeSteps>("Element"),
  onSlotChange: on<() => void>("Element"),
  itemsByName: on<Map<string, unknown>>("NamedNodeMap"),

  value: on<string | null>("Input"),
  checked: on<boolean | null>("Input"),
  indeterminate: on<boolean>("Input"),
  dirtyness: on<boolean>("Option"),
  selectedness: on<boolean>("Option"),
  updateSelectedness: on<(chosen?: HTMLOptionElement | null) => void>("Select"),
  proxy: on<object | undefined>("Select", "layout"),

  target: on<EventTarget | null>("Event"),
  currentTarget: on<EventTarget | null>("Event"),
  eventPhase: on<number>("Event"),
  dispatching: on<boolean>("Event"),
  propagationStopped: on<boolean>("Event"),
  immediatePropagationStopped: on<boolean>("Event"),
  isInPassiveEventListener: on<boolean>("Event"),

  start: on<{ node: Node; offset: number }>("Range"),
  end: on<{ node: Node; offset: number }>("Range"),
  filterNode: on<(node: Node) => number>("TreeWalker"),
};

export type Keys = {
  readonly [Name in keyof typeof MEMBERS]: (typeof MEMBERS)[Name] extends Member<infer Value> ? Key<Value> : never;
};

/** Where happy-dom keeps the declarations of one style. */
export interface DeclarationStore {
  properties: Record<string, { value: string; important: boolean }>;
  definedPropertyNames: Record<string, boolean>;
  /** Gives the names of the longhands that it has set. */
  set(name: string, value: string, important: boolean): string[];
}

const SUPPORTED = "20.14 or 21";

/** The private members of one copy of happy-dom. A process may hold several copies, each with its own symbols. */
export class HappyDomInternals {
  readonly keys: Keys;
  readonly #missing: Record<Use, string[]> = { layout: [], input: [] };

  constructor(window: PageWindow) {
    this.keys = (ownDomOf(window)?.keys as Keys | undefined) ?? this.#findKeys(window);
    rejectMissing("happy-dom", SUPPORTED, "layout", this.#missing.layout);
  }

  #findKeys(window: PageWindow): Keys {
    const symbols = new Map(Object.entries(SAMPLES).map(([owner, sample]) => [owner, symbolsOf(sample(window))]));
    const entries = Object.entries(MEMBERS).map(([name, { owner, use }]) => {
      const key = symbols.get(owner)!.get(name);
      if (!key) this.#missing[use].push(`${owner}[${name}]`);
      return [name, key];
    });
    return Object.fromEntries(entries);
  }

  checkForInput(window: PageWindow): void {
    rejectMissing("happy-dom", SUPPORTED, "input", [
      ...this.#missing.input,
      ...(window.Animation ? [] : ["Animation"]),
    ]);
  }

  /** The prototype of all such stores. Older versions have none that can be reached. */
  declarationStoreOf(window: PageWindow): DeclarationStore | undefined {
    const { style } = window.document.createElement("div");
    const key = symbolsOf(style).get("getPropertyManager") as Key<() => DeclarationStore> | undefined;
    return key && Object.getPrototypeOf(read(style, key).call(style));
  }
}
