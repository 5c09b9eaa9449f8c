import { AbortSignal, isAbortSignal } from "../base/abort.js";
import { exposeInterface, requireArguments, resolveUrl, toDictionary, toEnum, typeError } from "../base/interfaces.js";
import { blobAt } from "../files/object-urls.js";
import type { Blob } from "../files/blob.js";
import { Body, Content, contentOf, setContent } from "./body.js";
import { Headers, TOKEN } from "./headers.js";

const CALL = "construct 'Request'";

/** The values that each option may take. The first is its default. */
const CHOICES = {
  mode: ["cors", "same-origin", "no-cors"],
  credentials: ["same-origin", "omit", "include"],
  cache: ["default", "no-store", "reload", "no-cache", "force-cache", "only-if-cached"],
  redirect: ["follow", "error", "manual"],
} as const;

const OTHER_DEFAULTS = { referrer: "about:client", referrerPolicy: "", integrity: "", keepalive: false };

type Options = Pick<globalThis.Request, keyof typeof CHOICES | keyof typeof OTHER_DEFAULTS>;

/** A method as it is sent, or nothing if a page may not use it. */
export function toMethod(given: string): string | undefined {
  const method = `${given}`;
  if (!TOKEN.test(method) || /^(connect|trace|track)$/i.test(method)) return undefined;
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}

function readOptions(init: RequestInit, inherited: Partial<Options> = {}): Options {
  const options: Record<string, unknown> = {};
  for (const [name, choices] of Object.entries(CHOICES)) {
    const given = init[name as keyof Options];
    options[name] =
      given === undefined ? (inherited[name as keyof Options] ?? choices[0]) : toEnum(CALL, given, choices);
  }
  for (const [name, initial] of Object.entries(OTHER_DEFAULTS)) {
    options[name] = init[name as keyof Options] ?? inherited[name as keyof Options] ?? initial;
  }
  return options as Options;
}

/** What a request's `blob:` address stood for when the request was made. */
export let blobOf: (request: Request) => Blob | undefined;

export class Request extends Body {
  declare readonly mode: Options["mode"];
  declare readonly credentials: Options["credentials"];
  declare readonly cache: Options["cache"];
  declare readonly redirect: Options["redirect"];
  readonly #url: string;
  readonly #method: string;
  readonly #headers: Headers;
  readonly #signal: AbortSignal;
  readonly #options: Options;
  readonly #blob: Blob | undefined;

  constructor(input: RequestInfo | Request | URL, given?: RequestInit & { duplex?: "half" }) {
    requireArguments(CALL, arguments.length, 1);
    super();
    const init = toDictionary(CALL, given);
    const source = Object(input) === input && #url in (input as object) ? (input as Request) : undefined;
    const url = resolveUrl(this, source?.url ?? input);
    if (!url) throw typeError(CALL, `Failed to parse URL from ${String(input)}`);
    if (url.username || url.password) {
      throw typeError(CALL, `Request cannot be constructed from a URL that includes credentials: ${url.href}`);
    }
    const method = toMethod(init.method ?? source?.method ?? "GET");
    if (!method) throw typeError(CALL, `'${init.method}' is not a valid HTTP method.`);
    const signal = init.signal === undefined ? source?.signal : init.signal;
    if (signal && !isAbortSignal(signal)) throw typeError(CALL, "Failed to convert value to 'AbortSignal'.");

    this.#url = url.href;
    this.#blob = source ? source.#blob : blobAt(url.href);
    this.#method = method;
    this.#options = readOptions(init, source && source.#options);
    this.#signal = AbortSignal.any(signal ? [signal] : []);
    this.#headers = new Headers(init.headers ?? source?.headers);
    this.#takeBody(init, source ? contentOf(source) : null);
  }

  static {
    blobOf = (request) => request.#blob;
    for (const name of Object.keys({ ...CHOICES, ...OTHER_DEFAULTS })) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: Request) {
          return this.#options[name as keyof Options];
        },
      });
    }
  }

  get url(): string {
    return this.#url;
  }

  get method(): string {
    return this.#method;
  }

  get headers(): Headers {
    return this.#headers;
  }

  get signal(): AbortSignal {
    return this.#signal;
  }

  get destination(): string {
    return "";
  }

  get duplex(): string {
    return "half";
  }

  clone(): Request {
    const content = contentOf(this);
    if (content?.isUnusable) throw typeError("execute 'clone' on 'Request'", "Request body is already used");
    setContent(this, null);
    const copy = new Request(this);
    setContent(this, content);
    setContent(copy, content?.clone() ?? null);
    return copy;
  }

  #takeBody({ body, duplex }: RequestInit & { duplex?: string }, inherited: Content | null): void {
    const content = body === undefined || body === null ? inherited : Content.from(body);
    if (!content) return;
    if (this.#method === "GET" || this.#method === "HEAD") {
      throw typeError(CALL, "Request with GET/HEAD method cannot have body.");
    }
    if (content.isUnusable) {
      throw typeError(CALL, "Cannot construct a Request with a Request object that has already been used.");
    }
    if (body instanceof ReadableStream && duplex === undefined) {
      throw typeError(CALL, "The `duplex` member must be specified for a request with a streaming body");
    }
    if (content !== inherited && content.type && !this.#headers.has("content-type")) {
      this.#headers.set("content-type", content.type);
    }
    setContent(this, content === inherited ? content.take() : content);
  }
}

exposeInterface(Request);
