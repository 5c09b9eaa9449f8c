import { renameSync, writeFileSync } from "node:fs";

/** Whoever reads the file finds what it held before or all of `content`, even if this process is killed. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const draft = `${file}.${process.pid}-${process.getBuiltinModule("node:worker_threads").threadId}.cache`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}
