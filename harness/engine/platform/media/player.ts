// The state of an `<audio>` or a `<video>`. Its position follows the page's clock, and nothing is decoded.
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { queueTask } from "../base/host.js";
import { exposeInterface, fire, INTERNAL, requireInternal, resolveUrl } from "../base/interfaces.js";
import { canPlayType, loadMediaFile, type MediaFile } from "./media-files.js";

export const NETWORK_STATES = { NETWORK_EMPTY: 0, NETWORK_IDLE: 1, NETWORK_LOADING: 2, NETWORK_NO_SOURCE: 3 };
const { NETWORK_EMPTY, NETWORK_IDLE, NETWORK_LOADING, NETWORK_NO_SOURCE } = NETWORK_STATES;

/** How often a playing element sends `timeupdate`. */
const TICK_MS = 250;
const NO_SOURCE = "Failed to load because no supported source was found.";

export class MediaError {
  readonly code = 4;
  readonly message = "MEDIA_ELEMENT_ERROR: Format error";

  constructor(key: typeof INTERNAL) {
    requireInternal(key);
  }
}

exposeInterface(MediaError, {
  constants: { MEDIA_ERR_ABORTED: 1, MEDIA_ERR_NETWORK: 2, MEDIA_ERR_DECODE: 3, MEDIA_ERR_SRC_NOT_SUPPORTED: 4 },
});

export class Player {
  file: MediaFile | undefined;
  url = "";
  networkState = NETWORK_EMPTY;
  error: MediaError | null = null;
  isPaused = true;
  isSeeking = false;
  rate = 1;
  /** The furthest that it has played. */
  reached = 0;
  #position = 0;
  /** When `#position` was true, while it plays. */
  #since: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #promises: { resolve(): void; reject(reason: unknown): void }[] = [];
  /** Stands for the current load. The events of any other are dropped. */
  #load = {};

  constructor(readonly element: HTMLMediaElement) {}

