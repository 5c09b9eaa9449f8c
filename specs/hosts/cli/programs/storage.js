// Each function runs twice, and passes only if it finds nothing of its first row.
import { onCleanup, QCOMPARE, QTest, QTEST_MAIN } from "qtest-dom";

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function open(name, version = 1) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore(`v${version}`, { keyPath: "id" });
    store.createIndex("by id", "id");
    store.put({ id: "seed" });
  };
  return resultOf(request);
}

const store = (connection) => connection.transaction("v1", "readwrite").objectStore("v1");
const keysIn = (connection) => resultOf(store(connection).index("by id").getAllKeys());
const databases = async () => (await indexedDB.databases()).map(({ name }) => name).sort();

const atLoad = open("load");
let kept;

class TestRows {
  async initTestCase() {
    localStorage.setItem("class", "1");
    document.cookie = "class=1";
    await atLoad;
    const connection = await open("class");
    await resultOf(store(connection).put({ id: "class" }));
    connection.close();
  }

  initTestCase_data() {
    return [{ tag: "first" }, { tag: "second" }];
  }

  webStorage() {
    QCOMPARE([{ ...localStorage }, sessionStorage.length], [{ class: "1" }, 0]);
    localStorage.setItem("class", "2");
    onCleanup(() => sessionStorage.setItem("late", "1"));
  }

  cookies() {
    history.replaceState(null, "", "/deep/page");
    QCOMPARE(document.cookie, "class=1");
    document.cookie = "row=1; path=/deep";
    document.cookie = "class=; path=/; max-age=0";
  }

  async forgottenConnection() {
    QCOMPARE(await databases(), ["class", "load"]);
    // Version 2 of the first row would refuse this.
    const connection = await open("forgotten");
    QCOMPARE(await keysIn(connection), ["seed"]);
    connection.close();
    store(await open("forgotten", 2)).put({ id: "row" });
  }

  async keptConnection() {
    const connection = await (kept ??= open("kept"));
    QCOMPARE(await keysIn(connection), ["seed"]);
    await resultOf(store(connection).put({ id: "row" }));
  }

  async connectionOfAModule() {
    QCOMPARE(await keysIn(await atLoad), ["seed"]);
    store(await atLoad).clear();
  }

  async upgradedDatabase() {
    const connection = await open("class");
    QCOMPARE(await keysIn(connection), ["class", "seed"]);
    connection.close();
    await open("class", 2);
  }
}

class TestNextClass {
  initTestCase() {
    QTest.useVirtualTime();
  }

  async findsNothing() {
    QCOMPARE([localStorage.length, document.cookie, await databases()], [0, "", ["load"]]);
  }
}

QTEST_MAIN(TestRows);
QTEST_MAIN(TestNextClass);
