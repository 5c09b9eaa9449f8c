// Runs before each spec and before the user's own set-up files.
import { afterAll, beforeAll } from "vitest";
import type { LogEvent } from "../../../../reporters/events.js";
import { setPlatform, type Platform } from "../../../runner/platform.js";
import { setSpecHost } from "../../../runner/registry.js";
import { runClass } from "../../../runner/run-class.js";
import type { TestClass } from "../../../runner/test-class.js";
import { execute } from "../../direct/run.js";
import { isAppless } from "../../node/appless.js";
import { readText } from "../../node/files.js";
import { prepareRealm } from "../../node/realm.js";
import { session, nodePlatform } from "../../node/platform.js";
import { HOST_NAME } from "../shared/protocol.js";
import { declareClass, declareFinishedClass } from "./declare.js";
import { skipUnwantedTables } from "./filters.js";
import { provideModules } from "./modules.js";
import { settings, worker } from "./settings.js";

const VITEST_FILE = /[\\/]node_modules[\\/](@vitest|vitest|vite)[\\/]/;

const platform: Platform = {
  ...nodePlatform,
  sourceOf: (frame) => (VITEST_FILE.test(frame.file) ? undefined : nodePlatform.sourceOf(frame)),
};

const file = worker.filepath!;
let hasLoaded = false;
let isExecuting = false;

/** The spec waits for the result while it loads, so Vitest can only be told of it afterwards. */
async function executeWhileLoading(test: TestClass): Promise<number> {
  if (settings.isListing) {
    declareClass(test);
    return 0;
  }
  const events: LogEvent[] = [];
  isExecuting = true;
  const { failed } = await runClass(test, settings.options, { emit: (event) => events.push(event) });
  isExecuting = false;
  declareFinishedClass(test, events);
  return failed;
}

if (worker.environment.name !== HOST_NAME) {
  throw new Error(
    `A spec makes its own page, not ${worker.environment.name}'s. Remove the comment that asks for that.`,
  );
}

setPlatform(platform);
setSpecHost({
  file,
  register(test) {
    if (hasLoaded)
      throw new Error(`QTEST_MAIN(${test.name}) came after the file had loaded. Call it at the top level.`);
    declareClass(test);
  },
  execute: (test, args) =>
    hasLoaded || isExecuting || args.length > 0 ? execute([test], args) : executeWhileLoading(test),
});
const hasPage = !isAppless(readText(file) ?? "");
provideModules(file, hasPage);
prepareRealm();
if (hasPage) session.offer();
// What `import.meta.env.SSR` reads.
process.env.SSR = "";

beforeAll(() => {
  if (isExecuting) throw new Error('QTest.qExec() was not awaited. Put "await" before it.');
  hasLoaded = true;
  skipUnwantedTables();
});

afterAll(async () => {
  await session.dispose();
});
