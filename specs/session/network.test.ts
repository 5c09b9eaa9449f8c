import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runSpec, spec } from "../support/project.js";

const reached = [];
const server = createServer((request, response) => {
  reached.push(request.url);
  const away = request.url === "/redirect" && { Location: `http://localhost:${server.address().port}/redirected` };
  response.writeHead(away ? 302 : 200, { "Access-Control-Allow-Origin": "*", ...away }).end("real");
}).on("upgrade", (request, socket) => {
  reached.push(request.url);
  socket.destroy();
});

const WAYS = {
  fetch: `await fetch(base + "/fetch")`,
  xhr: `const r = new XMLHttpRequest(); r.open("GET", base + "/xhr"); r.send(); await new Promise((done) => (r.onerror = done))`,
  syncXhr: `const r = new XMLHttpRequest(); r.open("GET", base + "/syncXhr", false); r.send()`,
  beacon: `navigator.sendBeacon(base + "/beacon", "x"); await QTest.qWait(10)`,
  socket: `new WebSocket(base.replace("http", "ws") + "/socket")`,
  frame: `await mount("<iframe>").contentWindow.fetch(base + "/frame")`,
  script: `const s = document.createElement("script"); s.src = base + "/script"; mount(s); await QTest.qWait(10)`,
  events: `const s = new EventSource(base + "/events"); await new Promise((done) => (s.onerror = done)); s.close()`,
  worker: `const w = new Worker(base + "/worker"); await new Promise((done) => (w.onerror = done))`,
  inWorker: `const w = new Worker(URL.createObjectURL(new Blob([\`fetch("\${base}/inWorker").catch(() => postMessage(1))\`])));
    await new Promise((done) => (w.onmessage = done))`,
  framePage: `const f = mount(\`<iframe src="\${base}/framePage">\`); await new Promise((done) => (f.onload = done))`,
  cache: `await (await caches.open("a")).add(base + "/cache")`,
  afterAnswer: `QTest.answerRequest("/a", Response.redirect(base + "/afterAnswer")); await fetch("/a")`,
};

let rows, host;

beforeAll(async () => {
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  host = `127.0.0.1:${server.address().port}`;
  const members = `async allowed() { QTest.allowHost("${host}"); qInfo(await (await fetch(base + "/allowed")).text()); }
    async media() {
      const elements = [mount(\`<img src="\${base}/media">\`), mount(\`<audio src="\${base}/media">\`)];
      await Promise.all(elements.map((each) => new Promise((done) => (each.onerror = done))));
      await new FontFace("a", \`url(\${base}/media)\`).load().catch(() => {});
    }
    async redirected() { QTest.allowHost("${host}"); await fetch(base + "/redirect"); }
    ${Object.entries(WAYS)
      .map(([name, body]) => `async ${name}() { ${body}; }`)
      .join("\n")}`;
  ({ rows } = await runSpec(spec(members, { before: `const base = "http://${host}";` })));
});

afterAll(() => server.close());

test.each(Object.keys(WAYS))("%s is blocked, with its URL", (name) => {
  expect(rows[name]).toContain(`://${host}/${name} was blocked`);
  expect(reached).not.toContain(`/${name}`);
});

test("a blocked beacon only warns, as nobody hears how a beacon fares", () => {
  expect(rows.beacon).toMatch(/\nPASS$/);
});

test("a picture, a sound and a font fail without a warning", () => {
  expect(rows.media).toBe("PASS");
  expect(reached).not.toContain("/media");
});

test("an allowed host is reached, and cannot redirect to another", () => {
  expect(rows.allowed).toBe("QINFO real\nPASS");
  expect(rows.redirected).toContain("/redirected was blocked");
  expect(new Set(reached)).toEqual(new Set(["/allowed", "/redirect"]));
});
