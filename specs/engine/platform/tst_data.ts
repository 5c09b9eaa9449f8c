import { mount, onCleanup, QCOMPARE, QTest, QTEST_MAIN, QVERIFY } from "qtest-dom";
import { failureOf, next, record, scriptUrl } from "./support.js";

const resultOf = async (request) => (await next(request, "success")).target.result;

function startWorker(source) {
  const worker = new Worker(scriptUrl(source));
  onCleanup(() => worker.terminate());
  return worker;
}

class TestData {
  async aCloneKeepsTypesAndCycles() {
    const value = { file: new File(["hi"], "a.txt"), rect: new DOMRect(1, 2, 3, 4), error: new RangeError("far") };
    value.map = new Map([[value, new Uint8Array([1, 2]).subarray(1)]]);
    const copy = structuredClone(value);
    QCOMPARE([copy.file.name, await copy.file.text(), copy.rect.right], ["a.txt", "hi", 4]);
    QVERIFY(copy.file !== value.file && copy.error instanceof RangeError);
    QCOMPARE([...copy.map.get(copy)], [2]);
  }

  refusedClones_data() {
    const values = { function: () => {}, element: document.body, proxy: new Proxy({}, {}), headers: new Headers() };
    return Object.entries(values).map(([tag, value]) => ({ tag, value }));
  }

  async refusedClones({ value }) {
    QCOMPARE(await failureOf(() => structuredClone({ value })), "DataCloneError");
  }

  aTransferEmptiesTheBuffer() {
    const { buffer } = new Uint8Array(3);
    QCOMPARE([structuredClone(buffer, { transfer: [buffer] }).byteLength, buffer.byteLength], [3, 0]);
  }

  async aReaderSendsItsEventsInOrder() {
    const reader = new FileReader();
    const events = record(reader, "loadstart progress load loadend");
    reader.readAsText(new Blob([Uint8Array.of(0x80)]), "windows-1252");
    await next(reader, "loadend");
    QCOMPARE([reader.result, ...events], ["€", "loadstart", "progress", "load", "loadend"]);
  }

  async storageHasItemsAsPropertiesAndALimit() {
    onCleanup(() => localStorage.clear());
    localStorage.theme = 1;
    QCOMPARE([{ ...localStorage }, localStorage.getItem("theme"), localStorage.length], [{ theme: "1" }, "1", 1]);
    QCOMPARE(await failureOf(() => localStorage.setItem("big", "x".repeat(6e6))), "QuotaExceededError");
  }

  async aFrameSharesStorage() {
    onCleanup(() => localStorage.clear());
    mount("<iframe></iframe>").contentWindow.localStorage.setItem("a", "new");
    const { key, newValue, storageArea } = await next(window, "storage");
    QCOMPARE([key, newValue, localStorage.a, storageArea === localStorage], ["a", "new", "new", true]);
  }

  async aDatabaseKeepsAFile() {
    const opening = indexedDB.open("notes");
    opening.onupgradeneeded = () => opening.result.createObjectStore("files", { keyPath: "id" }).createIndex("n", "n");
    const database = await resultOf(opening);
    onCleanup(() => database.close());
    const store = database.transaction("files", "readwrite").objectStore("files");
    for (const n of [1, 2]) store.put({ id: n, n, file: new File([`text ${n}`], "a.txt") });
    const [{ file }] = await resultOf(store.index("n").getAll(IDBKeyRange.lowerBound(2)));
    QCOMPARE([file.name, await file.text()], ["a.txt", "text 2"]);
  }

  async aCacheKeepsAnAnswer() {
    const cache = await caches.open("pages");
    await cache.put("/a?1", new Response("kept"));
    QCOMPARE(await (await caches.match("/a", { ignoreSearch: true })).text(), "kept");
    QCOMPARE([await cache.match("/a"), await cache.delete("/a?1")], [undefined, true]);
  }

  async aBroadcastReachesTheOthers() {
    const channels = ["news", "news", "sport"].map((name) => new BroadcastChannel(name));
    onCleanup(() => channels.forEach((channel) => channel.close()));
    const wrong = record(channels[2], "message", record(channels[0], "message"));
    channels[0].postMessage(new Blob(["a"]));
    QCOMPARE([(await next(channels[1], "message")).data.size, wrong], [1, []]);
  }

  async aWorkerHasAScopeOfItsOwn() {
    const worker = startWorker(`addEventListener("message", ({ data }) =>
      postMessage([typeof window, typeof document, self === globalThis, data.list instanceof Array, data.at instanceof Date]))`);
    worker.postMessage({ list: [], at: new Date() });
    QCOMPARE((await next(worker, "message")).data, ["undefined", "undefined", true, true, true]);
  }

  async aWorkerFetchesAndAnswersOnAPort() {
    QTest.answerRequest("/price", "42");
    const worker = startWorker(`onmessage = async ({ ports: [port] }) =>
      port.postMessage(await (await fetch("http://localhost/price")).text())`);
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(null, [port2]);
    QCOMPARE((await new Promise((resolve) => (port1.onmessage = resolve))).data, "42");
  }

  async aWorkerReportsItsError() {
    const worker = startWorker(`onmessage = () => { throw new Error("broken") }`);
    worker.onerror = (event) => event.preventDefault();
    worker.postMessage(null);
    QCOMPARE((await next(worker, "error")).message, "Uncaught Error: broken");
  }
}

QTEST_MAIN(TestData);
