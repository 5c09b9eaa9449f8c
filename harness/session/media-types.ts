// The types of files, by their endings.

export const MEDIA_TYPES: Record<string, string> = {
  ...Object.fromEntries(
    "png apng gif webp avif bmp jpeg".split(" ").map((ending) => [`.${ending}`, `image/${ending}`]),
  ),
  ...Object.fromEntries("woff woff2 ttf otf".split(" ").map((ending) => [`.${ending}`, `font/${ending}`])),
  ".jpg": "image/jpeg",
  ".svg": "image/svg+xml",
  ".ico": "image/x-icon",
  ".eot": "application/vnd.ms-fontobject",
  ".mp3": "audio/mpeg",
  ".ogg": "audio/ogg",
  ".wav": "audio/wav",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
};

export const TEXT_AND_DATA_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".csv": "text/csv",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".md": "text/markdown",
  ".mjs": "text/javascript",
  ".pdf": "application/pdf",
  ".txt": "text/plain",
  ".vtt": "text/vtt",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};
