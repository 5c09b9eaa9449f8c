// The files of a project that its page may request, as from Vite's development server.
import { statSync } from "node:fs";
import { extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { MEDIA_TYPES } from "../../session/media-types.js";
import { FILE_ADDRESS, type Site } from "../modules/bundle.js";

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The file that the path of an address names, if there is one. `URL` has resolved its dots, but not encoded slashes. */
export function fileIn(folder: string | undefined, pathname: string): string | undefined {
  try {
    const file = folder && join(folder, decodeURIComponent(pathname));
    return file && file.startsWith(join(folder, sep)) && isFile(file) ? file : undefined;
  } catch {
    // Not a path at all.
    return undefined;
  }
}

/** A file below the project's root, by its address from there or by its absolute one. Never a dot file such as `.env`. */
export function sourceFileAt({ root }: Site, pathname: string): string | undefined {
  const isAbsolute = pathname.startsWith(FILE_ADDRESS) && !/%2f|%5c/i.test(pathname);
  const fromRoot = isAbsolute
    ? relative(root, fileURLToPath(`file:///${pathname.slice(FILE_ADDRESS.length)}`))
    : undefined;
  const file = fileIn(root, fromRoot === undefined ? pathname : encodeURIComponent(fromRoot));
  return file && !/(^|[\\/])\.(?!pnpm[\\/])/.test(relative(root, file)) ? file : undefined;
}

const withoutBase = ({ base = "/" }: Site, pathname: string): string =>
  pathname.startsWith(base) ? pathname.slice(base.length - 1) : pathname;

/** All of `public/`, what a module has named by `import.meta.url`, and the pictures and fonts that styles refer to. */
export function servedFileAt(site: Site, given: string): string | undefined {
  const pathname = withoutBase(site, given);
  const ending = extname(pathname).toLowerCase();
  const isAsset = pathname.startsWith(FILE_ADDRESS) || ending in MEDIA_TYPES || ending === ".wasm";
  return fileIn(site.publicFolder, pathname) ?? (isAsset ? sourceFileAt(site, pathname) : undefined);
}

/** The source of a worker, from the address that `import.meta.url` or Vite's `?worker` has given it. */
export function workerSourceAt(site: Site, url: URL): string | undefined {
  if (!/\.[cm]?[jt]sx?$/.test(url.pathname)) return undefined;
  if (url.protocol === "file:") return isFile(fileURLToPath(url)) ? fileURLToPath(url) : undefined;
  const isOfModule = url.pathname.startsWith(FILE_ADDRESS) || url.searchParams.has("worker_file");
  return isOfModule ? sourceFileAt(site, withoutBase(site, url.pathname)) : undefined;
}
