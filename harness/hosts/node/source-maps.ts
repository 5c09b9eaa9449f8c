// From a frame of a stack to its place in the user's source.
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import type { Frame } from "../../runner/platform.js";
import { OWN_FOLDER } from "./own-folder.js";
import { loadPackage } from "./vendor.js";

const BUNDLER_FUNCTION = /^__(init|require|qtest)/;

/** A compiled script, whose map lies beside it and is read when a frame first needs it. */
export class MappedScript {
  #map: TraceMapping.TraceMap | undefined;

  constructor(readonly file: string) {}

  /** Nothing for code that the compiler wrote. */
  sourceOf(frame: Frame): Frame | undefined {
    const { TraceMap, originalPositionFor } = loadPackage<typeof TraceMapping>("@jridgewell/trace-mapping");
    this.#map ??= new TraceMap(readFileSync(`${this.file}.map`, "utf8"));
    const { source, line, column } = originalPositionFor(this.#map, { line: frame.line, column: frame.column - 1 });
    return source && isAbsolute(source) ? { ...frame, file: source, line, column: column + 1 } : undefined;
  }

  /** Most callers only ask whether a frame is a library's, and the map of the packages is large. */
  lazySourceOf(frame: Frame): Frame | undefined {
    if (BUNDLER_FUNCTION.test(frame.functionName ?? "")) return undefined;
    const mapped = (): Frame => this.sourceOf(frame) ?? frame;
    return {
      functionName: frame.functionName,
      isInLibrary: true,
      get file() {
        return mapped().file;
      },
      get line() {
        return mapped().line;
      },
      get column() {
        return mapped().column;
      },
    };
  }
}

/** The scripts of the spec that is running. Under tsx there are none: Node has mapped the frames already. */
export const runningScripts: { spec?: MappedScript; packages?: MappedScript } = {};

export function sourceOf(frame: Frame): Frame | undefined {
  const { spec, packages } = runningScripts;
  const file = frame.file.startsWith("file:") ? fileURLToPath(frame.file) : frame.file;
  if (file === spec?.file) return spec.sourceOf(frame);
  if (file === packages?.file) return packages.lazySourceOf(frame);
  return isAbsolute(file) && !file.startsWith(OWN_FOLDER) ? { ...frame, file } : undefined;
}
