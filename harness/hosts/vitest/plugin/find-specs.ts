// Tells Vitest which files are specs.
import { basename, posix, relative, sep } from "node:path";
import type { TestProject } from "vitest/node";
import type { Config } from "../../config/file.js";
import { DEFAULT_SPECS, isScript, matcherOf, notSearched } from "../../config/globs.js";

/** Vitest's own `exclude` would also take ordinary tests away. */
function keepOnly(project: TestProject, isKept: (file: string) => boolean): void {
  const globTestFiles = project.globTestFiles.bind(project);
  const matchesTestGlob = project.matchesTestGlob.bind(project);
  project.globTestFiles = async (filters) => {
    const found = await globTestFiles(filters);
    return { ...found, testFiles: found.testFiles.filter(isKept) };
  };
  project.matchesTestGlob = (file, source) => isKept(file) && matchesTestGlob(file, source);
}

/** Adds the specs to the project's tests. Gives what tells them from the others. */
export async function findSpecs(
  project: TestProject,
  { root, specs }: Config,
  pluginInclude: string[] | undefined,
): Promise<(file: string) => boolean> {
  const { config, vitest } = project;
  const folder = config.dir || config.root;
  const include = pluginInclude ?? specs.include ?? DEFAULT_SPECS;
  const start = include === specs.include ? root : folder;
  const [isOrdinary, isFound, isIncluded, isNotExcluded] = await Promise.all([
    matcherOf(folder, { include: config.include, exclude: [] }),
    matcherOf(start, { include: include.filter((glob) => !glob.startsWith("!")), exclude: [] }),
    matcherOf(start, { include, exclude: notSearched(include) }),
    matcherOf(root, { exclude: specs.exclude }),
  ]);
  const isChosen = (file: string): boolean => isScript(file) && isIncluded(file) && isNotExcluded(file);

  const prefix = relative(folder, start).replaceAll(sep, "/");
  const added = include.filter((glob) => !glob.startsWith("!")).map((glob) => posix.join(prefix, glob));
  config.include = [...config.include, ...added];
  keepOnly(project, (file) => !isFound(file) || isChosen(file) || isOrdinary(file));
  const { coverage } = vitest.config;
  coverage.exclude = [...(coverage.exclude ?? []), ...DEFAULT_SPECS, ...(pluginInclude ? [] : added)];
  return (file) => basename(file).startsWith("tst_") || (!pluginInclude && isChosen(file));
}
