// A spec that runs on its own, as a QtTest binary does.
import { existsSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { currentRow } from "../../runner/current.js";
import { nextTurn } from "../../runner/real-time.js";
import type { SpecHost } from "../../runner/registry.js";
import type { TestClass } from "../../runner/test-class.js";
import { readConfig } from "../config/file.js";
import { session } from "../node/platform.js";
// Not imported lazily: in a CommonJS project, tsx would load it as a second copy with a runner of its own.
import { execute, loadSetup, runOnItsOwn } from "./run.js";

const registered: TestClass[] = [];

/** Classes may be announced on either side of a top-level `await`. Importing a module again waits for its end. */
async function untilLoaded(file: string): Promise<void> {
  await nextTurn();
  const [, script = ""] = process.argv;
  const isModule = process.mainModule === undefined;
  if (isModule && existsSync(script) && realpathSync(script) === file) await import(pathToFileURL(file).href);
}

async function runAndExit(file: string): Promise<void> {
  await untilLoaded(file);
  const code = await runOnItsOwn(registered, process.argv.slice(2));
  await session.close();
  // A forgotten interval or socket must not keep the run alive.
  process.exit(code);
}

export const directHost: SpecHost = {
  register(test) {
    directHost.file ??= test.file;
    if (registered.push(test) === 1) void runAndExit(test.file);
  },
  async execute(test, args) {
    // As under qtest, one with options, or one inside a test, is a run of its own.
    if (args.length > 0 || currentRow()) return execute([test], args);
    const config = await readConfig();
    await loadSetup(config);
    // Each call would overwrite the logs of the one before.
    return execute([test], args, { ...config, logs: [] });
  },
};
