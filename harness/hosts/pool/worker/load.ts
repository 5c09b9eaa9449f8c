// Evaluates the bundle of a spec.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { nextTurn } from "../../../runner/real-time.js";
import type { Bundle } from "../../modules/bundle.js";
import type { CompiledScript } from "../../modules/runtime.js";
import { session, isCatchingStrayErrors } from "../../node/platform.js";
import { MappedScript, runningScripts } from "../../node/source-maps.js";
import type { SpecModules } from "../../node/spec-modules.js";

/** As a script and not as a module, which Node would never free. */
async function evaluate(bundle: Bundle, modules: SpecModules): Promise<void> {
  runningScripts.spec = new MappedScript(bundle.file);
  await modules.importHarness([...bundle.hostModules, ...(bundle.script?.hostModules ?? [])]);
  modules.addPackages(bundle);
  await modules.run<Promise<void>>(
    runInThisContext(readFileSync(bundle.file, "utf8"), bundle.file) as CompiledScript<never>,
  );
}

/** Rejects if the file throws, also from a callback, or waits for something that can no longer happen. */
export async function loadSpec(bundle: Bundle, modules: SpecModules): Promise<void> {
  if (!bundle.isAppless) session.offer();
  let fail: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const onError = (error: unknown): void => void (isCatchingStrayErrors() || fail(error));
  const onIdle = (): void => fail(new Error("Its top level awaits a promise that nothing is left to settle."));
  process.on("uncaughtException", onError).on("unhandledRejection", onError).on("beforeExit", onIdle);
  try {
    // A rejection that the top level left behind comes to light one turn later.
    await Promise.race([evaluate(bundle, modules).then(nextTurn), failure]);
  } finally {
    process.off("uncaughtException", onError).off("unhandledRejection", onError).off("beforeExit", onIdle);
  }
}
