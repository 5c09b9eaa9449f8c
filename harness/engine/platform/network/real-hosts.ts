// A request to a host that the spec has allowed: the browser's own headers, cookies and CORS.
import { cookiesFor, storeCookie } from "../../adapters/bundle/cookies.js";
import { AbortController, AbortSignal } from "../base/abort.js";
import { host, onWindowClose, perTopWindow, type WireRequest, type WireResponse } from "../base/host.js";
import { Headers } from "./headers.js";
import { failedToFetch } from "./redirects.js";
import type { Request } from "./request.js";

const SIMPLE_METHODS = ["GET", "HEAD", "POST"];
const SIMPLE_HEADERS = ["accept", "accept-language", "content-language", "range"];
const SIMPLE_TYPES = /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)\s*(;|$)/i;
const ALWAYS_EXPOSED = /^(cache-control|content-language|content-length|content-type|expires|last-modified|pragma)$/;
const FORBIDDEN_HEADERS = /^(connection|content-length|cookie|host|origin|referer|transfer-encoding|user-agent)$/;

const listIn = (headers: Headers, name: string): string[] => (headers.get(name) ?? "").toLowerCase().split(/\s*,\s*/);

/** No connection outlasts its window. */
const windowClosing = perTopWindow(() => {
  const controller = new AbortController();
  onWindowClose(() => controller.abort());
  return controller.signal;
});

/** One request and its answer. `request` has the page's options, and `hop` is where its redirects have led. */
export class RealExchange {
  readonly #needsCors: boolean;
  readonly #hasCookies: boolean;

  constructor(
    readonly request: Request,
    readonly hop: WireRequest,
    readonly origin: string,
  ) {
    const isCrossOrigin = new URL(hop.url).origin !== origin;
    if (isCrossOrigin && request.mode === "same-origin") throw this.#refusal("its mode is same-origin");
    this.#needsCors = isCrossOrigin && request.mode === "cors";
    this.#hasCookies = request.credentials === "include" || (request.credentials === "same-origin" && !isCrossOrigin);
  }

  async send(): Promise<WireResponse> {
    const signal = AbortSignal.any([this.request.signal, windowClosing()]);
    const send = (outgoing: WireRequest): Promise<WireResponse> =>
      host.network.send(outgoing, signal).catch((error) => Promise.reject(failedToFetch(error)));
    const preflight = this.#preflight();
    if (preflight) this.#checkPreflight(await send(preflight));
    return this.#accept(await send(this.#outgoing()));
  }

  sendNow(): WireResponse<Uint8Array> {
    const preflight = this.#preflight();
    if (preflight) this.#checkPreflight(host.network.sendNow(preflight));
    return this.#accept(host.network.sendNow(this.#outgoing()));
  }

  #outgoing(): WireRequest {
    const { url, method, body } = this.hop;
    const cookie = this.#hasCookies && cookiesFor(url);
    const headers = {
      accept: "*/*",
      "accept-language": navigator.language,
      "user-agent": navigator.userAgent,
      referer: `${this.origin}/`,
      ...((this.#needsCors || !["GET", "HEAD"].includes(method)) && { origin: this.origin }),
      ...(cookie && { cookie }),
      ...Object.fromEntries(this.hop.headers.filter(([name]) => !FORBIDDEN_HEADERS.test(name))),
    };
    return { url, method, body, headers: Object.entries(headers) };
  }

  #specialHeaders(): string[] {
    const isSimple = ([name, value]: [string, string]): boolean =>
      name === "content-type"
        ? SIMPLE_TYPES.test(value)
        : SIMPLE_HEADERS.includes(name) || FORBIDDEN_HEADERS.test(name);
    return this.hop.headers.filter((header) => !isSimple(header)).map(([name]) => name);
  }

  #preflight(): WireRequest | undefined {
    const { url, method } = this.hop;
    const special = this.#specialHeaders().join(",");
    if (!this.#needsCors || (!special && SIMPLE_METHODS.includes(method))) return undefined;
    const headers = {
      origin: this.origin,
      "access-control-request-method": method,
      ...(special && { "access-control-request-headers": special }),
    };
    return { url, method: "OPTIONS", headers: Object.entries(headers) };
  }

  #checkPreflight(answer: WireResponse): void {
    const headers = new Headers(answer.headers);
    this.#checkOrigin(headers);
    if (answer.status < 200 || answer.status > 299) throw this.#refusal(`its preflight got ${answer.status}`);
    const { method } = this.hop;
    if (!SIMPLE_METHODS.includes(method) && !this.#isListed(headers, "access-control-allow-methods", method)) {
      throw this.#refusal(`Access-Control-Allow-Methods lacks ${method}`);
    }
    const refused = this.#specialHeaders().find(
      (name) => !this.#isListed(headers, "access-control-allow-headers", name),
    );
    if (refused) throw this.#refusal(`Access-Control-Allow-Headers lacks ${refused}`);
  }

  #checkOrigin(headers: Headers): void {
    if (!this.#isListed(headers, "access-control-allow-origin", this.origin)) {
      throw this.#refusal(`Access-Control-Allow-Origin does not name ${this.origin}`);
    }
    if (this.#hasCookies && headers.get("access-control-allow-credentials") !== "true") {
      throw this.#refusal("Access-Control-Allow-Credentials is not true");
    }
  }

  #isListed(headers: Headers, name: string, value: string): boolean {
    return listIn(headers, name).some((each) => each === value.toLowerCase() || (each === "*" && !this.#hasCookies));
  }

  #accept<Body>(answer: WireResponse<Body>): WireResponse<Body> {
    const headers = new Headers(answer.headers);
    if (this.#hasCookies) for (const cookie of headers.getSetCookie()) storeCookie(this.hop.url, cookie);
    if (!this.#needsCors) return answer;
    this.#checkOrigin(headers);
    const isRedirect = answer.status >= 300 && answer.status < 400;
    const isExposed = ([name]: [string, string]): boolean =>
      isRedirect || ALWAYS_EXPOSED.test(name) || this.#isListed(headers, "access-control-expose-headers", name);
    return { ...answer, headers: [...headers].filter(isExposed) };
  }

  #refusal(reason: string): TypeError {
    return failedToFetch(`CORS refuses the request to ${this.hop.url}, as ${reason}.`);
  }
}
