// The documents of `<iframe>` elements.
import { withSteps } from "../base/element-steps.js";
import { acrossOrigins, createFrame, destroyFrame } from "../../adapters/bundle/frames.js";
import { delayLoadEvent } from "../../adapters/bundle/windows.js";
import type { PageWindow } from "../../adapters/emulator.js";
import { loadMarkup } from "../base/dom.js";
import { nextTask } from "../base/host.js";
import { fire, resolveUrl } from "../base/interfaces.js";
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
async function fetchDocument(parent: Window, url: URL, formData?: FormData): Promise<{ url: string; markup: string }> {
  if (url.protocol === "about:") return { url: url.href, markup: "" };
  try {
    const post = formData && { method: "POST", body: formData };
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
      top: ancestor(() => globalThis.window),
      frameElement: { configurable: true, get: () => (originOf(window) === originOf(parent) ? element : null) },
    });
    window.name = element.getAttribute("name") ?? "";
    sessionOf(window).loadDocument = (url, formData) => this.#load(fetchDocument(parent, url, formData));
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
