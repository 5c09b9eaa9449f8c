// `blob:` addresses.
import { onWindowClose, perTopWindow } from "../base/host.js";
import { typeError } from "../base/interfaces.js";
import { isBlob, type Blob } from "./blob.js";

const blobs = perTopWindow(() => new Map<string, Blob>());

export const blobAt = (url: string): Blob | undefined =>
  url.startsWith("blob:") ? blobs().get(url.replace(/#.*/, "")) : undefined;

function createObjectURL(blob: Blob): string {
  if (!isBlob(blob)) throw typeError("execute 'createObjectURL' on 'URL'", "Overload resolution failed.");
  const url = `blob:${location.origin}/${crypto.randomUUID()}`;
  blobs().set(url, blob);
  return url;
}

function revokeObjectURL(url: string): void {
  blobs().delete(`${url}`);
}

/** `URL` stays Node's, whose two functions know only Node's blobs. */
export function takeOverObjectUrls(): void {
  const before = { createObjectURL: URL.createObjectURL, revokeObjectURL: URL.revokeObjectURL };
  const Url = Object.assign(URL, { createObjectURL, revokeObjectURL });
  onWindowClose(() => Object.assign(Url, before));
}
