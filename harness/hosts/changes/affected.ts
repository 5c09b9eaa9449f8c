// `--changed`: the specs that a change can affect. In doubt, a spec is one of them.
import { basename, dirname, join, parse, sep } from "node:path";
import type { Compiler } from "../compile/compiler.js";
import { isInstalled } from "../compile/imports.js";
import { readText } from "../node/files.js";
import type { Change } from "./git.js";

/** Manifests, lock files and the settings of tools, which bear on every spec without being imported. */
const SETTINGS = [
  /^(package\.json|npm-shrinkwrap\.json|pnpm-workspace\.yaml|\.pnp\..*|\.node-version)$/,
  /[-.]lockb?(\.json|\.yaml)?$|\.patch$/,
  /^[jt]sconfig.*\.json$|^\.env(\.|$)|\.config\.\w+$|^\.\w+rc(\.\w+)?$/,
];

/** Ways to reach a file whose name is nowhere in the source: a path that is worked out, the file system, or a page. */
const READS_UNNAMED = [
  /\b(loadRows|QFINDTESTDATA|import|require)(<[^()]*>)?\((?!\s*(["'`])[^"'`$\n]*\3\s*[,)])/,
  /\bnew URL\((?!\s*(["'`])[^"'`$\n]*\1\s*,)[^\n;]*import\.meta\.url/,
  /\b(from|import|require)[\s(]*["'](node:)?(fs|fs\/promises|child_process|worker_threads)["']|\bcreateRequire\(/,
  /\bopenPage\(|\bnew (Shared)?Worker\(|[?&](shared)?worker\b/,
];

const SOURCE = /\.([cm]?[jt]sx?|vue|svelte|html|css)$/;

const isWithin = (path: string, folder: string): boolean => path.startsWith(folder + sep);

/** An input that is a folder depends on which files it has. */
const touches = ({ path, kind }: Change, input: string): boolean =>
  path === input || isWithin(input, path) || (kind !== "modified" && isWithin(path, input));

/** How a source would name the file. An import of one that is gone may have had no ending, and find another now. */
function namesOf({ path, kind }: Change): string[] {
  const { base, name, dir } = parse(path);
  const names = [...`/\\"'\`(`].map((before) => before + base);
  if (kind !== "deleted") return names;
  return [...names, ...[...`."'`].map((after) => `/${name === "index" ? basename(dir) : name}${after}`)];
}

/** Gives a test of whether a change bears on an input of a spec, or on a file that this may read when it runs. */
function impactOf(changes: Change[]): (input: string) => boolean {
  const names = changes.flatMap(namesOf);
  const verdicts = new Map<string, boolean>();
  const mayRead = (input: string): boolean => {
    const text = (SOURCE.test(input) && !isInstalled(input) && readText(input)) || "";
    return READS_UNNAMED.some((pattern) => pattern.test(text)) || names.some((name) => text.includes(name));
  };
  return (input) => {
    if (!verdicts.has(input)) verdicts.set(input, changes.some((change) => touches(change, input)) || mayRead(input));
    return verdicts.get(input)!;
  };
}

interface Search {
  files: string[];
  setup: string[];
  /** What the configuration was read from. */
  configModules: string[];
}

export async function affectedSpecs(changes: Change[], search: Search, compiler: Compiler): Promise<string[]> {
  const { files, setup, configModules } = search;
  const bearsOnAll = ({ path }: Change): boolean =>
    configModules.includes(path) || SETTINGS.some((pattern) => pattern.test(basename(path)));
  if (changes.length === 0) return [];
  if (changes.some(bearsOnAll)) return files;
  const isReached = impactOf(changes);
  const isAffected = async (file: string): Promise<boolean> => {
    const linked = await compiler.link({ file, setup });
    if ("failure" in linked) return true;
    // A page may ask for these by any address.
    const { publicFolder } = linked.link.options.toolchain.site;
    if (publicFolder && !linked.isAppless && changes.some(({ path }) => isWithin(path, join(publicFolder))))
      return true;
    return [...linked.inputs, join(dirname(file), "BLACKLIST")].some(isReached);
  };
  const affected = [];
  for (const file of files) if (await isAffected(file)) affected.push(file);
  return affected;
}
