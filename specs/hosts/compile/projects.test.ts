// A project is compiled by its own build: its Vite configuration, or else its tsconfig and .env files.
import { describe, expect, test } from "vitest";
import { createProject, rowsOf, spec } from "../../support/project.js";
import { packageOf, passesInEveryHost, qtest } from "./hosts.js";

const SHARED = {
  ".env": "VITE_API=/api\nVITE_URL=${VITE_API}/items\nSECRET=hidden\nVITE_STAGE=any",
  ".env.test": "VITE_STAGE=test",
  "public/words.json": `["one"]`,
  "public/logo.png": Uint8Array.of(137, 80, 78, 71),
  "src/icon.png": Uint8Array.of(137, 80, 78, 71),
  "src/price.ts": "export const price = 3;",
  "src/a/look.module.css": ".card { width: 1px }",
  "src/b/look.module.css": ".card { width: 2px }",
  "src/double.ts": `import { price } from "./price"; onmessage = ({ data }) => postMessage(data * price);`,
};

const SHARED_IMPORTS = `import { mount, QCOMPARE, QTEST_MAIN } from "qtest-dom";
  import { price } from "@/price"; import logo from "/logo.png"; import icon from "./icon.png";
  import a from "./a/look.module.css"; import b from "./b/look.module.css";`;

const SHARED_ROWS = `
  alias() { QCOMPARE(price, 3); }
  env() {
    const { VITE_URL, VITE_STAGE, SECRET, MODE, BASE_URL, DEV, SSR } = import.meta.env;
    QCOMPARE([VITE_URL, VITE_STAGE, SECRET, MODE, BASE_URL, DEV, SSR], ["/api/items", "test", undefined, "test", "/", true, false]);
  }
  pictures() { QCOMPARE([logo, icon.slice(0, 15)], ["/logo.png", "data:image/png;"]); }
  async publicFolder() { QCOMPARE(await (await fetch("/words.json")).json(), ["one"]); }
  cssModules() { QCOMPARE([a, b].map(({ card }) => mount(\`<p class="\${card}"></p>\`).offsetWidth), [1, 2]); }
  async worker() {
    const worker = new Worker(new URL("./double.ts", import.meta.url), { type: "module" });
    worker.postMessage(2);
    QCOMPARE(await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data))), 6);
    worker.terminate();
  }`;

describe("with a Vite configuration", () => {
  const files = {
    ...SHARED,
    ...packageOf("old", {}, { "index.js": `exports.name = "old";` }),
    ...packageOf("new", {}, { "index.js": `exports.name = "new";` }),
    ...packageOf("user", {}, { "index.js": `exports.used = require("old").name + __VERSION__;` }),
    ...packageOf("parts", { main: "Badge.vue" }, { "Badge.vue": "<template><b>badge</b></template>" }),
    "vite.config.js": `import vue from "@vitejs/plugin-vue";
      const shouting = { name: "shouting", transform: (code, id) => id.endsWith(".shout") ? "export default " + JSON.stringify(code.toUpperCase()) : null };
      const virtual = { name: "virtual", resolveId: (id) => id === "virtual:answer" ? "\\0answer" : null, load: (id) => id === "\\0answer" ? "export default 42" : null };
      export default {
        plugins: [vue(), shouting, virtual],
        define: { __VERSION__: '"1.2"' },
        resolve: { alias: { "@": import.meta.dirname + "/src", old: "new" } },
        css: { postcss: { plugins: [{ postcssPlugin: "wide", Declaration: { wide: (each) => each.assign({ prop: "width" }) } }] } },
      };`,
    "src/word.shout": "hello",
    "src/pages/one.ts": "export default 1;",
    "src/pages/two.ts": "export default 2;",
    "src/Card.vue": `<script setup lang="ts">import Badge from "parts";</script>
      <template><p><Badge /></p></template><style scoped>p { wide: 30px }</style>`,
    "src/tst_a.ts": `${SHARED_IMPORTS}
      import { createApp } from "vue"; import Card from "./Card.vue"; import { used } from "user";
      import word from "./word.shout"; import answer from "virtual:answer";
      QTEST_MAIN(class T { ${SHARED_ROWS}
        plugins() { QCOMPARE([word, answer], ["HELLO", 42]); }
        inPackages() { QCOMPARE([__VERSION__, used], ["1.2", "new1.2"]); }
        glob() { QCOMPARE(Object.values(import.meta.glob("./pages/*.ts", { eager: true, import: "default" })), [1, 2]); }
        component() {
          const { $el } = createApp(Card).mount(mount("<div></div>"));
          QCOMPARE([$el.textContent, $el.offsetWidth], ["badge", 30]);
        }
      });`,
  };
  passesInEveryHost(files, 10, { packages: ["vite", "vue", "@vitejs/plugin-vue"] });
});

