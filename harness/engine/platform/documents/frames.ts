// The documents of `<iframe>` elements.
import { withSteps } from "../base/element-steps.js";
import { acrossOrigins, createFrame, destroyFrame } from "../../adapters/bundle/frames.js";
import { delayLoadEvent } from "../../adapters/bundle/windows.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { finishLoading, loadMarkup } from "../base/dom.js";
import { host, nextTask } from "../base/host.js";
import { fire, resolveUrl } from "../base/interfaces.js";
import type { Move } from "../history/session-history.js";
import { sessionOf } from "../history/window-history.js";
import { noteCaller } from "../messaging/post-message.js";
import { fetchRequest, originOf } from "../network/fetch.js";
import { Request } from "../network/request.js";

const BLANK = "about:blank";

const frames = new WeakMap<HTMLIFrameElement, Frame>();
const foreignViews = new WeakMap<Document, Window>();

/** A window as another one may see it. */
export function seenFrom(viewer: Window, seen: Window): Window {
  if (originOf(viewer) === originOf(seen)) return seen;
  if (!foreignViews.has(seen.document)) foreignViews.set(seen.document, acrossOrigins(seen, viewer));
  return foreignViews.get(seen.document)!;
}

const escapeText = (text: string): string => text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A frame shows an error page where a document does not load, and still sends `load`. */
async function fetchDocument(parent: Window, url: URL, body?: BodyInit): Promise<{ url: string; markup: string }> {
  if (url.protocol === "about:") return { url: url.href, markup: "" };
  try {
    const post = body ? { method: "POST", body } : {};
    const request = new Request(url, { ...post, mode: "no-cors", credentials: "include" });
    const response = await fetchRequest(parent, request, true);
    const text = await response.text();
    // A spec's text is answered as plain text, and a frame has always taken that for HTML.
    const isData = /json|javascript|css/.test(response.headers.get("content-type") ?? "");
    return { url: response.url, markup: isData ? `<pre>${escapeText(text)}</pre>` : text };
  } catch {
    return { url: url.href, markup: "" };
  }
}

function bodyOf({ formData, isMultipart }: Move): BodyInit | undefined {
  if (!formData || isMultipart) return formData;
  return new URLSearchParams(
    [...formData].map(([name, value]) => [name, typeof value === "string" ? value : value.name]),
  );
}

/** The viewport of a frame is its element's content. */
const sizeOf = (window: Window, name: string, measure: () => number): PropertyDescriptor => ({
  configurable: true,
  get: measure,
  set(value) {
    Object.defineProperty(window, name, { value, writable: true });
  },
});

class Frame {
  /** Stands for the navigation that is under way. */
  #navigation: object | undefined;
  /** The first real document keeps the window of the empty one, so that what a page has put there stays. */
  #isInitial = true;

  constructor(
    readonly element: HTMLIFrameElement,
    readonly parent: PageWindow,
    public window: PageWindow,
  ) {
    this.#adopt(window);
  }

  /** Loads what the element's attributes name. */
  follow(): void {
    const markup = this.element.getAttribute("srcdoc");
    const url = resolveUrl(this.parent, this.element.getAttribute("src") || BLANK) ?? new URL(BLANK);
    if (markup !== null) this.#load(nextTask().then(() => ({ url: "about:srcdoc", markup })));
    else if (url.protocol === "javascript:") sessionOf(this.window).navigate(url);
    else if (url.href !== BLANK || !this.#isInitial) this.#load(fetchDocument(this.parent, url));
    else fire(this.element, "load");
  }

  close(): void {
    this.#navigation = undefined;
    destroyFrame(this.window);
  }

  #adopt(window: PageWindow): void {
    const { element, parent } = this;
    const ancestor = (find: () => Window): PropertyDescriptor => ({
      configurable: true,
      get() {
        noteCaller(window);
        return seenFrom(window, find());
      },
    });
    Object.defineProperties(window, {
      parent: ancestor(() => parent),
      innerWidth: sizeOf(window, "innerWidth", () => element.clientWidth),
      innerHeight: sizeOf(window, "innerHeight", () => element.clientHeight),
      top: ancestor(() => globalThis.window),
      frameElement: { configurable: true, get: () => (originOf(window) === originOf(parent) ? element : null) },
    });
    for (const index of parent.document.querySelectorAll("iframe").keys()) {
      const get = (): Window | undefined => childWindowsOf(parent.document)[index];
      Object.defineProperty(parent, index, { configurable: true, get });
    }
    window.name = element.getAttribute("name") ?? "";
    sessionOf(window).loadDocument = (move) => this.#load(fetchDocument(parent, move.entry.url, bodyOf(move)));
    finishLoading(window);
    host.adoptFrame(window);
  }

  #load(fetching: Promise<{ url: string; markup: string }>): void {
    const navigation = (this.#navigation = {});
    const loading = fetching.then(async ({ url, markup }) => {
      if (this.#navigation !== navigation || !this.#moveTo(url)) return;
      await loadMarkup(this.window, markup);
      if (this.#navigation === navigation) fire(this.element, "load");
    });
    delayLoadEvent(this.parent, loading);
  }

  /** Says whether the frame still has a window. */
  #moveTo(url: string): boolean {
    if (!this.#isInitial) {
      const window = createFrame(this.parent);
      if (!window) return false;
      for (const type of ["pagehide", "unload"]) fire(this.window, type);
      destroyFrame(this.window);
      this.#adopt((this.window = window));
    }
    this.#isInitial = false;
    sessionOf(this.window).current.url = new URL(url);
    return true;
  }
}

export const frameSteps: object = withSteps<HTMLIFrameElement>({
  connected(element) {
    const parent = element.ownerDocument.defaultView;
    const window = parent && !frames.has(element) && createFrame(parent);
    if (window)
      frames
        .set(element, new Frame(element, parent, window))
        .get(element)!
        .follow();
  },
  disconnected(element) {
    frames.get(element)?.close();
    frames.delete(element);
  },
  attributeChanged(element, name) {
    if (name === "srcdoc" || (name === "src" && !element.hasAttribute("srcdoc"))) frames.get(element)?.follow();
  },
});

export const frameMembers: object & ThisType<HTMLIFrameElement> = {
  get contentWindow(): Window | null {
    const frame = frames.get(this);
    return frame ? seenFrom(frame.parent, frame.window) : null;
  },
  get contentDocument(): Document | null {
    const frame = frames.get(this);
    return frame && originOf(frame.parent) === originOf(frame.window) ? frame.window.document : null;
  },
};

/** The windows of a document's frames, in the order of the tree. */
export const childWindowsOf = (document: Document): Window[] =>
  Array.from(document.getElementsByTagName("iframe")).flatMap((element) => element.contentWindow ?? []);
