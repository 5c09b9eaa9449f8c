// `import.meta.env` of a project without Vite, as Vite would fill it.
import { join } from "node:path";
import { parseEnv } from "node:util";
import { readText } from "../node/files.js";
import { nodeEnv } from "./imports.js";

/** Vite's mode, in every host. */
export const MODE = "test";

/** A later one beats an earlier one. */
export const envFilesIn = (folder: string): string[] =>
  [".env", ".env.local", `.env.${MODE}`, `.env.${MODE}.local`].map((name) => join(folder, name));

/** `$NAME`, `${NAME}` or `${NAME:-fallback}`, unless a backslash comes first. */
const REFERENCE = /\\\$|\$\{(\w+)(?::?-([^}]*))?\}|\$([A-Za-z_]\w*)/g;

export function readEnv(folder: string): Record<string, unknown> {
  const parse = (file: string): object => parseEnv((readText(file) ?? "").replace(/\r\n?/g, "\n"));
  const written: Record<string, string | undefined> = Object.assign({}, ...envFilesIn(folder).map(parse));
  const valueOf = (name: string, outer: string[]): string | undefined =>
    process.env[name] ??
    (outer.includes(name) ? undefined : written[name])?.replace(REFERENCE, (match, braced, fallback = "", plain) =>
      match === "\\$" ? "$" : valueOf(braced ?? plain, [...outer, name]) || fallback,
    );
  const exposed = Object.keys({ ...written, ...process.env }).filter((name) => name.startsWith("VITE_"));
  const PROD = nodeEnv() === "production";
  const values = Object.fromEntries(exposed.map((name) => [name, valueOf(name, [])]));
  return { ...values, BASE_URL: "/", MODE, DEV: !PROD, PROD, SSR: false };
}
