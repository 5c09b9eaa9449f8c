import { EventTarget } from "./dom.js";
import { exposeInterface, fire, INTERNAL, requireInternal, typeError } from "./interfaces.js";
import { timeoutSignal } from "./timeout-signal.js";

let abortSignal: (signal: AbortSignal, reason: unknown) => void;

export class AbortSignal extends EventTarget {
  declare onabort: globalThis.AbortSignal["onabort"];
  /** Never undefined once the signal is aborted. */
  #reason: unknown;
  /** The signals that `any` has made of this one. */
  #dependents: AbortSignal[] = [];
  /** For a signal from `any`, the independent ones that it follows. */
  #sources: AbortSignal[] | undefined;

  constructor(key?: typeof INTERNAL) {
    requireInternal(key);
    super();
  }

  static {
    abortSignal = (signal, reason = new DOMException("signal is aborted without reason", "AbortError")) => {
      if (signal.aborted) return;
      const aborted = [signal, ...signal.#dependents.splice(0).filter((each) => !each.aborted)];
      for (const each of aborted) each.#reason = reason;
      for (const each of aborted) fire(each, "abort");
    };
  }

  static abort(reason?: unknown): AbortSignal {
    const signal = new AbortSignal(INTERNAL);
    abortSignal(signal, reason);
    return signal;
  }

  static timeout(ms: number): AbortSignal {
    return timeoutSignal(new AbortController(), ms);
  }

  static any(signals: Iterable<globalThis.AbortSignal>): AbortSignal {
    const sources = [...signals];
    if (!sources.every(isAbortSignal)) {
      throw typeError("execute 'any' on 'AbortSignal'", "Failed to convert value to 'AbortSignal'.");
    }
    const aborted = sources.find((source) => source.aborted);
    if (aborted) return AbortSignal.abort(aborted.reason);
    const signal = new AbortSignal(INTERNAL);
    signal.#sources = [];
    for (const source of sources) {
      if (#reason in source) signal.#sources.push(...(source.#sources ?? [source]));
      else source.addEventListener("abort", () => abortSignal(signal, source.reason));
    }
    for (const source of signal.#sources) source.#dependents.push(signal);
    return signal;
  }

  get aborted(): boolean {
    return this.#reason !== undefined;
  }

  get reason(): unknown {
    return this.#reason;
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.#reason;
  }
}

/** Node's signals count too: a package may have kept their class. */
export const isAbortSignal = (value: unknown): value is globalThis.AbortSignal =>
  typeof (value as AbortSignal | null)?.aborted === "boolean" && "addEventListener" in (value as object);

export class AbortController {
  readonly #signal = new AbortSignal(INTERNAL);

  get signal(): AbortSignal {
    return this.#signal;
  }

  abort(reason?: unknown): void {
    abortSignal(this.#signal, reason);
  }
}

exposeInterface(AbortSignal, { events: "abort" });
exposeInterface(AbortController);
