// What a sound or a film's file says of itself, and which types Chromium plays.
import type * as MusicMetadata from "music-metadata";
import { parseMediaType } from "../base/bytes.js";
import { host } from "../base/host.js";
import { loadMedia } from "../network/resources.js";

export interface MediaFile {
  duration: number;
  width: number;
  height: number;
}

/** Each of these types has one codec. */
const CERTAIN_TYPES = /^audio\/(mpeg|mp3|aac|flac)$/;
const CONTAINER_TYPES =
  /^((audio|video)\/(mp4|webm|ogg)|audio\/(wav|x-wav|x-m4a)|application\/(ogg|(vnd\.apple\.|x-)mpegurl))$/;
const CODECS = /^(avc[13]|mp4a|vp0?[89]|av01|vorbis|opus|flac|mp3|1$)/i;

export function canPlayType(text: string): CanPlayTypeResult {
  const type = parseMediaType(text);
  if (CERTAIN_TYPES.test(type?.essence ?? "")) return "probably";
  if (!type || !CONTAINER_TYPES.test(type.essence)) return "";
  const codecs = type.parameters.get("codecs");
  if (!codecs) return "maybe";
  return codecs.split(",").every((codec) => CODECS.test(codec.trim())) ? "probably" : "";
}

/** Nothing if the file does not load, or is no sound or film. */
export async function loadMediaFile(window: Window, url: string): Promise<MediaFile | undefined> {
  const resource = await loadMedia(window, url);
  if (!resource) return undefined;
  const { parseBuffer } = host.load<typeof MusicMetadata>("music-metadata");
  const format = (await parseBuffer(resource.bytes, undefined, { duration: true }).catch(() => undefined))?.format;
  if (!format) return undefined;
  const video = format.trackInfo.find((track) => track.video)?.video;
  return { duration: format.duration ?? Infinity, width: video?.pixelWidth ?? 0, height: video?.pixelHeight ?? 0 };
}