  get position(): number {
    const played = this.#since === undefined ? 0 : ((performance.now() - this.#since) / 1000) * this.rate;
    return Math.min(this.#position + played, this.file?.duration ?? Infinity);
  }

  get hasEnded(): boolean {
    return this.position === this.file?.duration && !this.element.hasAttribute("loop");
  }

  announce(...types: string[]): void {
    for (const type of types) this.#queue(() => fire(this.element, type));
  }

  load(): void {
    this.#load = {};
    this.#stopClock();
    if (this.networkState === NETWORK_IDLE || this.networkState === NETWORK_LOADING) this.announce("abort");
    if (this.networkState !== NETWORK_EMPTY) {
      this.announce("emptied");
      this.isPaused = true;
      this.#rejectPlay("AbortError", "The play() request was interrupted by a new load request.");
    }
    Object.assign(this, { file: undefined, error: null, isSeeking: false, networkState: NETWORK_NO_SOURCE });
    this.#position = this.reached = 0;
    void this.#selectSource(this.#load);
  }

  play(): Promise<void> {
    if (this.error)
      return Promise.reject(new DOMException("The element has no supported sources.", "NotSupportedError"));
    const promise = new Promise<void>((resolve, reject) => this.#promises.push({ resolve, reject }));
    if (this.networkState === NETWORK_EMPTY) this.load();
    if (this.isPaused) this.#unpause();
    else if (this.file) this.#resolvePlay();
    return promise;
  }

  pause(): void {
    if (this.isPaused) return;
    this.#stopClock();
    this.isPaused = true;
    this.announce("timeupdate", "pause");
    this.#rejectPlay("AbortError", "The play() request was interrupted by a call to pause().");
  }

  seek(seconds: number): void {
    this.#stopClock();
    this.#position = Math.max(0, Math.min(seconds, this.file?.duration ?? Infinity));
    if (!this.file) return;
    this.isSeeking = true;
    this.announce("seeking");
    this.#queue(() => (this.isSeeking = false));
    this.announce("timeupdate", "seeked");
    if (!this.isPaused) this.#startClock();
  }

  setRate(rate: number): void {
    if (rate === this.rate) return;
    this.#stopClock();
    this.rate = rate;
    this.announce("ratechange");
    if (this.file && !this.isPaused) this.#startClock();
  }

  #queue(task: () => void): void {
    const load = this.#load;
    queueTask(() => this.#load === load && task());
  }

  #sources(): Element[] {
    if (this.element.hasAttribute("src")) return [this.element];
    return [...this.element.children].filter((child) => child.localName === "source");
  }

  async #selectSource(load: object): Promise<void> {
    // A script may add the sources after the element.
    await Promise.resolve();
    const window = this.element.ownerDocument.defaultView;
    const { srcObject } = this.element;
    if (this.#load !== load) return;
    this.networkState = window && (srcObject || this.#sources().length > 0) ? NETWORK_LOADING : NETWORK_EMPTY;
    if (this.networkState === NETWORK_EMPTY) return;
    this.announce("loadstart");
    if (srcObject) return this.#queue(() => this.#accept({ duration: Infinity, width: 0, height: 0 }));
    for (const source of this.#sources()) {
      const [address, type] = [source.getAttribute("src"), source.getAttribute("type")];
      this.url = (address && resolveUrl(window!, address)?.href) ?? "";
      const file = this.url && (!type || canPlayType(type)) && (await loadMediaFile(window!, this.url));
      if (this.#load !== load) return;
      if (file) return this.#queue(() => this.#accept(file));
      this.#queue(() => this.#refuse(source));
    }
    this.#queue(() => (this.networkState = NETWORK_NO_SOURCE));
  }

  #refuse(source: Element): void {
    if (source === this.element) {
      Object.assign(this, { error: new MediaError(INTERNAL), networkState: NETWORK_NO_SOURCE });
      this.#rejectPlay("NotSupportedError", NO_SOURCE);
    }
    fire(source, "error");
  }

  #accept(file: MediaFile): void {
    this.file = file;
    this.networkState = NETWORK_IDLE;
    if (this.element.querySelector("track[src]")) warnUnmodelled("the files of text tracks", "a track has no cues");
    this.announce("progress", "suspend", "durationchange", ...(file.width ? ["resize"] : []));
    this.announce("loadedmetadata", "loadeddata", "canplay");
    if (!this.isPaused) this.#begin();
    else if (this.element.hasAttribute("autoplay")) this.#unpause();
    this.announce("canplaythrough");
  }

  #unpause(): void {
    if (this.hasEnded) this.seek(0);
    this.isPaused = false;
    this.announce("play");
    if (this.file) this.#begin();
    else this.announce("waiting");
  }

  #begin(): void {
    this.announce("playing");
    this.#resolvePlay();
    this.#startClock();
  }

  #resolvePlay(): void {
    const promises = this.#promises.splice(0);
    queueTask(() => promises.forEach(({ resolve }) => resolve()));
  }

  #rejectPlay(name: string, message: string): void {
    const promises = this.#promises.splice(0);
    queueTask(() => promises.forEach(({ reject }) => reject(new DOMException(message, name))));
  }

  #startClock(): void {
    this.#since = performance.now();
    const left = ((this.file!.duration - this.#position) / this.rate) * 1000;
    this.#timer = setTimeout(() => this.#tick(), Math.min(TICK_MS, Math.ceil(left)));
  }

  #stopClock(): void {
    if (this.#since === undefined) return;
    this.#position = this.position;
    this.reached = Math.max(this.reached, this.#position);
    this.#since = undefined;
    clearTimeout(this.#timer);
  }

  #tick(): void {
    this.#stopClock();
    if (this.hasEnded) {
      this.isPaused = true;
      for (const type of ["timeupdate", "pause", "ended"]) fire(this.element, type);
    } else if (this.#position === this.file!.duration) {
      this.seek(0);
    } else {
      this.#startClock();
      fire(this.element, "timeupdate");
    }
  }
}
