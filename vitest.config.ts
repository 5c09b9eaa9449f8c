import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { defineConfig } from "vitest/config";

const STARTS_A_PROCESS = /from "(node:child_process|playwright-core|.*\/support(\/(project|green|tsc))?\.js)"/;
const NEEDS_A_BARE_EMULATOR = /(repairs|internals|environment)\.test\.ts$/;

/** docs/architecture.md describes the projects. */
function projectOf(file: string): string {
  if (file.startsWith("specs/conformance/")) return "conformance";
  if (file.endsWith(".random.test.ts")) return "random";
  if (STARTS_A_PROCESS.test(readFileSync(new URL(file, import.meta.url), "utf8"))) return "commands";
  return NEEDS_A_BARE_EMULATOR.test(file) ? "isolated" : "unit";
}

const files = globSync("specs/**/*.test.ts", { cwd: import.meta.dirname, ignore: "**/node_modules" });

export default defineConfig({
  test: {
    // Most tests wait for a process of their own, so Vitest need not keep a core free.
    maxWorkers: "100%",
    // Many tests start processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: ["unit", "isolated", "random", "commands", "conformance"].map((name) => ({
      extends: true,
      test: { name, isolate: name !== "unit", include: files.filter((file) => projectOf(file) === name) },
    })),
  },
});
