import { renameSync, writeFileSync } from "node:fs";
import { threadId } from "node:worker_threads";

/** Whoever reads the file finds what it held before or all of `content`, even if this process is killed. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const draft = `${file}.${process.pid}-${threadId}.cache`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}