describe("without one", () => {
  const files = {
    ...SHARED,
    "tsconfig.json": `{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }`,
    "tsconfig.app.json": `{ // As in Vite's templates.
      "compilerOptions": { "paths": { "@/*": ["./src/*"] }, "experimentalDecorators": true }, "include": ["src"] }`,
    "src/tst_a.ts": `${SHARED_IMPORTS}
      let given; const legacy = (...args) => void (given = typeof args[1]); class Decorated { @legacy method() {} }
      QTEST_MAIN(class T { ${SHARED_ROWS} decorators() { QCOMPARE(given, "string"); } });`,
  };
  passesInEveryHost(files, 7);
});

test("what only Vite compiles goes to Vite's defaults, and only for the specs that need it", async () => {
  const project = createProject({
    "tsconfig.json": `{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }`,
    "pages/one.ts": "",
    "tst_a.ts": spec(
      `glob() { qInfo(Object.keys(import.meta.glob("./pages/*")).join()); }`.replace("qInfo", "\nqInfo"),
    ),
    "tst_b.ts": spec("metadata() { qInfo(types[0].name); }", {
      before: `let types; Reflect.metadata = (key, value) => () => void (types = value); const service = () => {}; class Clock {}
        @service class Alarm { constructor(clock: Clock) {} }`,
    }),
  });
  const { stdout, stderr } = await qtest(project);
  expect(rowsOf(stdout)).toMatchObject({ glob: "QINFO ./pages/one.ts\nPASS", metadata: "QINFO Clock\nPASS" });
  expect(stderr).toBe("");
});

test("a configuration that cannot be loaded is named, and specs that do not need it still run", async () => {
  const project = createProject({
    "vite.config.ts": `import plugin from "not-installed"; export default { plugins: [plugin()] };`,
    "Card.vue": "<template></template>",
    "tst_a.ts": spec("plain() {}"),
    "tst_b.ts": spec("component() { qInfo(Card); }", { before: `import Card from "./Card.vue";` }),
  });
  const { stdout, stderr, code } = await qtest(project);
  expect(stderr).toMatch(
    /^qtest: vite\.config\.ts could not be loaded: .*not-installed.* Specs are compiled without it\.$/m,
  );
  expect(stdout).toMatch(/A \.vue file needs a Vite configuration.*\n.*without Vite, as vite\.config\.ts could not/);
  expect([rowsOf(stdout).plain, code]).toEqual(["PASS", 1]);
});

test.each([
  ["with Vite", { "vite.config.js": "export default {};" }],
  ["without", {}],
])("faults and failures are placed in the source, %s", async (_, config) => {
  const importing = (name) => spec("one() { f(); }", { before: `import { f } from "./größe [1]/${name}";` });
  const project = createProject({
    ...config,
    "größe [1]/syntax.ts": "type A = 1;\n\nexport const f = (;",
    "größe [1]/missing.ts": `type A = 1;\n\nexport { f } from "./nowhere";`,
    "größe [1]/throws.ts": `type A = 1;\n\nexport const f = () => { throw new Error("thrown"); };`,
    "tst_1.ts": importing("syntax"),
    "tst_2.ts": importing("missing"),
    "tst_3.ts": importing("throws"),
  });
  const { stdout } = await qtest(project);
  expect(stdout.match(/Loc: .*/g)).toEqual(
    ["syntax", "missing", "throws"].map((name) => `Loc: [größe [1]/${name}.ts(3)]`),
  );
  expect(stdout).toMatch(/syntax\.ts:3:19: Unexpected/);
  expect(stdout).toContain('Could not resolve "./nowhere"');
});

test("files of public/ are found under Vite's base", async () => {
  const project = createProject({
    ...SHARED,
    "vite.config.js": `export default { base: "/shop/" };`,
    "tst_a.ts": spec(`async one() { qInfo(await (await fetch(import.meta.env.BASE_URL + "words.json")).text()); }`),
  });
  expect(rowsOf((await qtest(project)).stdout).one).toBe('QINFO ["one"]\nPASS');
});

test("without Vite, a .env file may have Windows line ends and lines of spaces", async () => {
  const source = spec("one() { qInfo(import.meta.env.VITE_A, import.meta.env.VITE_B); }", {
    main: "QTEST_APPLESS_MAIN",
  });
  const project = createProject({ ".env": "VITE_A=a\r\n  \r\nVITE_B=b\r\n", "tst_a.ts": source });
  expect(rowsOf((await qtest(project)).stdout).one).toBe("QINFO a b\nPASS");
});
