// What a module may import besides code, as it could under Vite.
import { readFileSync } from "node:fs";
import type { Loader, Plugin } from "esbuild";

const MEDIA = "png jpg jpeg gif webp avif svg ico bmp woff woff2 ttf otf mp3 mp4 ogg wav webm".split(" ");

/** An image becomes a `data:` URL. esbuild knows CSS and CSS modules by itself. */
export const ASSET_LOADERS: Record<string, Loader> = Object.fromEntries(
  MEDIA.map((ending) => [`.${ending}`, "dataurl"]),
);

const SUFFIX_LOADERS: Record<string, Loader> = { "?raw": "text", "?inline": "text", "?url": "dataurl" };

export const assets: Plugin = {
  name: "assets",
  setup(build) {
    // The emulator loads no picture or font for a style sheet, so a missing one is no fault.
    build.onResolve({ filter: /^/ }, ({ kind, path }) => (kind === "url-token" ? { path, external: true } : undefined));
    build.onLoad({ filter: /^/, namespace: "file" }, ({ path, suffix }) =>
      suffix in SUFFIX_LOADERS ? { contents: readFileSync(path), loader: SUFFIX_LOADERS[suffix] } : undefined,
    );
  },
};
