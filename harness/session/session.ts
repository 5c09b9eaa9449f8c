// A session owns what one spec file has. Its window is made when something first asks for it.
import type { PageWindow } from "../engine/adapters/emulator.js";
import { reportUnmodelledTo } from "../engine/adapters/unmodelled.js";
import { enableLayout, setViewportSize } from "../engine/bindings/layout/index.js";
import { Page } from "../engine/page.js";
import type { PlatformHost } from "../engine/platform/base/host.js";
import { noteNaturalSize } from "../engine/style/cascade/changes.js";
import { suspendActWarnings } from "../input/calls/react-act.js";
import { currentRow } from "../runner/current.js";
import { isError, reportStrayError, summarise } from "../runner/errors.js";
import { disposeFileState } from "../runner/file-state.js";
import { cancelFrame, requestFrame } from "../runner/frames.js";
import { logMessage } from "../runner/messages.js";
import { queueTask } from "../runner/page-timers.js";
import { platform, type PageControl } from "../runner/platform.js";
import { borrowGlobalObject, OfferedGlobals } from "./globals.js";
import { BlockedRequest } from "./network.js";
import { loadPlatform } from "./bundled-platform.js";
import { pageNetwork, type RealNetwork } from "./page-network.js";
import { PAGE_URL } from "./public-files.js";
import { snapshotOf } from "./snapshot.js";
import { markStorage } from "./storage/mark.js";
import { adoptWindow, markPage } from "./window.js";

const LOADING_ERRORS = ["NotSupportedError", "NetworkError", "AbortError"];
const VIEWPORT = { width: 1024, height: 768 };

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

function equip(window: PageWindow): void {
  adoptWindow(window);
  Page.of(window.document).prepare();
  enableLayout(window);
}

function createWindow(network: RealNetwork): () => Promise<void> {
  const host: PlatformHost = {
    network: pageNetwork(network),
    queueTask,
    requestFrame,
    cancelFrame,
    adoptFrame: equip,
    noteNaturalSize,
    load: (name) => platform.load(name),
    compileWorker: async (url) => platform.compileWorker?.(url),
  };
  return loadPlatform().openGlobalWindow({ url: PAGE_URL, viewport: VIEWPORT, console: emulatorConsole(), host });
}

export class Session implements PageControl {
  /** Called when a window is ready, before any of the spec's code sees it. */
  onOpen: ((window: PageWindow) => void) | undefined;
  readonly #globals = new OfferedGlobals(() => this.open());
  readonly beginWait = suspendActWarnings;
  #window: PageWindow | undefined;
  /** Puts the page back as it was when the window opened. */
  #clear: (() => void) | undefined;
  #close: (() => Promise<void>) | undefined;

  constructor(readonly network: RealNetwork) {}

  /** Defines `window`, `document` and the rest as globals that open the window when they are read. */
  offer(): void {
    this.#globals.offer();
  }

  open(): PageWindow {
    if (this.#window) return this.#window;
    const window = (this.#window = globalThis as PageWindow);
    let closeWindow: () => Promise<void>;
    const stopReporting = reportUnmodelledTo((text) => logMessage("qwarn", text));
    const giveBack = this.#globals.handOver(() =>
      borrowGlobalObject(() => {
        closeWindow = createWindow(this.network);
        equip(window);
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

  markStorage(): Promise<() => Promise<void>> | undefined {
    if (!this.#window && !this.#globals.areOffered) return undefined;
    return markStorage(this.open(), loadPlatform().markCookies());
  }

  resize(width: number, height: number): void {
    setViewportSize(this.open(), width, height);
  }

  snapshot(): string | undefined {
    return this.#window && snapshotOf(this.#window.document);
  }
}
