// What the Navigation API hands to a page.
import { Event, EventTarget } from "../base/dom.js";
import { structuredClone } from "../base/clone.js";
import { exposeInterface, domError, INTERNAL, requireInternal } from "../base/interfaces.js";
import type { Entry, SessionHistory } from "./session-history.js";

let lastId = 0;

export class NavigationHistoryEntry extends EventTarget {
  readonly id: string = String(++lastId);
  readonly sameDocument = true;
  readonly #entry: Entry;
  readonly #session: SessionHistory;

  constructor(key: typeof INTERNAL, entry: Entry, session: SessionHistory) {
    requireInternal(key);
    super();
    this.#entry = entry;
    this.#session = session;
  }

  get url(): string {
    return this.#entry.url.href;
  }

  get key(): string {
    return this.#entry.key;
  }

  get index(): number {
    return this.#session.entries.indexOf(this.#entry);
  }

  getState(): unknown {
    return structuredClone(this.#entry.navigationState);
  }
}

type Handler = () => unknown;

/** The handlers of the listeners that have taken a navigation over. Nothing if none has. */
export let interceptionsOf: (event: NavigateEvent) => Handler[] | undefined;

export class NavigateEvent extends Event {
  declare readonly canIntercept: boolean;
  #handlers: Handler[] | undefined;

  constructor(type: string, { cancelable, ...fields }: EventInit & Record<string, unknown>) {
    super(type, { cancelable });
    const defaults = { navigationType: "push", canIntercept: false, userInitiated: false, hashChange: false };
    const absent = { formData: null, downloadRequest: null, sourceElement: null, hasUAVisualTransition: false };
    Object.assign(this, defaults, absent, fields);
  }

  static {
    interceptionsOf = (event) => event.#handlers;
  }

  intercept({ handler }: { handler?: Handler } = {}): void {
    const call = "execute 'intercept' on 'NavigateEvent'";
    if (!this.canIntercept)
      throw domError("SecurityError", call, "A navigation to another origin cannot be intercepted.");
    if (this.eventPhase === Event.NONE || this.defaultPrevented) {
      throw domError("InvalidStateError", call, "It may only be called while the event is being dispatched.");
    }
    this.#handlers ??= [];
    if (handler) this.#handlers.push(handler);
  }

  scroll(): void {
    window.scrollTo(0, 0);
  }
}

export class NavigationCurrentEntryChangeEvent extends Event {
  readonly navigationType: string | null;
  readonly from: NavigationHistoryEntry;

  constructor(type: string, init: EventInit & { navigationType?: string; from: NavigationHistoryEntry }) {
    super(type, init);
    this.navigationType = init.navigationType ?? null;
    this.from = init.from;
  }
}

exposeInterface(NavigationHistoryEntry, { events: "dispose" });
exposeInterface(NavigateEvent);
exposeInterface(NavigationCurrentEntryChangeEvent);
