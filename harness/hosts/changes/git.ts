// What has changed, as git sees it.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { startFolder } from "../node/paths.js";
import { reasonOf } from "../node/sink.js";
import { UsageError } from "../usage-error.js";

export interface Change {
  /** An absolute path. That of a submodule stands for all that is in it. */
  path: string;
  /** A file that is renamed is one that is deleted and one that is added. */
  kind: "added" | "deleted" | "modified";
}

function tryGit(cwd: string, ...args: string[]): { output?: string; complaint: string } {
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  if (error) throw new UsageError(`--changed needs git, which could not be started: ${reasonOf(error)}.`);
  return { output: status === 0 ? stdout.replace(/\n$/, "") : undefined, complaint: stderr.split("\n", 1)[0] };
}

function git(cwd: string, ...args: string[]): string {
  const { output, complaint } = tryGit(cwd, ...args);
  if (output === undefined) throw new UsageError(`--changed could not ask git: ${complaint}`);
  return output;
}

const commitOf = (ref: string): string | undefined =>
  tryGit(startFolder, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`).output;

export const isCommit = (ref: string): boolean => commitOf(ref) !== undefined;

/** Where this branch left `ref`, so that what others have added to it since does not count. */
function baseOf(ref: string): string | undefined {
  const commit = commitOf(ref || "HEAD");
  if (!commit && ref) {
    throw new UsageError(`--changed: git knows no commit "${ref}". In a shallow clone, fetch it first.`);
  }
  // A shallow clone may lack the common ancestor.
  return commit && (tryGit(startFolder, "merge-base", commit, "HEAD").output ?? commit);
}

const KINDS: Record<string, Change["kind"]> = { A: "added", D: "deleted" };

/** Committed, staged, unstaged and untracked. With an empty `ref`, what is not yet committed. */
export function changesSince(ref: string): Change[] {
  const top = git(startFolder, "rev-parse", "--show-toplevel");
  const base = baseOf(ref);
  // Before the first commit, every file is new.
  const added = git(top, "ls-files", "-z", "--others", "--exclude-standard", ...(base ? [] : ["--cached"]));
  const differences = base
    ? git(top, "diff", "-z", "--name-status", "--no-renames", "--ignore-submodules=none", base, "--")
    : "";
  const listed = [
    ...[...differences.matchAll(/(\w)\0([^\0]+)\0/g)].map(([, letter, name]) => [letter, name]),
    ...added
      .split("\0")
      .filter(Boolean)
      .map((name) => ["A", name]),
  ];
  return listed.map(([letter, name]) => ({
    path: join(top, name.replace(/\/$/, "")),
    kind: KINDS[letter] ?? "modified",
  }));
}
