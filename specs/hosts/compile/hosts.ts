// One project in each host: a spec must mean the same in all.
import { expect, test } from "vitest";
import { createProject } from "../../support/project.js";
import { withChromium } from "../browser/chromium.js";
import { node, vitest } from "../vitest/support.js";

export const packageOf = (name, manifest, files) =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify({ name, ...manifest }), ...files }).map(([file, text]) => [
      `node_modules/${name}/${file}`,
      text,
    ]),
  );

export const qtest = (project, ...args) => node(project, "node_modules/qtest-dom/dist/qtest.js", ...args);

const VITEST_CONFIG = `import { qtest, QtTestReporter } from "qtest-dom/vitest";
  export default { ...own, plugins: [...(own.plugins ?? []), qtest()], test: { reporters: [new QtTestReporter()] } };`;

/** Every row of the project's specs passes in each host, and there are `rows` of them, hooks left out. */
export function passesInEveryHost(files, rows, { packages = [], prepare = undefined } = {}) {
  const own = "vite.config.js" in files ? `import own from "./vite.config.js";` : "const own = {};";
  const expectGreen = async (run) => {
    const project = createProject({ "vitest.config.js": own + VITEST_CONFIG, ...files }, ["vitest", ...packages]);
    prepare?.(project);
    const { stdout, stderr, code } = await run(project);
    expect(stdout.match(/^(FAIL!|QWARN|QCRITICAL|WARNING).*(\n {3}.*)*/gm), stderr).toBeNull();
    expect(stdout.match(/^PASS +: \w+::(?!initTestCase|cleanupTestCase)/gm), stderr).toHaveLength(rows);
    expect([stderr, code]).toEqual(["", 0]);
  };
  test("under qtest", () => expectGreen((project) => qtest(project, "--jobs", "1")));
  test("under Vitest", () => expectGreen((project) => vitest(project, "run", "--maxWorkers", "1")));
  withChromium("with --browser", () => {
    test("in Chromium", () => expectGreen((project) => qtest(project, "--browser", "--jobs", "1")));
  });
}
