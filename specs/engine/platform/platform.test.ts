import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { withChromium } from "../../hosts/browser/chromium.js";
import { configWith, OUTSIDE_VITEST, vitestProject } from "../../hosts/vitest/support.js";
import { createProject, QTEST, ROOT, rowsOf, runSpec, spec, startNode, TSX } from "../../support/project.js";

const SPECS = "specs/engine/platform";
const GERMAN = { LC_ALL: "de_DE.UTF-8" };

async function expectAllToPass(args: string[], env = {}) {
  const { stdout, code } = await startNode(args, ROOT, env).ended;
  expect(stdout.match(/^(FAIL!|QWARN|WARNING).*/gm), stdout).toBeNull();
  expect(stdout).toMatch(/^PASS/m);
  expect(code).toBe(0);
}

test("the specs pass in the emulator, on a German machine", () =>
  expectAllToPass([QTEST, SPECS, "--jobs", "1"], GERMAN));

test("the window's spec passes under tsx", () => expectAllToPass([TSX, `${SPECS}/tst_window.ts`], GERMAN));

test("the window's spec passes under Vitest", async () => {
  const copied = ["tst_window.ts", "support.ts"].map((name) => [name, readFileSync(join(ROOT, SPECS, name), "utf8")]);
  const project = vitestProject({ ...Object.fromEntries(copied), "vitest.config.ts": configWith() });
  const args = ["node_modules/vitest/vitest.mjs", "run"];
  const { stdout, stderr, code } = await startNode(args, project.folder, { ...OUTSIDE_VITEST, ...GERMAN }).ended;
  expect(code, stdout + stderr).toBe(0);
});

withChromium("the platform's specs", () => {
  test("pass in Chromium too", () => expectAllToPass([QTEST, SPECS, "--jobs", "1", "--browser"]));
});

test("what is not modelled warns once, and names --browser", async () => {
  const { rows } = await runSpec(
    spec(`blank() { document.createElement("canvas").getContext("2d").getImageData(0, 0, 1, 1); }
      painted() { const canvas = document.createElement("canvas"); canvas.getContext("2d").fillRect(0, 0, 1, 1); canvas.toDataURL(); }
      animated() { const box = mount("<p>"); box.animate({ opacity: [0, 1] }, 1000); getComputedStyle(box).color; qInfo(1); getComputedStyle(box).opacity; }
      absent() { QCOMPARE([typeof AudioContext, typeof OfflineAudioContext], ["undefined", "undefined"]); }`),
  );
  const warning = (text) => `QWARN The emulator does not model ${text}. To test that, run qtest --browser.\nPASS`;
  expect(rows.blank).toBe("PASS");
  expect(rows.painted).toBe(warning("painting on a canvas, so its pixels read as transparent"));
  expect(rows.animated).toBe(
    `QINFO 1\n${warning("the values that animate() gives, so styles are read as they are without it")}`,
  );
  expect(rows.absent).toBe(warning("Web Audio, so AudioContext is undefined"));
});

test("a worker's next file sees nothing of the last one's window", async () => {
  const uses = spec(`async uses() {
    QCOMPARE([window.left, localStorage.length, document.cookie, history.length], [undefined, 0, "", 1]);
    QCOMPARE([await indexedDB.databases(), await caches.keys(), window.onmessage], [[], [], null]);
    window.left = localStorage.a = document.cookie = "a=1";
    history.pushState(null, "", "/a");
    onmessage = () => {};
    await caches.open("a");
    await new Promise((done) => (indexedDB.open("a").onsuccess = done));
    qInfo(process.pid);
  }`);
  const declares = spec(`declares() {
    mount(Object.assign(document.createElement("script"), { text: "let declared = 1" }));
  }`);
  const { folder } = createProject({ "tst_1.js": uses, "tst_2.js": uses, "tst_3.js": declares, "tst_4.js": declares });
  const { stdout, code } = await startNode([QTEST, "--jobs", "1"], folder).ended;
  const [first, second] = stdout.match(/(?<=^QINFO.* )\d+$/gm)!;
  expect(code, stdout).toBe(0);
  expect(second).toBe(first);
});

test("public files and a project's own worker load without an answer", async () => {
  const { folder } = createProject({
    "public/prices.json": "[3]",
    "triple.ts": "export const triple = (n: number) => 3 * n;",
    "worker.ts": `import { triple } from "./triple"; onmessage = ({ data }) => postMessage(triple(data));`,
    "tst_a.js": spec(`async loads() {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.postMessage((await (await fetch("/prices.json")).json())[0]);
      QCOMPARE((await new Promise((done) => (worker.onmessage = done))).data, 9);
    }`),
  });
  expect(rowsOf((await startNode([QTEST], folder).ended).stdout).loads).toBe("PASS");
});

test("an allowed host is held to CORS, and gets cookies only with credentials", async () => {
  const server = createServer(({ url, method, headers }, response) => {
    const cors = { "access-control-allow-origin": headers.origin, "access-control-allow-credentials": "true" };
    response.writeHead(200, { ...(url !== "/closed" && cors), "set-cookie": "id=7", "content-encoding": "gzip" });
    response.end(gzipSync(`${method} ${headers.cookie}`));
  });
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => void server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const { rows } = await runSpec(
    spec(`async asks() {
      QTest.allowHost("${host}");
      const ask = (path, init) => fetch("http://${host}" + path, init).then((answer) => answer.text(), (error) => error.cause);
      const included = { credentials: "include" };
      qInfo([await ask("/", included), await ask("/", included), await ask("/")].join());
      qInfo(await ask("/closed"));
      qInfo(await ask("/", { method: "PUT" }));
    }`),
  );
  expect(rows.asks).toMatch(/^QINFO GET undefined,GET id=7,GET undefined\n.*Allow-Origin.*\n.*Allow-Methods lacks PUT/);
});
