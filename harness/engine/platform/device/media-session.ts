// `navigator.mediaSession`. The machine has no media keys, so no handler is ever called.
import { exposeInterface } from "../base/interfaces.js";

export class MediaMetadata {
  constructor(init: MediaMetadataInit = {}) {
    Object.assign(this, { title: "", artist: "", album: "", artwork: [] }, init);
  }
}

export class MediaSession {
  metadata: MediaMetadata | null = null;
  playbackState: MediaSessionPlaybackState = "none";

  setActionHandler(): void {}

  setPositionState(): void {}
}

exposeInterface(MediaMetadata);
exposeInterface(MediaSession);
