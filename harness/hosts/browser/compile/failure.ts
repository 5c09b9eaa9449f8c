// From the error of a build to the failure of its file.
import { resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type * as Esbuild from "esbuild";
import type { Rolldown } from "vite";
import type { SourceLocation } from "../../../../reporters/events.js";
import type { CompileFailure } from "../../compile/bundler.js";
import { relativePath } from "../../node/paths.js";

const ERRORS_SHOWN = 5;

type BuildError = Partial<Rolldown.RolldownError & Esbuild.Message> & { errors?: BuildError[] };

const causesOf = (error: BuildError): BuildError[] => (error.errors?.length ? error.errors.flatMap(causesOf) : [error]);

function placeOf({ id, loc, location }: BuildError): SourceLocation | undefined {
  const file = location?.file ?? loc?.file ?? id;
  const { line = 1, column = 0 } = location ?? loc ?? {};
  if (!file || file.includes("\0")) return undefined;
  return { file: relativePath(resolve(file.replace(/\?.*/, ""))), line, column: column + 1 };
}

function describe(error: BuildError): string {
  const place = placeOf(error);
  const message = stripVTControlCharacters(error.text ?? error.message ?? String(error));
  // The lines after the first draw the source, or give advice on publishing a bundle.
  const text = message
    .trim()
    .split("\n", 1)[0]
    .replace(/^\[[\w:-]+\]:? (Error: )?/, "");
  return `\n   ${place ? `${place.file}:${place.line}:${place.column}: ` : ""}${text}`;
}

export function describeFailure(error: unknown): CompileFailure["failure"] {
  const causes = causesOf(Object(error)).slice(0, ERRORS_SHOWN);
  return { text: `The file could not be compiled:${causes.map(describe).join("")}`, location: placeOf(causes[0]) };
}
