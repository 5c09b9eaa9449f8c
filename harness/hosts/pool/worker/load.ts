// Evaluates the bundle of a spec.
import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { nextTurn } from "../../../runner/real-time.js";
import { preferBrowserBuilds } from "../../node/browser-conditions.js";
import { emulator, isCatchingStrayErrors } from "../../node/platform.js";
import type { Order } from "./protocol.js";

/** An `import()` of a computed name was left to Node, which must look from the spec and understand TypeScript. */
async function allowComputedImports(bundleUrl: string, specUrl: string): Promise<void> {
  (await import("tsx/esm/api")).register();
  const hook = `export const resolve = (name, context, next) =>
    next(name, context.parentURL === ${JSON.stringify(bundleUrl)} ? { ...context, parentURL: ${JSON.stringify(specUrl)} } : context);`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}

/** Rejects if the file throws, also from a callback, or waits for something that can no longer happen. */
export async function loadSpec({ job, bundle }: Order): Promise<void> {
  const url = pathToFileURL(bundle.file).href;
  if (bundle.hasComputedImports) await allowComputedImports(url, pathToFileURL(job.file).href);
  if (!bundle.isAppless) {
    // A hook costs a thread, so only the specs that need one pay for it.
    if (Object.keys(bundle.dualImports).length > 0) preferBrowserBuilds(bundle.dualImports);
    emulator.offer();
  }
  if (bundle.css && !bundle.isAppless) {
    document.head.append(Object.assign(document.createElement("style"), { textContent: bundle.css }));
  }
  let fail: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const onError = (error: unknown): void => void (isCatchingStrayErrors() || fail(error));
  const onIdle = (): void => fail(new Error("Its top level awaits a promise that nothing is left to settle."));
  process.on("uncaughtException", onError).on("unhandledRejection", onError).on("beforeExit", onIdle);
  try {
    // A rejection that the top level left behind comes to light one turn later.
    await Promise.race([import(url).then(nextTurn), failure]);
  } finally {
    process.off("uncaughtException", onError).off("unhandledRejection", onError).off("beforeExit", onIdle);
  }
}
