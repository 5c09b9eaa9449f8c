// Packages are compiled once, and the result is never stale.
import { readdirSync, rmSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";
import { packageOf, qtest } from "./hosts.js";

const APPLESS = { main: "QTEST_APPLESS_MAIN" };

function cachedProject(more = {}) {
  const project = createProject({
    ...packageOf("outer", {}, { "index.js": `module.exports = require("./part") + require("inner");` }),
    "node_modules/outer/part.js": `module.exports = "a";`,
    ...packageOf("inner", { main: "one.js" }, { "one.js": `module.exports = 1;`, "two.js": `module.exports = 2;` }),
    "tst_a.js": spec("one() { qInfo(outer); }", { before: `import outer from "outer";`, ...APPLESS }),
    ...more,
  });
  const cache = join(project.folder, "node_modules/.cache/qtest-dom");
  const fileInCache = (ending) =>
    join(
      cache,
      readdirSync(cache, { recursive: true }).find((name) => name.endsWith(ending)),
    );
  const answer = async () => {
    // What changed in the last moments is not trusted to stay, and would be compiled again in any case.
    await sleep(50);
    return /QINFO (.*)/.exec(rowsOf((await qtest(project)).stdout).one)?.[1];
  };
  return { ...project, fileInCache, answer };
}

test("a second run compiles nothing, and any change of a package is seen", async () => {
  const { folder, write, answer, fileInCache } = cachedProject();
  expect(await answer()).toBe("a1");
  const { ino } = statSync(fileInCache("index.json"));
  expect(await answer()).toBe("a1");
  expect(statSync(fileInCache("index.json")).ino).toBe(ino);

  const part = join(folder, "node_modules/outer/part.js");
  const { atime, mtime } = statSync(part);
  writeFileSync(part, `module.exports = "b";`);
  utimesSync(part, atime, mtime);
  expect(await answer(), "the same size and time").toBe("b1");
  write("node_modules/inner/package.json", `{ "main": "two.js" }`);
  expect(await answer(), "another entry").toBe("b2");
  write("node_modules/outer/node_modules/inner/index.js", "module.exports = 3;");
  expect(await answer(), "a nearer copy").toBe("b3");
  write("node_modules/outer/part.jsx", `module.exports = "c";`);
  expect(await answer(), "a file that is found first").toBe("c3");
});

test("a change of the Vite configuration, or of what it reads, is seen", async () => {
  const { write, answer } = cachedProject({
    "node_modules/outer/part.js": "module.exports = WORD;",
    "word.txt": "x one.js",
    "vite.config.js": `import { readFileSync } from "node:fs";
      const [word, entry] = readFileSync("word.txt", "utf8").split(" ");
      const choosing = { name: "choosing", enforce: "pre", resolveId: (id) => id === "inner" ? process.cwd() + "/node_modules/inner/" + entry : null };
      export default { plugins: [choosing], define: { WORD: JSON.stringify(word) } };`,
  });
  expect(await answer()).toBe("x1");
  write("word.txt", "y one.js");
  expect(await answer()).toBe("y1");
  write("word.txt", "y two.js");
  expect(await answer()).toBe("y2");
});

test("runs at once share it, and a damaged or unwritable one does no harm", async () => {
  const { folder, write, answer, fileInCache } = cachedProject();
  expect(await Promise.all([answer(), answer(), answer()])).toEqual(["a1", "a1", "a1"]);
  for (const ending of [".js", "index.json", ".cache"]) {
    truncateSync(fileInCache(ending), 20);
    expect(await answer(), ending).toBe("a1");
  }
  rmSync(join(folder, "node_modules/.cache"), { recursive: true });
  write("node_modules/.cache", "a file, where a folder would be");
  expect(await answer()).toBe("a1");
});

test("one worker runs many React files, each with its own packages", async () => {
  const source = spec(
    `async one() {
      const root = createRoot(mount("<div></div>"));
      onCleanup(() => root.unmount());
      root.render(React.createElement("p", null, "shown"));
      await screen.findByText("shown");
      qInfo(process.pid, React.createElement.left); React.createElement.left = 1; }`,
    { before: `import React from "react"; import { createRoot } from "react-dom/client";` },
  );
  const files = Object.fromEntries(Array.from({ length: 5 }, (_, n) => [`tst_${n}.js`, source]));
  const { stdout } = await qtest(createProject(files, ["react", "react-dom"]), "--jobs", "1");
  const said = rowsOf(stdout).one.match(/QINFO .*/g);
  expect(said).toEqual(Array(5).fill(said[0].replace(/\S+$/, "undefined")));
});
