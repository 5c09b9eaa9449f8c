// Evaluates the scripts of a spec in its page.
import { harnessFileOf } from "../../modules/bundle.js";
import { appendStyleSheet, ModuleRuntime, type CompiledScript, type PackageLoaders } from "../../modules/runtime.js";
import { HARNESS_URL, PACKAGES_SCRIPT, SPEC_SCRIPT, type Order } from "../shared/protocol.js";

const scriptAt = async <Result>(url: string): Promise<CompiledScript<Result>> => (await import(url)).default;

const importEntry = async (name: string): Promise<[string, unknown]> => [
  name,
  await import(HARNESS_URL + harnessFileOf(name)),
];

export async function evaluateSpec({ env, esModules, harnessEntries }: Order): Promise<void> {
  const [spec, packages, entries] = await Promise.all([
    scriptAt<Promise<void>>(SPEC_SCRIPT),
    esModules && scriptAt<PackageLoaders>(PACKAGES_SCRIPT),
    Promise.all(harnessEntries.map(importEntry)).then((all) => new Map(all)),
  ]);
  const runtime = new ModuleRuntime(
    { require: (name) => entries.get(name), importComputed: (name) => import(name), addStyleSheet: appendStyleSheet },
    env,
  );
  if (packages) runtime.addPackages(runtime.run(packages), esModules!);
  await runtime.run(spec);
}
