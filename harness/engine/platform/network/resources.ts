// What elements load: scripts, style sheets, frames, pictures and sounds.
import { decode, parseMediaType } from "../base/bytes.js";
import { host, nextTask } from "../base/host.js";
import { contentOf } from "./body.js";
import { fetchRequest, fetchRequestNow } from "./fetch.js";
import { Request } from "./request.js";
import type { Response } from "./response.js";

export interface Resource {
  /** After redirects. */
  url: string;
  /** Without parameters, and empty if the answer names none. */
  type: string;
  bytes: Uint8Array;
  text(): string;
}

const requestFor = (url: string | URL, init?: RequestInit): Request =>
  new Request(url, { ...init, mode: "no-cors", credentials: "include" });

function resourceOf({ ok, url, status, headers }: Response, bytes: Uint8Array): Resource {
  if (!ok) throw new DOMException(`Failed to load ${url}: the answer has the status ${status}.`, "NetworkError");
  const type = parseMediaType(headers.get("content-type"));
  return { url, type: type?.essence ?? "", bytes, text: () => decode(bytes, type?.parameters.get("charset")) };
}

export async function loadResource(window: Window, url: string | URL): Promise<Resource> {
  const response = await fetchRequest(window, requestFor(url), true);
  return resourceOf(response, await response.bytes());
}

export function loadResourceNow(window: Window, url: string | URL): Resource {
  const response = fetchRequestNow(window, requestFor(url));
  return resourceOf(response, contentOf(response)?.bytes ?? new Uint8Array());
}

/** A picture, a sound or a font, or nothing if it does not load. Pages are full of these, so none is warned of. */
export async function loadMedia(window: Window, url: string): Promise<Resource | undefined> {
  if (/^https?:/.test(url) && !host.network.covers(url)) return nextTask().then(() => undefined);
  return loadResource(window, url).catch(() => undefined);
}

/** Takes the place of the class by which happy-dom loads style sheets and modules. */
export class ResourceFetch {
  constructor(readonly window: Window) {}

  async fetch(url: string | URL): Promise<{ content: string }> {
    return { content: (await loadResource(this.window, url)).text() };
  }

  fetchSync(url: string | URL): { content: string } {
    return { content: loadResourceNow(this.window, url).text() };
  }
}

/** Takes the place of the class by which happy-dom loads a frame's document. */
export class Fetch {
  constructor(readonly options: { window: Window; url: string | URL; init?: RequestInit }) {}

  send(): Promise<Response> {
    const { window, url, init } = this.options;
    return fetchRequest(window, requestFor(url, init), true);
  }
}
