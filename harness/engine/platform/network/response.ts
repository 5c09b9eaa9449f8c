import { utf8 } from "../base/bytes.js";
import type { WireResponse } from "../base/host.js";
import { exposeInterface, resolveUrl, toDictionary, typeError } from "../base/interfaces.js";
import { Body, Content, contentOf, setContent } from "./body.js";
import { guardOf, Headers, setGuard } from "./headers.js";
import { REDIRECT_STATUSES } from "./redirects.js";

const CALL = "construct 'Response'";
const STATUSES_WITHOUT_BODY = [101, 103, 204, 205, 304];

interface Head {
  type: ResponseType;
  url: string;
  redirected: boolean;
  status: number;
  statusText: string;
  headers: Headers;
}

/** What the page gets for an answer that has arrived. */
export let responseFrom: (wire: WireResponse, from: Pick<Head, "type" | "url" | "redirected">) => Response;

export const NO_ANSWER: WireResponse = { status: 0, statusText: "", headers: [], body: null };

export class Response extends Body {
  #head: Head;

  constructor(body: BodyInit | Content | null = null, given?: ResponseInit) {
    super();
    const init = toDictionary(CALL, given);
    const status = init.status === undefined ? 200 : Math.trunc(Number(init.status)) || 0;
    if (status < 200 || status > 599) {
      throw new RangeError(`Failed to ${CALL}: The status provided (${status}) is outside the range [200, 599].`);
    }
    const statusText = `${init.statusText ?? ""}`;
    if (/[^\t -~\x80-\xff]/.test(statusText)) throw typeError(CALL, "Invalid statusText");
    const headers = setGuard(new Headers(init.headers), "response");
    this.#head = { type: "default", url: "", redirected: false, status, statusText, headers };
    if (body === null) return;
    if (STATUSES_WITHOUT_BODY.includes(status))
      throw typeError(CALL, "Response with null body status cannot have body");
    const content = body instanceof Content ? body : Content.from(body);
    if (content.isUnusable) throw typeError(CALL, "Response body object should not be disturbed or locked");
    if (content.type && !headers.has("content-type")) headers.set("content-type", content.type);
    setContent(this, content);
  }

  static {
    responseFrom = ({ status, statusText, headers, body }, from) => {
      const response = new Response(body && !STATUSES_WITHOUT_BODY.includes(status) ? new Content(body) : null);
      response.#head = { ...from, status, statusText, headers: setGuard(new Headers(headers), "immutable") };
      return response;
    };
  }

  static error(): Response {
    return responseFrom(NO_ANSWER, { type: "error", url: "", redirected: false });
  }

  static json(data: unknown, init?: ResponseInit): Response {
    const text = JSON.stringify(data);
    if (text === undefined) throw typeError("execute 'json' on 'Response'", "The data is not JSON serializable");
    return new Response(new Content(utf8(text), "application/json"), init);
  }

  static redirect(address: string | URL, status = 302): Response {
    const call = "execute 'redirect' on 'Response'";
    const url = resolveUrl(Response.prototype, address);
    if (!url) throw typeError(call, `Failed to parse URL from ${String(address)}`);
    if (!REDIRECT_STATUSES.includes(status)) throw new RangeError(`Failed to ${call}: Invalid status code`);
    const response = new Response(null, { status, headers: { location: url.href } });
    setGuard(response.headers, "immutable");
    return response;
  }

  get type(): ResponseType {
    return this.#head.type;
  }

  get url(): string {
    return this.#head.url;
  }

  get redirected(): boolean {
    return this.#head.redirected;
  }

  get status(): number {
    return this.#head.status;
  }

  get ok(): boolean {
    return this.#head.status >= 200 && this.#head.status < 300;
  }

  get statusText(): string {
    return this.#head.statusText;
  }

  get headers(): Headers {
    return this.#head.headers;
  }

  clone(): Response {
    const content = contentOf(this);
    if (content?.isUnusable) throw typeError("execute 'clone' on 'Response'", "Response body is already used");
    const copy = new Response();
    const { headers } = this.#head;
    copy.#head = { ...this.#head, headers: setGuard(new Headers(headers), guardOf(headers)) };
    setContent(copy, content?.clone() ?? null);
    return copy;
  }
}

exposeInterface(Response);
