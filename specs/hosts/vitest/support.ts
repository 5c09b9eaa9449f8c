// Vitest at work in a user's project.
import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { createProject, ROOT, startNode } from "../../support/project.js";

type Project = ReturnType<typeof createProject>;

const sample = (name: string) => join(import.meta.dirname, "samples", name);

export const configWith = (test = "", plugin = "qtest()") => `
  import { qtest, QtTestReporter } from "qtest-dom/vitest";
  export default { plugins: [${plugin}], test: { ${test} } };`;

/** `samples` gives files of the project from the folder of that name, where no runner takes them for its own. */
export function vitestProject(files: Record<string, string>, samples: Record<string, string> = {}) {
  const packages = ["vitest", "@vitest/coverage-v8", "happy-dom", "jsdom", "fast-check"];
  const project = createProject({ "vitest.config.js": configWith(), ...files }, packages);
  for (const [name, source] of Object.entries(samples)) cpSync(sample(source), join(project.folder, name));
  return project;
}

/** Replaces the link to this repository with what a registry would deliver. */
export function installPackage({ folder }: Project) {
  const place = join(folder, "node_modules/qtest-dom");
  rmSync(place);
  const filter = (path: string) => !path.endsWith(".cache") && !path.endsWith("types");
  for (const name of ["dist", "package.json"]) cpSync(join(ROOT, name), join(place, name), { recursive: true, filter });
  symlinkSync(join(ROOT, "node_modules"), join(place, "node_modules"));
}

const OUTER_RUN = Object.keys(process.env).filter((name) => /^(VITEST|GITHUB_ACTIONS|FORCE_COLOR)/.test(name));
export const OUTSIDE_VITEST = { ...Object.fromEntries(OUTER_RUN.map((name) => [name, undefined])), NO_COLOR: "1" };

export const node = ({ folder }: Project, ...args: string[]) => startNode(args, folder, OUTSIDE_VITEST).ended;

export const vitest = (project: Project, ...args: string[]) => node(project, "node_modules/vitest/vitest.mjs", ...args);

/** The tests of Vitest's own JSON report, by `file > suite > test`. Of two with one name, the first. */
export function testsIn(project: Project, report = "report.json") {
  const tests = {};
  for (const { name, assertionResults } of JSON.parse(project.read(report)).testResults) {
    for (const test of assertionResults) {
      tests[[relative(project.folder, name), ...test.ancestorTitles, test.title].join(" > ")] ??= test;
    }
  }
  return tests;
}

export const JSON_REPORT = `["json", { outputFile: "report.json" }]`;

export const namesWith = (tests, status: string) =>
  Object.keys(tests)
    .filter((name) => tests[name].status === status)
    .sort();
