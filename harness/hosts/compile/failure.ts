// From the errors of esbuild, of Vite and of its plugins to the failure of a file.
import { isAbsolute, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type * as Esbuild from "esbuild";
import type { SourceLocation } from "../../../reporters/events.js";
import { relativePath, startFolder } from "../node/paths.js";
import { fileOf } from "./imports.js";

export interface CompileFailure {
  failure: { text: string; location?: SourceLocation };
  /** The files and folders whose change may mend it. */
  inputs: string[];
}

const ERRORS_SHOWN = 5;

type CompileError = Partial<Esbuild.Message> & {
  message?: string;
  errors?: CompileError[];
  /** The module that was being loaded. */
  moduleId?: string;
  loc?: { file?: string; line: number; column: number };
};

/** The innermost errors: esbuild wraps those of its plugins, and these may hold several. */
export function causesOf(thrown: unknown): CompileError[] {
  const error: CompileError = Object(thrown);
  if (typeof error.detail?.moduleId === "string") return causesOf(error.detail);
  if (!error.errors?.length) return [error];
  return error.errors
    .flatMap(causesOf)
    .map((cause) => Object.assign(cause, { moduleId: cause.moduleId ?? error.moduleId }));
}

/** Gives a place in a compiled module as it stands in the source. */
export type PlaceMapper = (place: SourceLocation) => SourceLocation;

/** With an absolute path. */
export function placeOf({ moduleId, loc, location }: CompileError, mapPlace?: PlaceMapper): SourceLocation | undefined {
  const isOfFile = location && (location.namespace === "file" || !location.namespace) && !location.file.startsWith("<");
  const file = isOfFile ? resolve(startFolder, location.file) : (loc?.file ?? moduleId);
  if (!file || !isAbsolute(file)) return undefined;
  const { line = 1, column = 0 } = (isOfFile ? location : loc) ?? {};
  const place = { file: fileOf(file), line, column: column + 1 };
  return isOfFile && !moduleId && mapPlace ? mapPlace(place) : place;
}

/** Its first line that says something. Those after it draw the source. */
export function textOf({ text, message }: CompileError): string {
  const lines = stripVTControlCharacters(text ?? message ?? "").split("\n");
  const first = lines.find((line) => line.trim() && !/^Transform failed with \d+ errors?:$/.test(line)) ?? "";
  return first.trim().replace(/^\[[\w:/-]+\]:? (Error: )?/, "");
}

/** The specifier, if the error is esbuild's for one that leads nowhere. */
export const unresolvedIn = (text: string): string | undefined => /^Could not resolve "(.*)"$/.exec(text)?.[1];

export function describeFailure(error: unknown, mapPlace?: PlaceMapper): CompileFailure["failure"] {
  const faults = causesOf(error).map((cause) => {
    const place = placeOf(cause, mapPlace);
    const location = place && { ...place, file: relativePath(place.file) };
    const where = location ? `${location.file}:${location.line}:${location.column}: ` : "";
    return { location, line: `\n   ${where}${textOf(cause) || String(cause)}` };
  });
  const lines = [...new Set(faults.map(({ line }) => line))].slice(0, ERRORS_SHOWN);
  return { text: `The file could not be compiled:${lines.join("")}`, location: faults[0].location };
}
