// `import.meta.env` of a project without Vite, as Vite would fill it.
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Dotenv from "dotenv";
import { readText } from "../node/files.js";
import { nodeEnv } from "./imports.js";

/** Vite's mode, in every host. */
export const MODE = "test";

/** A later one beats an earlier one. */
export const envFilesIn = (folder: string): string[] =>
  [".env", ".env.local", `.env.${MODE}`, `.env.${MODE}.local`].map((name) => join(folder, name));

/** `$NAME`, `${NAME}` or `${NAME:-fallback}`, unless a backslash comes first. */
const REFERENCE = /\\\$|\$\{(\w+)(?::?-([^}]*))?\}|\$([A-Za-z_]\w*)/g;

/** Not by Node's `parseEnv`, which drops a variable after a line of spaces. */
function variablesIn(file: string): Record<string, string> {
  const text = readText(file);
  return text ? (createRequire(import.meta.url)("dotenv") as typeof Dotenv).parse(text) : {};
}

export function readEnv(folder: string): Record<string, unknown> {
  const written: Record<string, string | undefined> = Object.assign({}, ...envFilesIn(folder).map(variablesIn));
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
