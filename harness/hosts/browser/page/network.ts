// The spec's network rules in a browser. A script's request is judged as it is made, while its row is the current one.
// All others are judged when `qtest` sees them.
import type { PageWindow } from "../../../engine/adapters/emulator.js";
import { answererFor, hasRuleFor, plainAnswer, respond, type Answerer } from "../../../session/network.js";
import { OWN_URL, type PageRequest, type Verdict } from "../shared/protocol.js";
import { ask } from "../shared/page-channel.js";

type Ruling = { answerer: Answerer } | "allow" | "block";

/** By address, for the requests that are on their way to `qtest`. */
const rulings = new Map<string, Ruling[]>();

const withoutFragment = (url: string): string => url.replace(/#.*/, "");
const needsRuling = (url: string): boolean => /^https?:/.test(url) && !url.startsWith(OWN_URL);

function rule(url: string): Ruling {
  try {
    const answerer = answererFor(url);
    return answerer === undefined ? "allow" : { answerer };
  } catch {
    return "block";
  }
}

/** Keeps a ruling until its request comes by. Gives what withdraws it, for a request that ended before that. */
function announce(url: string, ruling: Ruling): () => void {
  const key = withoutFragment(url);
  rulings.set(key, [...(rulings.get(key) ?? []), ruling]);
  return () => void take(key);
}

function take(url: string): Ruling | undefined {
  const ruling = rulings.get(url)?.shift();
  if (!rulings.get(url)?.length) rulings.delete(url);
  return ruling;
}

const toBytes = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
const toBase64 = (bytes: Uint8Array): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

export async function judge({ url, method, headers, body, isMedia }: PageRequest): Promise<Verdict> {
  // The emulator loads no picture and so warns of none.
  const ruling = take(url) ?? (isMedia && !hasRuleFor(url) ? "block" : rule(url));
  if (typeof ruling === "string") return ruling;
  const response = await respond(ruling.answerer, new Request(url, { method, headers, body: body && toBytes(body) }));
  return {
    status: response.status,
    headers: { "access-control-expose-headers": "*", ...Object.fromEntries(response.headers) },
    body: toBase64(new Uint8Array(await response.arrayBuffer())),
  };
}

/** An answer never leaves the page, so it comes as soon as in the emulator, under virtual time too. */
function guardFetch(window: PageWindow): void {
  const { fetch } = window;
  window.fetch = async (input, init) => {
    const request = new window.Request(input, init);
    if (!needsRuling(request.url)) return fetch(request);
    request.signal.throwIfAborted();
    const answerer = answererFor(request.url);
    if (answerer === undefined) {
      const withdraw = announce(request.url, "allow");
      return fetch(request).catch((error) => (request.signal.aborted && withdraw(), Promise.reject(error)));
    }
    const aborted = new Promise<never>((_, reject) => {
      request.signal.addEventListener("abort", () => reject(request.signal.reason));
    });
    const response = await Promise.race([respond(answerer, request), aborted]);
    return Object.defineProperty(response, "url", { value: withoutFragment(request.url) });
  };
}

function guardXmlHttpRequest(window: PageWindow): void {
  const { prototype } = window.XMLHttpRequest;
  const { open, send } = prototype;
  const opened = new WeakMap<XMLHttpRequest, { url: string; isSync: boolean }>();
  prototype.open = function (this: XMLHttpRequest, ...args: [string, string | URL, boolean?]) {
    Reflect.apply(open, this, args);
    opened.set(this, { url: new URL(args[1], window.document.baseURI).href, isSync: args.length > 2 && !args[2] });
  };
  prototype.send = function (this: XMLHttpRequest, body) {
    const { url = "", isSync } = opened.get(this) ?? {};
    if (!needsRuling(url)) return send.call(this, body);
    if (!isSync) {
      send.call(this, body);
      return this.addEventListener("abort", announce(url, rule(url)), { once: true });
    }
    const answerer = answererFor(url);
    if (answerer === undefined) {
      ask("letOut", withoutFragment(url));
      return send.call(this, body);
    }
    const plain = plainAnswer(answerer);
    if (!plain) throw new TypeError(`The synchronous request to ${url} can be answered with text or data only.`);
    open.call(this, "GET", `data:${plain.type},${encodeURIComponent(plain.body)}`, false);
    send.call(this);
  };
}

function guardBeacon(window: PageWindow): void {
  const { prototype } = window.Navigator;
  const { sendBeacon } = prototype;
  prototype.sendBeacon = function (this: Navigator, address, data) {
    const url = new URL(address, window.document.baseURI).href;
    const ruling = rule(url);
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
      answererFor(new URL(args[0], window.document.baseURI).href.replace(/^http/, "ws"), false);
      return Reflect.construct(target, args, newTarget);
    },
  });
}

export function guardNetwork(window: PageWindow): void {
  for (const guard of [guardFetch, guardXmlHttpRequest, guardBeacon, guardWebSocket]) guard(window);
}
