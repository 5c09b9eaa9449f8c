// What a page needs from the file system.
import { dirname } from "node:path";
import type { Job } from "../job.js";
import { findFile, readText } from "../node/files.js";
import { relativePath } from "../node/paths.js";
import { readTableFile } from "../node/table-file.js";
import { ownLibrary, peerLibrary } from "./libraries.js";
import { logAlone, planAlone } from "./log-alone.js";
import type { Questions } from "./shared/protocol.js";

type Answers = {
  [Name in Exclude<keyof Questions, "letOut" | "sourceOf" | "publicFile">]: (
    ...args: Parameters<Questions[Name]>
  ) => ReturnType<Questions[Name]> | Promise<ReturnType<Questions[Name]>>;
};

export const answersFor = (job: Job): Answers => ({
  readText,
  findFile,
  readTable: readTableFile,
  relative: relativePath,
  library: (name, isPeer) => (isPeer ? peerLibrary(name, dirname(job.file)) : ownLibrary(name)),
  planAlone,
  logAlone,
});
