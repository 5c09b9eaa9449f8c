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
};

let rows, host;

beforeAll(async () => {
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  host = `127.0.0.1:${server.address().port}`;
  const members = `async allowed() { QTest.allowHost("${host}"); qInfo(await (await fetch(base + "/allowed")).text()); }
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

test("an allowed host is reached, and cannot redirect to another", () => {
  expect(rows.allowed).toBe("QINFO real\nPASS");
  expect(rows.redirected).toContain("/redirected was blocked");
  expect(new Set(reached)).toEqual(new Set(["/allowed", "/redirect"]));
});
