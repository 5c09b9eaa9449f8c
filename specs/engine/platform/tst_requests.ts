import { onCleanup, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QVERIFY } from "qtest-dom";
import { answer, failureOf, next, openStream, record, redirect } from "./support.js";

const echo = async (request) => `${request.method} ${await request.text()}`;
const never = () => new Promise(() => {});

function xhr(method, url, properties = {}) {
  const request = new XMLHttpRequest();
  request.open(method, url);
  return Object.assign(request, properties);
}

class TestRequests {
  redirects_data() {
    return [
      { tag: "302", status: 302, arrives: "GET " },
      { tag: "303", status: 303, arrives: "GET " },
      { tag: "307", status: 307, arrives: "POST data" },
    ];
  }

  async redirects({ status, arrives }) {
    QTest.answerRequest("/old", redirect("/new", status));
    QTest.answerRequest("/new", echo);
    const response = await fetch("/old", { method: "POST", body: "data" });
    QCOMPARE([response.clone().url, response.redirected], ["http://localhost/new", true]);
    QCOMPARE(await response.text(), arrives);
  }

  async redirectsMayBeRefused() {
    QTest.answerRequest("/loop", redirect("/loop"));
    QCOMPARE(await failureOf(() => fetch("/loop")), "TypeError");
    QCOMPARE(await failureOf(() => fetch("/loop", { redirect: "error" })), "TypeError");
    const { type, status } = await fetch("/loop", { redirect: "manual" });
    QCOMPARE([type, status], ["opaqueredirect", 0]);
  }

  async aStreamArrivesInPartsUntilItIsAborted() {
    const { response, write } = openStream();
    QTest.answerRequest("/chat", response);
    const controller = new AbortController();
    const { body } = await fetch("/chat", { signal: controller.signal });
    const reader = body.pipeThrough(new TextDecoderStream()).getReader();
    write("first");
    QCOMPARE((await reader.read()).value, "first");
    controller.abort();
    QCOMPARE(await failureOf(() => reader.read()), "AbortError");
  }

  async aPendingRequestEndsWithItsSignal() {
    QTest.answerRequest("/slow", never);
    QCOMPARE(await failureOf(() => fetch("/slow", { signal: AbortSignal.timeout(5) })), "TimeoutError");
    const signal = AbortSignal.any([new AbortController().signal, AbortSignal.abort("why")]);
    QCOMPARE(await fetch("/slow", { signal }).catch((reason) => reason), "why");
  }

  async aFormArrivesWithItsFiles() {
    QTest.answerRequest("/upload", async (request) => {
      const form = await request.formData();
      const file = form.get("file");
      return [form.get("näme"), file.name, file.type, await file.text()];
    });
    const body = new FormData();
    body.append("näme", "a\nb");
    body.append("file", new File(["ü"], "a b.txt", { type: "text/plain" }));
    QCOMPARE(await (await fetch("/upload", { method: "POST", body })).json(), ["a\r\nb", "a b.txt", "text/plain", "ü"]);
  }

  async aBodyIsReadOnce() {
    const request = new Request("/a", { method: "put", body: new URLSearchParams("a=1") });
    const copy = request.clone();
    QCOMPARE([await request.text(), request.bodyUsed, copy.bodyUsed], ["a=1", true, false]);
    QCOMPARE(await failureOf(() => request.text()), "TypeError");
    QCOMPARE(
      [copy.method, ...copy.headers],
      ["PUT", ["content-type", "application/x-www-form-urlencoded;charset=UTF-8"]],
    );
  }

  async localAddressesNeedNoAnswer() {
    const url = URL.createObjectURL(new Blob(["kept"]));
    QCOMPARE(await (await fetch(url)).text(), "kept");
    URL.revokeObjectURL(url);
    QCOMPARE(await failureOf(() => fetch(url)), "TypeError");
    QCOMPARE(await (await fetch("data:application/json;base64,WzFd")).json(), [1]);
  }

  async xhrTellsOfEachStep() {
    QTest.answerRequest("/echo", echo);
    const request = xhr("POST", "/echo");
    const steps = record(request, "loadstart progress load loadend");
    const uploaded = record(request.upload, "loadstart progress load loadend");
    request.onreadystatechange = () => steps.push(request.readyState);
    request.send("data");
    await next(request, "loadend");
    QCOMPARE(steps, ["loadstart", 2, 3, "progress", 4, "load", "loadend"]);
    QCOMPARE([request.responseText, ...uploaded], ["POST data", "loadstart", "progress", "load", "loadend"]);
  }

  async xhrFollowsARedirect() {
    QTest.answerRequest("/old", redirect("/new"));
    QTest.answerRequest("/new", { a: 1 });
    const request = xhr("GET", "/old", { responseType: "json" });
    request.send();
    await next(request, "loadend");
    QCOMPARE([request.status, request.response, request.responseURL], [200, { a: 1 }, "http://localhost/new"]);
  }

  async xhrTimesOutAndAborts() {
    QTest.answerRequest("/slow", never);
    QTest.useVirtualTime();
    const [late, aborted] = [xhr("GET", "/slow", { timeout: 60_000 }), xhr("GET", "/slow")];
    const steps = record(aborted, "abort error loadend", record(late, "timeout error"));
    for (const request of [late, aborted]) request.send();
    aborted.abort();
    await QTest.qWait(60_000);
    await QTRY_COMPARE(() => steps, ["abort", "loadend", "timeout"]);
    QCOMPARE([late.readyState, aborted.readyState], [4, 0]);
  }

  async eventsArriveAndTheSourceReconnects() {
    const [first, second] = [openStream("text/event-stream"), openStream("text/event-stream")];
    QTest.answerRequest("/events", ({ headers }) => (headers.get("last-event-id") === "7" ? second : first).response);
    const source = new EventSource("/events");
    onCleanup(() => source.close());
    const seen = record(source, "open error");
    source.onmessage = ({ data }) => seen.push(data);
    source.addEventListener("price", ({ data, lastEventId }) => seen.push(`${lastEventId}: ${data}`));
    first.write("retry: 1\nevent: price\nid: 7\ndata: 4\ndata: 2\n\n");
    first.end();
    second.write("data: again\n\n");
    await QTRY_COMPARE(() => seen, ["open", "7: 4\n2", "error", "open", "again"]);
  }

  async aSourceGivesUpOnAnotherType() {
    QTest.answerRequest("/events", answer("", "text/html"));
    const source = new EventSource("/events");
    await next(source, "error");
    QVERIFY(source.readyState === EventSource.CLOSED);
  }
}

QTEST_MAIN(TestRequests);
