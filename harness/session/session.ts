// A session owns what one spec file has. Its window is made when something first asks for it.
import type * as HappyDom from "happy-dom";
import type { PageWindow } from "../engine/adapters/emulator.js";
import { reportUnmodelledTo } from "../engine/adapters/unmodelled.js";
import { enableLayout, setViewportSize } from "../engine/bindings/layout/index.js";
import { Page } from "../engine/page.js";
import type { openGlobalWindow } from "../engine/platform/open-window.js";
import { suspendActWarnings } from "../input/calls/react-act.js";
import { currentRow } from "../runner/current.js";
import { isError, reportStrayError, summarise } from "../runner/errors.js";
import { disposeFileState } from "../runner/file-state.js";
import { cancelFrame, requestFrame } from "../runner/frames.js";
import { logMessage } from "../runner/messages.js";
import { queueTask } from "../runner/page-timers.js";
import { platform, type PageControl } from "../runner/platform.js";
import { borrowGlobalObject, OfferedGlobals } from "./globals.js";
import { answererFor, BlockedRequest, plainAnswer, respond } from "./network.js";
import { snapshotOf } from "./snapshot.js";
import { adoptWindow, markPage } from "./window.js";

const PAGE_URL = "http://localhost/";
const LOADING_ERRORS = ["NotSupportedError", "NetworkError", "AbortError"];
const VIEWPORT = { width: 1024, height: 768 };

const interceptor: HappyDom.IFetchInterceptor = {
  async beforeAsyncRequest({ request }) {
    const answerer = answererFor(request.url);
    if (answerer === undefined) return undefined;
    return (await respond(answerer, request as unknown as Request)) as unknown as HappyDom.Response;
  },
  beforeSyncRequest({ request, window }) {
    const answerer = answererFor(request.url);
    if (answerer === undefined) return undefined;
    const plain = plainAnswer(answerer);
    if (!plain)
      throw new TypeError(`The synchronous request to ${request.url} can be answered with text or data only.`);
    const headers = new window.Headers({ "Content-Type": plain.type });
    return {
      status: 200,
      statusText: "OK",
      ok: true,
      url: request.url,
      redirected: false,
      headers,
      body: Buffer.from(plain.body),
    };
  },
};

/** Where happy-dom itself reports, and the pages in frames. Their uncaught errors arrive only here. */
function emulatorConsole(): Console {
  const error = (...values: unknown[]): void => {
    const [first] = values;
    // Logged when it was blocked. A style sheet or frame that does not load is no error of the page's.
    if (first instanceof BlockedRequest) return;
    const isThrown = values.length === 1 && isError(first) && !LOADING_ERRORS.includes(first.name);
    if (isThrown && currentRow()) reportStrayError(first, "listener");
    else logMessage("qcritical", platform.format(values.map((value) => (isError(value) ? summarise(value) : value))));
  };
  return Object.create(console, { error: { value: error } });
}

function createWindow(): () => Promise<void> {
  const bundle = platform.load<{ openGlobalWindow: typeof openGlobalWindow }>("happy-dom");
  const host = { queueTask, requestFrame, cancelFrame };
  const close = bundle.openGlobalWindow({ url: PAGE_URL, viewport: VIEWPORT, console: emulatorConsole(), host });
  (window as unknown as HappyDom.Window).happyDOM.settings.fetch.interceptor = interceptor;
  return close;
}

/** happy-dom drops the promise of a beacon's request, so one that fails would be an unhandled rejection. */
function quietBeacons(window: HappyDom.Window): void {
  window.navigator.sendBeacon = (url, body) => {
    window.fetch(new URL(url, window.location.href).href, { method: "POST", body }).catch(() => {});
    return true;
  };
}

export class Session implements PageControl {
  /** Called when a window is ready, before any of the spec's code sees it. */
  onOpen: ((window: PageWindow) => void) | undefined;
  readonly #globals = new OfferedGlobals(() => this.open());
  readonly beginWait = suspendActWarnings;
  #window: (HappyDom.Window & PageWindow) | undefined;
  /** Puts the page back as it was when the window opened. */
  #clear: (() => void) | undefined;
  #close: (() => Promise<void>) | undefined;

  /** Defines `window`, `document` and the rest as globals that open the window when they are read. */
  offer(): void {
    this.#globals.offer();
  }

  open(): PageWindow {
    if (this.#window) return this.#window;
    const window = (this.#window = globalThis as HappyDom.Window & PageWindow);
    let closeWindow: () => Promise<void>;
    const stopReporting = reportUnmodelledTo((text) => logMessage("qwarn", text));
    const giveBack = this.#globals.handOver(() =>
      borrowGlobalObject(() => {
        closeWindow = createWindow();
        quietBeacons(window);
        adoptWindow(window);
        Page.of(window.document).prepare();
        enableLayout(window);
      }),
    );
    this.#close = () => closeWindow().then(stopReporting).then(giveBack);
    this.#clear = markPage(window);
    this.onOpen?.(window);
    return window;
  }

  /** Closes the window, if there is one, and takes its globals away. */
  async close(): Promise<void> {
    if (this.#window) Page.of(this.#window.document).dispose();
    await this.#close?.();
    this.#window = this.#clear = this.#close = undefined;
    this.#globals.withdraw();
  }

  /** Ends the file: its window, its timers and its state. The next file gets new ones. */
  async dispose(): Promise<void> {
    await this.close();
    disposeFileState();
  }

  enterClass(needsDom: boolean): () => void {
    if (this.#window || needsDom === this.#globals.areOffered) return () => {};
    const offer = (offered: boolean): void => {
      if (this.#window) return;
      if (offered) this.#globals.offer();
      else this.#globals.withdraw();
    };
    offer(needsDom);
    return () => offer(!needsDom);
  }

  mark(): () => void {
    const restore = this.#window && markPage(this.#window);
    return () => {
      if (this.#window) (restore ?? this.#clear)?.();
    };
  }

  resize(width: number, height: number): void {
    setViewportSize(this.open(), width, height);
  }

  snapshot(): string | undefined {
    return this.#window && snapshotOf(this.#window.document);
  }
}
