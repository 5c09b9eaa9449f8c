// The list of a window's addresses, and every way of moving in it. The top window never gets another document.
import { noteAddressChange } from "../../adapters/bundle/frames.js";
import { evaluateScript } from "../../adapters/bundle/windows.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { reportException } from "../base/dom.js";
import { queueTask } from "../base/host.js";
import { fire } from "../base/interfaces.js";

/** Chromium forgets the oldest beyond these. */
const MOST_ENTRIES = 50;

export interface Entry {
  url: URL;
  /** As `history.state` gives it. */
  state: unknown;
  /** As the Navigation API gives it. */
  navigationState?: unknown;
  /** Names the place in the list, which a replacement keeps. */
  key: string;
}

export interface Move {
  type: "push" | "replace" | "reload" | "traverse";
  entry: Entry;
  isSameDocument: boolean;
  /** By `pushState` or `replaceState`, which send no `popstate` or `hashchange`. */
  isSilent?: boolean;
  /** What a form posts. */
  formData?: FormData;
  isMultipart?: boolean;
  info?: unknown;
}

export interface NavigationOptions extends Pick<Move, "formData" | "isMultipart" | "info"> {
  type?: "push" | "replace" | "reload";
  navigationState?: unknown;
}

/** The Navigation API, once a page has asked for it. */
export interface Overseer {
  /** Says whether the move may go on as it is. If not, it is cancelled, or the overseer calls `commit` itself. */
  allows(move: Move): boolean;
  committed(move: Move, from: Entry, dropped: Entry[]): void;
}

const withoutFragment = (url: URL): string => url.href.replace(/#.*/s, "");

export const differsOnlyInFragment = (first: URL, second: URL): boolean =>
  first.href !== second.href && withoutFragment(first) === withoutFragment(second);

let lastKey = 0;

export class SessionHistory {
  readonly entries: Entry[];
  index = 0;
  overseer: Overseer | undefined;
  /** Only a frame has this. */
  loadDocument: ((move: Move) => void) | undefined;

  constructor(
    readonly window: PageWindow,
    url: string,
  ) {
    this.entries = [{ url: new URL(url), state: null, key: String(++lastKey) }];
  }

  get current(): Entry {
    return this.entries[this.index];
  }

  /** Follows a link, a form or an assignment to `location`. */
  navigate(url: URL, { type, navigationState, ...rest }: NavigationOptions = {}): void {
    if (url.protocol === "javascript:") return queueTask(() => this.#runScriptAt(url));
    const from = this.current.url;
    const isSameDocument =
      type !== "reload" && !rest.formData && url.href.includes("#") && withoutFragment(url) === withoutFragment(from);
    type ??= url.href === from.href ? "replace" : "push";
    const entry = type === "reload" ? this.current : { ...this.#entryFor(type, url, null), navigationState };
    this.#start({ ...rest, type, entry, isSameDocument });
  }

  setState(type: "push" | "replace", url: URL, state: unknown): void {
    this.#start({ type, entry: this.#entryFor(type, url, state), isSameDocument: true, isSilent: true });
  }

  /** The move starts in a task of its own, and `find` names its goal only then. */
  traverse(find: () => Entry | undefined, info?: unknown): void {
    queueTask(() => {
      const entry = find();
      if (entry && entry !== this.current) this.#start({ type: "traverse", entry, isSameDocument: true, info });
    });
  }

  commit(move: Move): void {
    const { type, entry, isSameDocument, isSilent } = move;
    const from = this.current;
    const dropped = this.#place(move);
    if (entry.url.hash !== from.url.hash) noteAddressChange(this.window);
    this.overseer?.committed(move, from, dropped);
    if (isSilent || !isSameDocument) return;
    fire(this.window, new PopStateEvent("popstate", { state: entry.state }));
    if (type !== "traverse") this.#scrollToFragment(entry.url);
    if (!differsOnlyInFragment(from.url, entry.url)) return;
    const addresses = { oldURL: from.url.href, newURL: entry.url.href };
    queueTask(() => fire(this.window, new HashChangeEvent("hashchange", addresses)));
  }

  #entryFor(type: Move["type"], url: URL, state: unknown): Entry {
    return { url, state, key: type === "push" ? String(++lastKey) : this.current.key };
  }

  #start(move: Move): void {
    if (this.overseer?.allows(move) === false) return;
    if (move.isSameDocument) return this.commit(move);
    if (this.loadDocument) return this.loadDocument(move);
    // Any other scheme, such as `mailto:`, is another program's.
    if (/^(https?|about):$/.test(move.entry.url.protocol)) this.commit(move);
  }

  /** Gives the entries that are lost. */
  #place({ type, entry }: Move): Entry[] {
    if (type === "replace") return this.entries.splice(this.index, 1, entry);
    const dropped = type === "push" ? this.entries.splice(this.index + 1, Infinity, entry) : [];
    if (this.entries.length > MOST_ENTRIES) dropped.push(this.entries.shift()!);
    this.index = this.entries.indexOf(entry);
    return dropped;
  }

  #scrollToFragment({ hash }: URL): void {
    const { document } = this.window;
    const id = new URLSearchParams(`id=${hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get("id")!;
    const target = document.getElementById(id);
    // Closed details around the target open, unless it is in their summary.
    for (let inner: Element | null = target; inner; inner = inner.parentElement)
      if (inner.matches("details:not([open]) > :not(summary)")) inner.parentElement!.setAttribute("open", "");
    if (target) target.scrollIntoView();
    else if ((id === "" || id === "top") && this.window.scrollY > 0) this.window.scrollTo(0, 0);
  }

  #runScriptAt(url: URL): void {
    try {
      evaluateScript(this.window, decodeURIComponent(url.href.slice(url.protocol.length)), url.protocol);
    } catch (error) {
      reportException(this.window, error);
    }
  }
}
