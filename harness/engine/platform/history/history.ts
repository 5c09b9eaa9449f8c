import { clone } from "../base/clone.js";
import { exposeInterface, domError, INTERNAL, requireArguments, requireInternal } from "../base/interfaces.js";
import { resolveUrl } from "../base/interfaces.js";
import type { SessionHistory } from "./session-history.js";

type StateArguments = [state: unknown, unused: string, address?: string | URL | null];

export class History {
  readonly #session: SessionHistory;
  #scrollRestoration: ScrollRestoration = "auto";

  constructor(key: typeof INTERNAL, session: SessionHistory) {
    requireInternal(key);
    this.#session = session;
  }

  get length(): number {
    return this.#session.entries.length;
  }

  get state(): unknown {
    return this.#session.current.state;
  }

  get scrollRestoration(): ScrollRestoration {
    return this.#scrollRestoration;
  }

  set scrollRestoration(value: ScrollRestoration) {
    if (value === "auto" || value === "manual") this.#scrollRestoration = value;
  }

  back(): void {
    this.#traverse(-1);
  }

  forward(): void {
    this.#traverse(1);
  }

  go(delta = 0): void {
    if (delta | 0) this.#traverse(delta | 0);
    else this.#session.navigate(this.#session.current.url, { type: "reload" });
  }

  pushState(...args: StateArguments): void {
    this.#setState("push", args);
  }

  replaceState(...args: StateArguments): void {
    this.#setState("replace", args);
  }

  #traverse(delta: number): void {
    const session = this.#session;
    session.traverse(() => session.entries[session.index + delta]);
  }

  #setState(type: "push" | "replace", args: StateArguments): void {
    const call = `execute '${type}State' on 'History'`;
    requireArguments(call, args.length, 2);
    const [state, , address] = args;
    const { current, window } = this.#session;
    const copy = clone(call, state ?? null);
    const url = (address ?? "") === "" ? current.url : resolveUrl(window, address);
    if (url?.origin !== current.url.origin) {
      const where = `a document with origin '${current.url.origin}' and URL '${current.url.href}'`;
      const reason = `A history state object with URL '${String(url ?? address)}' cannot be created in ${where}.`;
      throw domError("SecurityError", call, reason);
    }
    this.#session.setState(type, url, copy);
  }
}

exposeInterface(History);
