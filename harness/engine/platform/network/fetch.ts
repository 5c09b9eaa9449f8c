// Every request of a page goes through here: to its own data, to the spec's answers, or out to an allowed host.
import { locationOf } from "../../adapters/bundle/frames.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { fromByteString, parseMediaType, toByteString, utf8 } from "../base/bytes.js";
import { host, nextTask, type WireResponse } from "../base/host.js";
import { resolveUrl } from "../base/interfaces.js";
import { bytesOf } from "../files/blob.js";
import { abortableStream, untilAborted } from "./aborting.js";
import { contentOf } from "./body.js";
import { RealExchange } from "./real-hosts.js";
import { failedToFetch, nextHop, type Hop } from "./redirects.js";
import { blobOf, Request } from "./request.js";
import { NO_ANSWER, responseFrom, type Response } from "./response.js";

type RequestHop = Hop<Uint8Array>;

const withoutFragment = (url: string): string => url.replace(/#.*/s, "");

/** A frame without an address of its own has the top window's origin. */
export function originOf(window: Window): string {
  const { protocol, origin } = locationOf(window);
  return protocol === "about:" ? locationOf(globalThis.window).origin : origin;
}

function found(body: Uint8Array, type: string): WireResponse<Uint8Array> {
  const headers = Object.entries({ "content-type": type, "content-length": String(body.length) });
  return { status: 200, statusText: "OK", headers, body };
}

function dataAt(url: string): WireResponse<Uint8Array> {
  const [, type, isBase64, encoded] = /^data:\s*([^,]*?)(; *base64)?\s*,(.*)$/is.exec(url) ?? [];
  if (encoded === undefined) throw failedToFetch();
  const text = toByteString(utf8(encoded)).replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const fullType = parseMediaType(type.startsWith(";") ? `text/plain${type}` : type) ?? "text/plain;charset=US-ASCII";
  try {
    return found(fromByteString(isBase64 ? atob(text) : text), String(fullType));
  } catch (error) {
    throw failedToFetch(error);
  }
}

/** The answer for an address that is not on the network. */
function localAnswer(request: Request): WireResponse<Uint8Array> | undefined {
  if (/^https?:/.test(request.url)) return undefined;
  if (request.url.startsWith("data:")) return dataAt(withoutFragment(request.url));
  const blob = request.method === "GET" && blobOf(request);
  if (!blob) throw failedToFetch();
  return found(bytesOf(blob), blob.type);
}

/** The spec's own answers are not held to CORS. */
async function send(request: Request, hop: RequestHop, origin: string): Promise<[WireResponse, ResponseType]> {
  const { mode, credentials, cache, redirect, signal } = request;
  const { method, headers } = hop;
  const init = { method, headers, body: hop.body as BodyInit, mode, credentials, cache, redirect, signal };
  const answering = host.network.answer(new Request(hop.url, init) as unknown as globalThis.Request);
  const isSameOrigin = new URL(hop.url).origin === origin;
  if (!answering) {
    const type = isSameOrigin ? "basic" : mode === "no-cors" ? "opaque" : "cors";
    return [await new RealExchange(request, hop, origin).send(), type];
  }
  const answer = (await answering) as Response;
  const content = contentOf(answer);
  const body = content && (content.bytes ?? content.stream);
  const { status, statusText } = answer;
  return [{ status, statusText, headers: answer.headers, body }, isSameOrigin ? "basic" : "cors"];
}

const firstHop = ({ url, method, headers }: Request, body?: Uint8Array): RequestHop => ({
  url: withoutFragment(url),
  method,
  headers: [...headers],
  body,
  redirects: 0,
});

async function follow(request: Request, origin: string, mayReadAnyOrigin: boolean): Promise<Response> {
  const content = contentOf(request)?.take();
  let hop = firstHop(request, content && (content.bytes ?? (await content.read())));
  const local = localAnswer(request);
  if (local) return responseFrom(local, { type: "basic", url: hop.url, redirected: false });
  for (;;) {
    const [answer, type] = await send(request, hop, origin);
    const next = nextHop(hop, answer);
    const from = { type, url: hop.url, redirected: hop.redirects > 0 };
    if (next && request.redirect === "error") throw failedToFetch();
    if (next && request.redirect === "manual") return responseFrom(NO_ANSWER, { ...from, type: "opaqueredirect" });
    if (next) hop = next;
    else if (type === "opaque" && !mayReadAnyOrigin) return responseFrom(NO_ANSWER, { ...from, url: "" });
    else return responseFrom({ ...answer, body: bodyFor(request, answer) }, from);
  }
}

function bodyFor({ method, signal }: Request, { body }: WireResponse): WireResponse["body"] {
  if (method === "HEAD") return null;
  return !body || ArrayBuffer.isView(body) ? body : abortableStream(signal, body);
}

/** The request is judged at once, while its row is the current one. Its answer comes in a task of its own. */
export async function fetchRequest(window: Window, request: Request, mayReadAnyOrigin = false): Promise<Response> {
  request.signal.throwIfAborted();
  return untilAborted(request.signal, follow(request, originOf(window), mayReadAnyOrigin).finally(nextTask));
}

/** For a synchronous `XMLHttpRequest`, and for what the parser waits for. */
export function fetchRequestNow(window: Window, request: Request): Response {
  let hop = firstHop(request, contentOf(request)?.bytes);
  for (;;) {
    const answer =
      localAnswer(request) ?? host.network.answerNow(hop) ?? new RealExchange(request, hop, originOf(window)).sendNow();
    const next = nextHop(hop, answer);
    if (!next) return responseFrom(answer, { type: "basic", url: hop.url, redirected: hop.redirects > 0 });
    hop = next;
  }
}

export function fetchFor(window: PageWindow): unknown {
  return async function fetch(input: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
    const address = input instanceof Request ? input : (resolveUrl(window, input) ?? input);
    return fetchRequest(window, new Request(address, init));
  };
}
