// A new user's first minutes, in each of the templates that Vite has today.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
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
    // A mirror may lack the very patch that a template names. Where it has that, the same versions are installed.
    const manifest = join(folder, "package.json");
    writeFileSync(manifest, readFileSync(manifest, "utf8").replace(/"\^([1-9]\d*\.\d+)\.\d+"/g, '"^$1.0"'));
    await install(folder);
    expect((await attempt(folder, "npx", "qtest", "init")).stderr).toContain(`, for ${framework}.`);
    const { stdout, stderr } = await attempt(folder, "npx", "qtest");
    expect(stdout).toContain("Totals: 4 passed, 0 failed");
    // Lit says so under `vite dev` too.
    expect(stderr.replace(/^Lit is in dev mode.*\n/, "")).toBe("");
    for (const script of ["build", "check", "lint"]) await run(folder, "npm", "run", "--if-present", script);
    rmSync(folder, { recursive: true });
  },
);
