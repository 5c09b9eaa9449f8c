// The spec's network rules in a browser. A script's request is judged as it is made, while its row is the current one.
// All others are judged when `qtest` sees them.
import type { PageWindow } from "../../../engine/adapters/emulator.js";
import { abortableStream, untilAborted } from "../../../engine/platform/network/aborting.js";
import { EVENT_SOURCE_MEMBERS, eventSourceClass } from "../../../engine/platform/network/event-source.js";
import { failedToFetch, nextHop, type Hop } from "../../../engine/platform/network/redirects.js";
import { platform } from "../../../runner/platform.js";
import { fakeClock } from "../../../runner/virtual-time.js";
import { answererFor, answerNow, isCovered, respond } from "../../../session/network.js";
import { ask } from "../shared/page-channel.js";
import { OWN_URL, type PageRequest, type Verdict } from "../shared/protocol.js";

type Answerer = NonNullable<ReturnType<typeof answererFor>>;
type XhrBody = Document | XMLHttpRequestBodyInit;
type Ruling = { answerer: Answerer; onRedirect?(url: string): void } | "allow" | "block";

/** By address, for the requests that are on their way to `qtest`. One that was aborted may or may not come by. */
const rulings = new Map<string, { ruling: Ruling; isAborted: boolean }[]>();

