// What a project may hold without any set-up.
import { expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";

const JSX_RUNTIME = `exports.jsx = (type, { children }) => Object.assign(document.createElement(type), { textContent: children });`;

test.each(["qtest", "tsx"] as const)("%s: TSX, tsconfig paths and a module's own path", async (host) => {
  const project = createProject({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { jsx: "react-jsx", jsxImportSource: "tiny", paths: { "@/*": ["./src/*"] } },
    }),
    "node_modules/tiny/package.json": JSON.stringify({ exports: { "./jsx-runtime": "./runtime.js" } }),
    "node_modules/tiny/runtime.js": JSX_RUNTIME,
    "src/widget.tsx":
      "export enum Size { Small }\nexport const Widget = () => <b>hi</b>; export const here = import.meta.url;",
    "specs/late.ts": "export default 'late' as string;",
    "specs/data.txt": "",
    "specs/tst_a.tsx": spec(
      `async one() { const name = "./la" + "te.ts".slice(0);
        qInfo(mount(Widget()).outerHTML, Size[0], here.split("/").at(-2), (await import(name)).default, QFINDTESTDATA("data.txt")); }`,
      { before: `import { Widget, Size, here } from "@/widget";` },
    ),
  });
  const { stdout } = await project[host]("specs/tst_a.tsx");
  expect(rowsOf(stdout).one).toBe(`QINFO <b>hi</b> Small src late ${project.folder}/specs/data.txt\nPASS`);
});

test.each(["qtest", "tsx"] as const)("%s: plain CommonJS", async (host) => {
  const project = createProject({
    "package.json": "{}",
    "lib/folder.js": `module.exports = require("node:path").basename(__dirname);`,
    "tst_a.js": `const { QTEST_MAIN, qInfo, mount } = require("qtest-dom");
      QTEST_MAIN(class T { one() { qInfo(require("./lib/folder"), mount("<p>").localName); } });`,
  });
  const { stdout, stderr } = await project[host]("tst_a.js");
  expect([rowsOf(stdout).one, stderr]).toEqual(["QINFO lib p\nPASS", ""]);
});

test("style sheets, CSS modules and images can be imported", async () => {
  const project = createProject({
    "plain.css": "p { display: none; background: url(missing.png) }",
    "card.module.css": ".card { display: flex }",
    "logo.png": Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10, 0, 255),
    "note.txt": "raw",
    "tst_a.ts": spec(
      `one() { const display = (html) => getComputedStyle(mount(html)).display;
        qInfo(display("<p>"), display('<b class="' + styles.card + '">'), logo.slice(0, 15), note); }`,
      {
        before: `import "./plain.css"; import styles from "./card.module.css"; import logo from "./logo.png"; import note from "./note.txt?raw";`,
      },
    ),
  });
  expect(rowsOf((await project.qtest()).stdout).one).toBe("QINFO none flex data:image/png; raw\nPASS");
});

test("init writes a spec that passes, and overwrites nothing", async () => {
  const project = createProject({});
  expect((await project.qtest("init")).code).toBe(0);
  expect((await project.qtest()).stdout).toContain("Totals: 4 passed, 0 failed");
  project.write("tst_search.ts", "mine");
  expect((await project.qtest("init")).stderr).toContain("is there already");
  expect(project.read("tst_search.ts")).toBe("mine");
});

test.each([
  [["-silnet"], 'Unknown option "-silnet". Did you mean "-silent"?'],
  [["-jobs", "2"], 'Did you mean "--jobs"?'],
  [["--jobs", "two"], '--jobs needs a whole number from 1 up, not "two".'],
  [["--shard", "3/2"], "--shard needs I/N"],
  [["-o"], "-o needs a value"],
  [["--bail=1"], "--bail takes no value"],
  [["tst_none.ts"], 'There is no file or folder "tst_none.ts".'],
  [["--setup", "none.ts"], 'There is no file "none.ts" for --setup.'],
])("%s is refused in one line", async (args, words) => {
  const { stdout, stderr, code } = await createProject({ "tst_a.ts": spec("one() {}") }).qtest(...args);
  expect(stderr).toContain(words);
  expect([stdout, stderr.split("\n").length, code]).toEqual(["", 2, 1]);
});

test("-help fits one screen", async () => {
  const lines = (await createProject({}).qtest("-help")).stdout.trimEnd().split("\n");
  expect(lines.length).toBeLessThan(24);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
});
