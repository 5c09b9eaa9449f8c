// Which files the globs of a configuration mean.
import { normalize, relative, sep } from "node:path";

/** They start at the folder of the configuration. */
export interface Globs {
  include?: string[];
  exclude: string[];
}

export const SPEC_NAMES = "tst_*.{ts,tsx,js,jsx,mts,mjs}";

export const DEFAULT_SPECS: string[] = [`**/${SPEC_NAMES}`];

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);

/** What a build writes holds a second copy of each spec. */
const BUILD_FOLDERS = ["dist", "build", "coverage"];

/** A glob that names a folder stands for all that is in it, as it does in a search. */
const withContents = (globs: string[]): string[] =>
  globs.map((glob) => glob.replace(/^(!?)\.\//, "$1").replace(/\/$/, "")).flatMap((glob) => [glob, `${glob}/**`]);

/** Packages, declarations, and the build folders that no glob of `include` asks for by name. */
export function notSearched(include: string[]): string[] {
  const builds = BUILD_FOLDERS.filter((folder) => !withContents(include).some((glob) => glob.startsWith(`${folder}/`)));
  return ["**/node_modules/**", "**/*.d.{ts,mts,cts}", ...builds.map((folder) => `${folder}/**`)];
}

/** The absolute paths of the files below `folder` that match, outside packages and builds. */
export async function findFiles(folder: string, include: string[], exclude: string[] = []): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const ignore = notSearched(include);
  const isWanted = exclude.length > 0 ? await matcherOf(folder, { exclude }) : () => true;
  return (await glob(include, { absolute: true, cwd: folder, ignore })).map(normalize).filter(isWanted);
}

/** Gives a test of absolute paths, for globs that start at `root`. Without `include`, all files are included. */
export async function matcherOf(root: string, { include, exclude }: Globs): Promise<(file: string) => boolean> {
  const { default: picomatch } = await import("picomatch");
  const negated = include?.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)) ?? [];
  const isIncluded = include && picomatch(withContents(include.filter((glob) => !glob.startsWith("!"))), { dot: true });
  const isExcluded = picomatch(withContents([...exclude, ...negated]), { dot: true });
  return (file) => {
    const names = [relative(root, file), file].map((name) => name.replaceAll(sep, "/"));
    return (!isIncluded || names.some((name) => isIncluded(name))) && !isExcluded(names[0]);
  };
}