const withoutFragment = (url: string): string => url.replace(/#.*/, "");
const needsRuling = (url: string): boolean => /^https?:/.test(url) && !url.startsWith(OWN_URL);

function rule(url: string, method: string): Ruling {
  try {
    const answerer = answererFor(url, method);
    return answerer === undefined ? "allow" : { answerer };
  } catch {
    return "block";
  }
}

/** Keeps a ruling until its request comes by. Gives what to call if the request is aborted. */
function announce(url: string, ruling: Ruling): () => void {
  const key = withoutFragment(url);
  const entry = { ruling, isAborted: false };
  rulings.set(key, [...(rulings.get(key) ?? []).filter(({ isAborted }) => !isAborted), entry]);
  return () => void (entry.isAborted = true);
}

function take(url: string): Ruling | undefined {
  const entries = rulings.get(url) ?? [];
  const wanted = entries.findIndex(({ isAborted }) => !isAborted);
  const [entry] = entries.splice(Math.max(wanted, 0), 1);
  if (entries.length === 0) rulings.delete(url);
  return entry?.isAborted ? "block" : entry?.ruling;
}

const toBytes = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
const toBase64 = (bytes: Uint8Array): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** The browser would follow a redirect without asking `qtest` again, so it gets only one that may go out. */
async function verdictOn(hop: Hop<BodyInit>, ruling: Ruling): Promise<Verdict> {
  if (typeof ruling === "string") return ruling;
  const response = await respond(ruling.answerer, new Request(hop.url, hop));
  const next = nextHop(hop, response);
  const nextRuling = next && rule(next.url, next.method);
  if (next && nextRuling && nextRuling !== "allow") {
    ruling.onRedirect?.(next.url);
    return verdictOn(next, typeof nextRuling === "string" ? nextRuling : { ...ruling, ...nextRuling });
  }
  return {
    status: response.status,
    headers: { "access-control-expose-headers": "*", ...Object.fromEntries(response.headers) },
    body: toBase64(new Uint8Array(await response.arrayBuffer())),
  };
}

export function judge({ url, method, headers, body, isMedia }: PageRequest): Promise<Verdict> {
  // Pages are full of pictures, so one that is blocked is not warned of.
  const ruling = take(url) ?? (isMedia && !isCovered(url) ? "block" : rule(url, method));
  const hop = { url, method, headers: Object.entries(headers), body: body && toBytes(body), redirects: 0 };
  return verdictOn(hop, ruling);
}

/** A `Response` that a script has made cannot be told where it came from. */
function withOrigin(response: Response, from: object): Response {
  for (const [name, value] of Object.entries(from)) Object.defineProperty(response, name, { value });
  const clone = (): Response => withOrigin(Response.prototype.clone.call(response), from);
  return Object.defineProperty(response, "clone", { value: clone, configurable: true, writable: true });
}

/** An answer never leaves the page, so it comes as soon as in the emulator, and a stream stays one. */
function guardFetch(window: PageWindow): void {
  const { fetch, Request, Response } = window;

  async function send(request: Request, redirects: number): Promise<Response> {
    const { method, signal, mode, credentials, cache, redirect } = request;
    const url = withoutFragment(request.url);
    const answerer = answererFor(url, method);
    if (answerer === undefined) {
      const withdraw = announce(url, "allow");
      return fetch(request).catch((error) => (signal.aborted && withdraw(), Promise.reject(error)));
    }
    const spare = request.body && request.clone();
    const headers = [...request.headers];
    const answer = await respond(answerer, request);
    const next = nextHop<Request>(
      { url, method, headers, body: spare ?? undefined, redirects } as Hop<Request>,
      answer,
    );
    if (next && redirect === "error") throw failedToFetch();
    if (next && redirect === "manual") return withOrigin(Response.error(), { type: "opaqueredirect", url });
    if (next) {
      const body = await next.body?.arrayBuffer();
      return send(new Request(next.url, { ...next, body, signal, mode, credentials, cache }), next.redirects);
    }
    const body = answer.body && method !== "HEAD" ? abortableStream(signal, answer.body) : null;
    const type = new URL(url).origin === window.origin ? "basic" : "cors";
    return withOrigin(new Response(body, answer), { type, url, redirected: redirects > 0 });
  }

  window.fetch = async (input, init) => {
    const request = new Request(input, init);
    if (!needsRuling(request.url)) return fetch(request);
    request.signal.throwIfAborted();
    return untilAborted(request.signal, send(request, 0));
  };
}

/** `qtest` can hand the browser only a whole answer, and a stream of events has no end. */
function guardEventSource(window: PageWindow): void {
  const { fetch } = window;
  const Source = eventSourceClass({
    Base: window.EventTarget,
    resolve: (_source, address) => URL.parse(address, window.document.baseURI) ?? undefined,
    fetch: (_source, url, init) => fetch(url, init),
    fire(source, event) {
      const isHandled = EVENT_SOURCE_MEMBERS.events.split(" ").includes(event.type);
      const handler = isHandled ? Reflect.get(source, `on${event.type}`) : null;
      if (handler) source.addEventListener(event.type, (sent) => handler.call(source, sent), { once: true });
      source.dispatchEvent(event);
    },
    parser: () => platform.load("eventsource-parser"),
  });
  Object.assign(Source.prototype, EVENT_SOURCE_MEMBERS.constants, { onopen: null, onmessage: null, onerror: null });
  Object.assign(window, { EventSource: Object.assign(Source, EVENT_SOURCE_MEMBERS.constants) });
}

function guardXmlHttpRequest(window: PageWindow): void {
  const { prototype } = window.XMLHttpRequest;
  const { open, send } = prototype;
  const opened = new WeakMap<XMLHttpRequest, { method: string; url: string; isSync: boolean }>();
  prototype.open = function (this: XMLHttpRequest, ...args: [string, string | URL, boolean?]) {
    Reflect.apply(open, this, args);
    Reflect.deleteProperty(this, "responseURL");
    const url = new URL(args[1], window.document.baseURI).href;
    opened.set(this, { method: args[0].toUpperCase(), url, isSync: args.length > 2 && !args[2] });
  };
  prototype.send = function (this: XMLHttpRequest, body) {
    const { method = "", url = "", isSync } = opened.get(this) ?? {};
    if (!needsRuling(url)) return send.call(this, body);
    if (!isSync) {
      send.call(this, body);
      return watchXmlHttpRequest(this, url, rule(url, method), method === "GET" || method === "HEAD" ? null : body);
    }
    const answer = answerNow(url, method);
    if (!answer) {
      ask("letOut", withoutFragment(url));
      return send.call(this, body);
    }
    open.call(this, "GET", `data:${answer.type};base64,${toBase64(answer.body)}`, false);
    send.call(this);
  };
}

function watchXmlHttpRequest(request: XMLHttpRequest, url: string, ruling: Ruling, body?: XhrBody | null): void {
  if (typeof ruling === "object") {
    ruling.onRedirect = (value) => Object.defineProperty(request, "responseURL", { value, configurable: true });
    if (body !== undefined && body !== null) void reportUpload(request, body);
  }
  request.addEventListener("abort", announce(url, ruling), { once: true });
  if (!request.timeout || !fakeClock()) return;
  // The browser counts in real time. Once the virtual time is up, it is told that this one is too.
  const timer = setTimeout(() => (request.timeout = 1), request.timeout);
  request.addEventListener("loadend", () => clearTimeout(timer), { once: true });
}

/** The body of an answered request is never sent, so the browser tells of no progress. */
async function reportUpload(request: XMLHttpRequest, body: XhrBody): Promise<void> {
  const { size } = await new Response(body as BodyInit).blob();
  const progress = { lengthComputable: true, loaded: size, total: size };
  for (const type of ["progress", "load", "loadend"]) {
    if (request.readyState === request.OPENED) request.upload.dispatchEvent(new ProgressEvent(type, progress));
  }
}

function guardBeacon(window: PageWindow): void {
  const { prototype } = window.Navigator;
  const { sendBeacon } = prototype;
  prototype.sendBeacon = function (this: Navigator, address, data) {
    const url = new URL(address, window.document.baseURI).href;
    const ruling = rule(url, "POST");
    if (ruling === "allow") {
      announce(url, ruling);
      return sendBeacon.call(this, url, data);
    }
    // Nobody hears how a beacon fares.
    if (ruling !== "block") respond(ruling.answerer, new Request(url, { method: "POST", body: data })).catch(() => {});
    return true;
  };
}

function guardWebSocket(window: PageWindow): void {
  window.WebSocket = new Proxy(window.WebSocket, {
    construct(target, args, newTarget) {
      const url = URL.parse(args[0], window.document.baseURI)?.href.replace(/^http/, "ws");
      if (url?.startsWith("ws")) answererFor(url);
      return Reflect.construct(target, args, newTarget);
    },
  });
}

export function guardNetwork(window: PageWindow): void {
  for (const guard of [guardFetch, guardEventSource, guardXmlHttpRequest, guardBeacon, guardWebSocket]) guard(window);
}
