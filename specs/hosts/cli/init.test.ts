// `npm run test:apps` also runs and builds each of Vite's templates.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../../support/project.js";

const manifest = (dependencies) => JSON.stringify({ type: "module", dependencies });

test("each package of a workspace gets a spec in its own framework and language, which passes", async () => {
  const project = createProject(
    {
      "react/package.json": manifest({ "react-dom": "^19.0.0", lit: "3" }),
      "react/tsconfig.json": `{ "compilerOptions": { "jsx": "react-jsx" } }`,
      "preact/package.json": manifest({ preact: "catalog:" }),
      "vue/package.json": manifest({ vue: "^2.7 || ^3", typescript: "5" }),
      "lit/package.json": manifest({ lit: "latest" }),
      "plain/package.json": manifest({ vite: "8" }),
    },
    ["react", "react-dom", "preact", "vue", "lit"],
  );
  const folders = ["react", "preact", "vue", "lit", "plain"];
  const written = await Promise.all(folders.map((folder) => project.qtest("init", folder)));
  expect(written.map(({ stderr }) => stderr.replace(". Run it with: npx qtest\n", ""))).toEqual([
    "Wrote react/tst_search.tsx, for React",
    "Wrote preact/tst_search.jsx, for Preact",
    "Wrote vue/tst_search.ts, for Vue",
    "Wrote lit/tst_search.js, for Lit",
    "Wrote plain/tst_search.js",
  ]);
  const { stdout, code } = await project.qtest("--jobs", "1");
  expect(stdout.match(/^Totals: 4 passed, 0 failed/gm), stdout).toHaveLength(folders.length);
  expect(code).toBe(0);
});

test("the Vite plugin decides between two frameworks, and the spec goes to the sources", async () => {
  const dependencies = { preact: "10", "react-dom": "19", "@vitejs/plugin-react": "6" };
  const project = createProject({ "package.json": manifest(dependencies), "src/main.jsx": "" });
  expect((await project.qtest("init")).stderr).toContain("Wrote src/tst_search.jsx, for React");
});

test("a version that the sample does not suit gets the plain spec, and is told so", async () => {
  const { stderr } = await createProject({ "package.json": manifest({ vue: "^2.7.0" }) }).qtest("init");
  expect(stderr).toMatch(/^The sample for Vue needs version 3.*\nWrote tst_search\.ts\. /);
});

test("a component of the sample's name is not overwritten", async () => {
  const project = createProject({ "package.json": manifest({ svelte: "5" }), "src/SampleSearchBox.svelte": "mine" });
  expect((await project.qtest("init")).code).toBe(1);
  expect(readdirSync(join(project.folder, "src"))).toEqual(["SampleSearchBox.svelte"]);
  expect(project.read("src/SampleSearchBox.svelte")).toBe("mine");
});
