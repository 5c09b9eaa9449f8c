// The project's own files, as a development server would give them to the page.
import { platform } from "../runner/platform.js";
import { MEDIA_TYPES, TEXT_AND_DATA_TYPES } from "./media-types.js";

export const PAGE_URL = "http://localhost/";

/** An answer that is there at once, and whole. */
export class FileAnswer {
  constructor(
    readonly body: Uint8Array<ArrayBuffer>,
    readonly type: string,
  ) {}
}

export function publicFileAt({ href, pathname }: URL): FileAnswer | undefined {
  const bytes = href.startsWith(PAGE_URL) && platform.publicFile?.(pathname);
  if (!bytes) return undefined;
  const ending = pathname.slice(pathname.lastIndexOf(".")).toLowerCase();
  const type = MEDIA_TYPES[ending] ?? TEXT_AND_DATA_TYPES[ending];
  return new FileAnswer(new Uint8Array(bytes), type ?? "application/octet-stream");
}
