// The members of `<audio>` and `<video>`.
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { defineConstants } from "../../dom/core/interface.js";
import { withSteps } from "../base/element-steps.js";
import { exposeInterface, domError, INTERNAL, requireInternal, typeError } from "../base/interfaces.js";
import { canPlayType } from "./media-files.js";
import { NETWORK_STATES, Player, type MediaError } from "./player.js";

const READY_STATES = {
  HAVE_NOTHING: 0,
  HAVE_METADATA: 1,
  HAVE_CURRENT_DATA: 2,
  HAVE_FUTURE_DATA: 3,
  HAVE_ENOUGH_DATA: 4,
};

export function defineMediaConstants(Class: { prototype: object }): void {
  for (const owner of [Class, Class.prototype]) defineConstants(owner, { ...NETWORK_STATES, ...READY_STATES });
}

/** From the start to some time, or nothing. */
export class TimeRanges {
  readonly #end: number | undefined;

  constructor(key: typeof INTERNAL, end?: number) {
    requireInternal(key);
    this.#end = end;
  }

  get length(): number {
    return this.#end ? 1 : 0;
  }

  start(index: number): number {
    this.#require("start", index);
    return 0;
  }

  end(index: number): number {
    this.#require("end", index);
    return this.#end!;
  }

  #require(method: string, index: number): void {
    if (index < this.length) return;
    const reason = `The index provided (${index}) is greater than or equal to the maximum bound (${this.length}).`;
    throw domError("IndexSizeError", `execute '${method}' on 'TimeRanges'`, reason);
  }
}

exposeInterface(TimeRanges);

class Settings {
  volume = 1;
  /** Until a script sets it, the attribute says. */
  muted: boolean | undefined;
  srcObject: MediaProvider | null = null;

  constructor(readonly player: Player) {}
}

const settings = new WeakMap<HTMLMediaElement, Settings>();

function settingsOf(element: HTMLMediaElement): Settings {
  if (!settings.has(element)) settings.set(element, new Settings(new Player(element)));
  return settings.get(element)!;
}

const playerOf = (element: HTMLMediaElement): Player => settingsOf(element).player;

const setting = (property: string): string => `set the '${property}' property on 'HTMLMediaElement'`;

function toFinite(property: string, value: unknown): number {
  if (Number.isFinite(Number(value))) return Number(value);
  throw typeError(setting(property), "The provided double value is non-finite.");
}

function loadIfIdle(element: HTMLMediaElement): void {
  if (playerOf(element).networkState === NETWORK_STATES.NETWORK_EMPTY) playerOf(element).load();
}

export const mediaSteps: object = withSteps<HTMLMediaElement>({
  attributeChanged: (element, name) => name === "src" && element.hasAttribute(name) && playerOf(element).load(),
  connected: loadIfIdle,
  childrenChanged: loadIfIdle,
  disconnected: (element) => queueMicrotask(() => element.isConnected || playerOf(element).pause()),
});

export const mediaMembers: object & ThisType<HTMLMediaElement> = {
  canPlayType,
  load(): void {
    playerOf(this).load();
  },
  play(): Promise<void> {
    return playerOf(this).play();
  },
  pause(): void {
    playerOf(this).pause();
  },
  get currentSrc(): string {
    return playerOf(this).url;
  },
  get error(): MediaError | null {
    return playerOf(this).error;
  },
  get networkState(): number {
    return playerOf(this).networkState;
  },
  get readyState(): number {
    return playerOf(this).file ? READY_STATES.HAVE_ENOUGH_DATA : READY_STATES.HAVE_NOTHING;
  },
  get duration(): number {
    return playerOf(this).file?.duration ?? NaN;
  },
  get paused(): boolean {
    return playerOf(this).isPaused;
  },
  get seeking(): boolean {
    return playerOf(this).isSeeking;
  },
  get ended(): boolean {
    return playerOf(this).hasEnded;
  },
  get buffered(): TimeRanges {
    return new TimeRanges(INTERNAL, playerOf(this).file?.duration);
  },
  get seekable(): TimeRanges {
    return new TimeRanges(INTERNAL, playerOf(this).file?.duration);
  },
  get played(): TimeRanges {
    return new TimeRanges(INTERNAL, playerOf(this).reached);
  },
  get currentTime(): number {
    return playerOf(this).position;
  },
  set currentTime(seconds: number) {
    playerOf(this).seek(toFinite("currentTime", seconds));
  },
  get playbackRate(): number {
    return playerOf(this).rate;
  },
  set playbackRate(rate: number) {
    playerOf(this).setRate(toFinite("playbackRate", rate));
  },
  get volume(): number {
    return settingsOf(this).volume;
  },
  set volume(given: number) {
    const volume = toFinite("volume", given);
    if (volume < 0 || volume > 1) {
      throw domError(
        "IndexSizeError",
        setting("volume"),
        `The volume provided (${volume}) is outside the range [0, 1].`,
      );
    }
    if (volume !== settingsOf(this).volume) playerOf(this).announce("volumechange");
    settingsOf(this).volume = volume;
  },
  get muted(): boolean {
    return settingsOf(this).muted ?? this.hasAttribute("muted");
  },
  set muted(muted: boolean) {
    if (Boolean(muted) !== this.muted) playerOf(this).announce("volumechange");
    settingsOf(this).muted = Boolean(muted);
  },
  get defaultMuted(): boolean {
    return this.hasAttribute("muted");
  },
  set defaultMuted(muted: boolean) {
    this.toggleAttribute("muted", Boolean(muted));
  },
  get srcObject(): MediaProvider | null {
    return settingsOf(this).srcObject;
  },
  set srcObject(source: MediaProvider | null) {
    settingsOf(this).srcObject = source ?? null;
    playerOf(this).load();
  },
};

export const videoMembers: object & ThisType<HTMLVideoElement> = {
  get videoWidth(): number {
    return playerOf(this).file?.width ?? 0;
  },
  get videoHeight(): number {
    return playerOf(this).file?.height ?? 0;
  },
  requestVideoFrameCallback(): number {
    warnUnmodelled("the frames of a video", "requestVideoFrameCallback() never calls back");
    return 1;
  },
  cancelVideoFrameCallback(): void {},
};

export const streamMembers: object & ThisType<MediaStream> = {
  getTracks(): MediaStreamTrack[] {
    return [...this.getAudioTracks(), ...this.getVideoTracks()];
  },
};
