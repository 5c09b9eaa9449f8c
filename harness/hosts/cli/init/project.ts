// What `qtest init` can tell of a project.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { readText } from "../../node/files.js";
import { isRecord, parseOrUndefined } from "../../output/stored-format.js";

export interface Project {
  /** The packages that it depends on, each with the range of its version. */
  packages: Map<string, string>;
  hasFile(name: string): boolean;
}

function packageFolder(folder: string): string | undefined {
  if (existsSync(join(folder, "package.json"))) return folder;
  return folder === dirname(folder) ? undefined : packageFolder(dirname(folder));
}

/** The project that an absolute path is in. */
export function projectAround(folder: string): Project {
  const root = packageFolder(folder) ?? folder;
  const manifest = parseOrUndefined(readText(join(root, "package.json")) ?? "");
  const lists = isRecord(manifest) ? [manifest.peerDependencies, manifest.devDependencies, manifest.dependencies] : [];
  const entries = lists.filter(isRecord).flatMap((list) => Object.entries(list));
  return {
    packages: new Map(entries.map(([name, range]) => [name, String(range)])),
    hasFile: (name) => existsSync(join(root, name)),
  };
}
