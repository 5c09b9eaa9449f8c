// V8's counts for one script, mapped to the sources that it was made from.
import { readFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { pathToFileURL } from "node:url";
import type { EncodedSourceMap } from "@jridgewell/trace-mapping";
import { convert } from "ast-v8-to-istanbul";
import type { FileCoverageData } from "istanbul-lib-coverage";
import { readText } from "../node/files.js";
import { isAddedByBundler, treeAsWritten } from "./as-written.js";

/** With no `functions`, nothing has run. */
export async function countsOf(
  script: string,
  functions: Profiler.FunctionCoverage[],
  isWanted: (source: string) => boolean,
): Promise<FileCoverageData[]> {
  const map: EncodedSourceMap = JSON.parse(readFileSync(`${script}.map`, "utf8"));
  const sources = map.sources.map((source) => (source && isWanted(source) ? source : undefined));
  if (!sources.some(Boolean)) return [];
  const code = readFileSync(script, "utf8");
  const counts = await convert({
    code,
    ast: treeAsWritten(code),
    sourceMap: {
      ...map,
      // The converter reads these as URLs, in which a path's own # or % would mean something else.
      sources: map.sources.map((source, index) => pathToFileURL(sources[index] ?? `${script}.${index}`).href),
      sourcesContent: sources.map((source) => (source && readText(source)) ?? ""),
    } as Parameters<typeof convert>[0]["sourceMap"],
    ignoreNode: (node) => isAddedByBundler(node, code) && "ignore-this-and-nested-nodes",
    coverage: { url: pathToFileURL(script).href, functions },
  });
  // A file of types alone has nothing to count.
  return Object.values(counts).filter(({ path, s, f }) => sources.includes(path) && (0 in s || 0 in f));
}
