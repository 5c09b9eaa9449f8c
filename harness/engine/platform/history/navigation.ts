// `window.navigation`.
import { EventTarget } from "../base/dom.js";
import { AbortController } from "../base/abort.js";
import { structuredClone } from "../base/clone.js";
import { deferred, type Deferred } from "../base/deferred.js";
import { exposeInterface, fire, INTERNAL, requireInternal, resolveUrl } from "../base/interfaces.js";
import { interceptionsOf, NavigateEvent, NavigationCurrentEntryChangeEvent } from "./navigation-events.js";
import { NavigationHistoryEntry } from "./navigation-events.js";
import { differsOnlyInFragment, type Entry, type Move, type SessionHistory } from "./session-history.js";

type Outcome = Record<"committed" | "finished", Deferred<NavigationHistoryEntry>>;
type Result = Record<"committed" | "finished", Promise<NavigationHistoryEntry>>;
type Options = { state?: unknown; info?: unknown; history?: "auto" | "push" | "replace" };

/** The navigation that is under way. */
interface Ongoing extends Outcome {
  controller: AbortController;
  transition: object | null;
  handlers: (() => unknown)[];
}

const newOutcome = (): Outcome => ({ committed: deferred(), finished: deferred() });

export class Navigation extends EventTarget {
  readonly #session: SessionHistory;
  readonly #views = new WeakMap<Entry, NavigationHistoryEntry>();
  /** What a call of one of the methods has promised, until its navigation starts. */
  #promised: Outcome | undefined;
  #ongoing: Ongoing | undefined;

  constructor(key: typeof INTERNAL, session: SessionHistory) {
    requireInternal(key);
    super();
    this.#session = session;
    session.overseer = { allows: (move) => this.#allows(move), committed: (...args) => this.#committed(...args) };
  }

  get currentEntry(): NavigationHistoryEntry {
    return this.#viewOf(this.#session.current);
  }

  get canGoBack(): boolean {
    return this.#session.index > 0;
  }

  get canGoForward(): boolean {
    return this.#session.index < this.#session.entries.length - 1;
  }

  get transition(): object | null {
    return this.#ongoing?.transition ?? null;
  }

  entries(): NavigationHistoryEntry[] {
    return this.#session.entries.map((entry) => this.#viewOf(entry));
  }

  updateCurrentEntry({ state }: Options): void {
    this.#session.current.navigationState = structuredClone(state);
    fire(this, new NavigationCurrentEntryChangeEvent("currententrychange", { from: this.currentEntry }));
  }

  navigate(address: string | URL, { state, info, history = "auto" }: Options = {}): Result {
    return this.#promise(() => {
      const url = resolveUrl(this.#session.window, address);
      if (!url) throw new DOMException(`Invalid URL '${String(address)}'.`, "SyntaxError");
      const type = history === "auto" ? undefined : history;
      this.#session.navigate(url, { type, info, navigationState: structuredClone(state) });
    });
  }

  reload({ info }: Options = {}): Result {
    return this.#promise(() => this.#session.navigate(this.#session.current.url, { type: "reload", info }));
  }

  back(options?: Options): Result {
    return this.#traverse(this.#session.entries[this.#session.index - 1], options);
  }

  forward(options?: Options): Result {
    return this.#traverse(this.#session.entries[this.#session.index + 1], options);
  }

  traverseTo(key: string, options?: Options): Result {
    const entry = this.#session.entries.find((each) => each.key === key);
    if (entry !== this.#session.current) return this.#traverse(entry, options);
    return { committed: Promise.resolve(this.currentEntry), finished: Promise.resolve(this.currentEntry) };
  }

  #traverse(entry: Entry | undefined, options?: Options): Result {
    return this.#promise(() => {
      if (!entry) throw new DOMException("There is no such entry to go to.", "InvalidStateError");
      this.#session.traverse(() => entry, options?.info);
    });
  }

  #promise(begin: () => void): Result {
    const { committed, finished } = (this.#promised = newOutcome());
    try {
      begin();
    } catch (error) {
      this.#promised = undefined;
      for (const each of [committed, finished]) each.reject(error);
    }
    return { committed: committed.promise, finished: finished.promise };
  }

  #viewOf(entry: Entry): NavigationHistoryEntry {
    if (!this.#views.has(entry)) this.#views.set(entry, new NavigationHistoryEntry(INTERNAL, entry, this.#session));
    return this.#views.get(entry)!;
  }

  #allows(move: Move): boolean {
    const aborted = (): DOMException => new DOMException("Navigation was aborted", "AbortError");
    if (this.#ongoing) this.#fail(this.#ongoing, aborted());
    const controller = new AbortController();
    const ongoing: Ongoing = { ...(this.#promised ?? newOutcome()), controller, transition: null, handlers: [] };
    this.#promised = undefined;
    this.#ongoing = ongoing;
    const event = this.#eventFor(move, controller);
    if (!fire(this, event)) this.#fail(ongoing, aborted());
    if (this.#ongoing !== ongoing) return false;
    const handlers = interceptionsOf(event);
    if (!handlers && !move.isSameDocument) this.#ongoing = undefined;
    if (!handlers) return true;
    ongoing.handlers = handlers;
    const finished = ongoing.finished.promise.then(() => {});
    finished.catch(() => {});
    ongoing.transition = { navigationType: move.type, from: this.currentEntry, finished };
    this.#session.commit(move);
    return false;
  }

  #eventFor(
    { type, entry, isSameDocument, isSilent, formData, info }: Move,
    { signal }: AbortController,
  ): NavigateEvent {
    const from = this.#session.current.url;
    const place = type === "traverse" ? this.#viewOf(entry) : { key: "", id: "", index: -1 };
    const { key, id, index } = place;
    const getState = (): unknown => structuredClone(entry.navigationState);
    return new NavigateEvent("navigate", {
      cancelable: true,
      navigationType: type,
      destination: { url: entry.url.href, key, id, index, sameDocument: isSameDocument, getState },
      canIntercept: entry.url.origin === from.origin,
      hashChange: isSameDocument && !isSilent && differsOnlyInFragment(from, entry.url),
      formData: formData ?? null,
      signal,
      info,
    });
  }

  #committed({ type }: Move, from: Entry, dropped: Entry[]): void {
    const ongoing = this.#ongoing;
    if (!ongoing) return;
    const entry = this.currentEntry;
    ongoing.committed.resolve(entry);
    const change = { navigationType: type, from: this.#viewOf(from) };
    fire(this, new NavigationCurrentEntryChangeEvent("currententrychange", change));
    for (const each of dropped) fire(this.#viewOf(each), "dispose");
    const succeed = (): void => {
      if (this.#ongoing !== ongoing) return;
      this.#ongoing = undefined;
      ongoing.finished.resolve(entry);
      fire(this, "navigatesuccess");
    };
    Promise.all(ongoing.handlers.map(async (handler) => handler())).then(succeed, (error) =>
      this.#fail(ongoing, error),
    );
  }

  #fail(ongoing: Ongoing, error: unknown): void {
    if (this.#ongoing !== ongoing) return;
    this.#ongoing = undefined;
    ongoing.controller.abort(error);
    for (const each of [ongoing.committed, ongoing.finished]) each.reject(error);
    fire(this, new ErrorEvent("navigateerror", { error, message: String(error) }));
  }
}

exposeInterface(Navigation, { events: "navigate navigatesuccess navigateerror currententrychange" });
