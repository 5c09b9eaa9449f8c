import { existsSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { MEDIA_TYPES } from "../../session/media-types.js";
import { fileOf, SCRIPT, STYLE_SHEET } from "./imports.js";

/**
 * An imported picture or font is a `data:` URL in every host. Given the code with which Vite would export its address
 * on a server, this gives the code that exports that. Nothing for any other module.
 */
export function inlinedAsset(code: string, id: string): string | undefined {
  const file = fileOf(id);
  const ending = extname(file).toLowerCase();
  const isOtherAsset = id.endsWith("?url") && ending !== ".wasm" && !STYLE_SHEET.test(file) && !SCRIPT.test(file);
  const type = MEDIA_TYPES[ending] ?? (isOtherAsset && "application/octet-stream");
  if (!type || !/^(\?(url|import))?$/.test(id.slice(file.length))) return undefined;
  if (!code.startsWith('export default "/') || !existsSync(file)) return undefined;
  return `export default "data:${type};base64,${readFileSync(file, "base64")}";`;
}
