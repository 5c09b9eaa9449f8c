// A new user's first minutes, in each of the templates that Vite has today.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { attempt, install, run, top } from "./outside.js";

const TEMPLATES = ["React", "Vue", "Svelte", "Solid", "Preact", "Lit"].flatMap((framework) =>
  ["-ts", ""].map((language) => [framework.toLowerCase() + language, framework]),
);

test.each(TEMPLATES)(
  "%s: init writes a spec that passes, and the project still builds",
  async (template, framework) => {
    const folder = join(top, template);
    await run(top, "npx", "--yes", "create-vite@latest", template, "--template", template, "--no-interactive");
    await install(folder);
    expect((await attempt(folder, "npx", "qtest", "init")).stderr).toContain(`, for ${framework}.`);
    const { stdout, stderr } = await attempt(folder, "npx", "qtest");
    expect(stdout).toContain("Totals: 4 passed, 0 failed");
    expect(stderr).toBe("");
    for (const script of ["build", "check", "lint"]) await run(folder, "npm", "run", "--if-present", script);
    rmSync(folder, { recursive: true });
  },
);
