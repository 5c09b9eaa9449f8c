// Server-sent events. A real browser's page uses this too, so that a spec can answer with a stream that stays open.
import type * as Parser from "eventsource-parser";

const [CONNECTING, OPEN, CLOSED] = [0, 1, 2];
const RETRY_MS = 3000;

export const EVENT_SOURCE_MEMBERS = { events: "open message error", constants: { CONNECTING, OPEN, CLOSED } };

export interface EventSourceNeeds {
  Base: typeof EventTarget;
  resolve(source: EventTarget, address: string | URL): URL | undefined;
  fetch(source: EventTarget, url: string, init: RequestInit): Promise<Response>;
  fire(source: EventTarget, event: Event): void;
  parser(): typeof Parser;
}

export function eventSourceClass({ Base, resolve, fetch, fire, parser }: EventSourceNeeds): typeof EventTarget {
  return class EventSource extends Base {
    readonly #url: URL;
    readonly #withCredentials: boolean;
    readonly #controller = new AbortController();
    #readyState = CONNECTING;
    #retryMs = RETRY_MS;
    #lastEventId = "";

    constructor(address: string | URL = "", init?: EventSourceInit) {
      super();
      const url = resolve(this, address);
      const reason = `Cannot open an EventSource to '${String(address)}'. The URL is invalid.`;
      if (!url) throw new DOMException(`Failed to construct 'EventSource': ${reason}`, "SyntaxError");
      this.#url = url;
      this.#withCredentials = Boolean(init?.withCredentials);
      this.#connect();
    }

    get url(): string {
      return this.#url.href;
    }

    get withCredentials(): boolean {
      return this.#withCredentials;
    }

    get readyState(): number {
      return this.#readyState;
    }

    close(): void {
      this.#readyState = CLOSED;
      this.#controller.abort();
    }

    #connect(): void {
      const retry = (): void => {
        this.#enter(CONNECTING, "error");
        if (this.#readyState !== CLOSED)
          setTimeout(() => this.#readyState === CLOSED || this.#connect(), this.#retryMs);
      };
      this.#listen().then(retry, retry);
    }

    async #listen(): Promise<void> {
      const { status, headers, body } = await fetch(this, this.#url.href, {
        headers: { accept: "text/event-stream", ...(this.#lastEventId && { "last-event-id": this.#lastEventId }) },
        credentials: this.#withCredentials ? "include" : "same-origin",
        signal: this.#controller.signal,
      });
      if (status !== 200 || !/^text\/event-stream\s*(;|$)/i.test(headers.get("content-type") ?? "")) {
        this.#enter(CLOSED, "error");
        return this.close();
      }
      this.#enter(OPEN, "open");
      const events = parser().createParser({
        onEvent: (message) => this.#deliver(message),
        onRetry: (ms) => (this.#retryMs = ms),
      });
      const decoder = new TextDecoder();
      const reader = body?.getReader();
      for (let next; (next = await reader?.read())?.value;) events.feed(decoder.decode(next!.value, { stream: true }));
    }

    #deliver({ event = "message", data, id = this.#lastEventId }: Parser.EventSourceMessage): void {
      this.#lastEventId = id;
      if (this.#readyState === CLOSED) return;
      fire(this, new MessageEvent(event, { data, lastEventId: id, origin: this.#url.origin }));
    }

    #enter(state: number, type: string): void {
      if (this.#readyState === CLOSED) return;
      this.#readyState = state;
      fire(this, new Event(type));
    }
  };
}
