import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, QTEST, ROOT, rowsOf, spec, startNode } from "../../support/project.js";
import { comparable, withChromium } from "./chromium.js";
import { startServer } from "./server.js";

const program = (name: string) => `specs/hosts/browser/programs/${name}`;
const qtest = (args: string[], env = {}) => startNode([QTEST, "--jobs", "1", ...args], ROOT, env).ended;
const failing = (log: string) =>
  Object.entries(rowsOf(log)).flatMap(([name, text]) => (/^FAIL!/m.test(text) ? [name] : []));

withChromium("one spec in both hosts", () => {
  test("input, network rules, failures and messages give the same log", async () => {
    const server = await startServer();
    const { folder } = createProject({ "setup.js": `globalThis.SERVER = "${server.host}";` });
    const args = ["--setup", join(folder, "setup.js"), ...["input.js", "network.js", "verdicts.ts"].map(program)];
    const browser = await qtest(["--browser", ...args]);
    expect([...server.paths]).toEqual(["/a", "/b", "/c", "/d"]);
    const emulator = await qtest(args);

    expect(browser.stdout).toMatch(/^Config: Using qtest-dom \S+ Chromium \d+/m);
    expect(comparable(browser.stdout)).toBe(comparable(emulator.stdout));
    expect(comparable(browser.stderr)).toBe(comparable(emulator.stderr));
    const meantToFail = `blockedSocket sourceText diff retrying throws throwsInListener throwsInFrame rejects notAwaited
      dialogs missingData generated(generated)`.split(/\s+/);
    expect(failing(browser.stdout)).toEqual(meantToFail);
    expect(browser.code).toBe(meantToFail.length);
    expect(rowsOf(browser.stdout).covered).toContain('QWARN <button "Save"> is covered');
  });

  test("no wrong test passes, and tables, BLACKLIST, virtual time, requests and dialogs work", async () => {
    const files = ["services.ts", "wrong.ts"].map((name) => `specs/support/every-host/${name}`);
    const { stdout } = await qtest(["--cross-check", ...files]);
    const failed = stdout.match(/(?<=^BOTH +: )\S+/gm)!;
    expect(failed.filter((name) => !/^(Wrong|Empty)\w*::(?!right)/.test(name))).toEqual([]);
    expect(stdout).toMatch(/^Totals: 70 rows in 2 files, 0 differ, 31 fail in both\n/m);
  });

  test("a sample of the input corpus is as Chromium recorded it", async () => {
    const { stdout, code } = await qtest(["--browser", program("corpus.js")], { VITE_CORPUS_STRIDE: "10" });
    expect(failing(stdout), stdout).toEqual([]);
    expect(Object.keys(rowsOf(stdout)).length).toBeGreaterThan(30);
    expect(code).toBe(0);
  });

  test("a project without a Vite config is compiled as for the emulator", async () => {
    const project = createProject({
      "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
      "node_modules/react/package.json": '{ "name": "react" }',
      "node_modules/react/jsx-runtime.js": "exports.jsx = (tag, { children }) => `<${tag}>${children}</${tag}>`;",
      "src/view.js": "export const view = <b>bold</b>;",
      "src/plain.css": "b { width: 12px; display: block }",
      "src/card.module.css": ".card { height: 34px }",
      "src/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
      BLACKLIST: "[listed]\nchromium\n",
      "tst_a.tsx": spec(
        `@logged compiled() {
          const element = mount(view);
          element.className = styles.card;
          QCOMPARE([element.offsetWidth, element.offsetHeight, <i>a</i>], [12, 34, "<i>a</i>"]);
          QVERIFY(dot.startsWith("data:image/svg+xml"));
        }
        listed() {}`,
        {
          before: `import { view } from "@/view.js"; import "@/plain.css"; import dot from "@/dot.svg";
            import styles from "@/card.module.css"; const logged = (_, { name }) => console.log("made", name);`,
        },
      ),
    });
    const { stdout, stderr } = await project.qtest("--browser");
    expect(rowsOf(stdout)).toMatchObject({ compiled: "PASS", listed: "BPASS" });
    expect(stderr).toBe("made compiled\n");
  });

  test("a project's own Vite config compiles its components, and builds nothing else", async () => {
    const project = createProject({
      "vite.config.js": `import { writeFileSync } from "node:fs";
        console.log("from the config");
        const components = {
          name: "components",
          config: () => ({ build: { outDir: "built", lib: { entry: "missing.js" } } }),
          transform: (code, id) => (id.endsWith(".card") ? "export default " + JSON.stringify(code) : null),
          closeBundle: () => writeFileSync("uploaded", ""),
        };
        export default { base: "/shop/", define: { SHOP: '"open"' }, plugins: [[components]] };`,
      "hello.card": "<p>Hello</p>",
      "public/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      "tst_a.ts": spec(
        `compiled() { QCOMPARE([mount(card).textContent, SHOP, import.meta.env.DEV], ["Hello", "open", true]); }
        async picture() { const image = mount('<img src="/dot.svg">'); await image.decode(); QCOMPARE(image.width, 7); }
        fails() { const count: number = 1; QCOMPARE(count, 2); }`,
        { before: 'import card from "./hello.card";' },
      ),
    });
    const { stdout, stderr } = await project.qtest("--browser");
    expect(rowsOf(stdout)).toMatchObject({ compiled: "PASS", picture: "PASS" });
    expect(rowsOf(stdout).fails).toMatch(/Actual +\(count\): 1\n.*\n +Loc: \[tst_a.ts\(3\)\]/);
    expect(stdout).toMatch(/^\*+ Start testing/);
    expect(stderr).toBe("from the config\n");
    expect(() => project.read("uploaded")).toThrow("ENOENT");
  });
});
