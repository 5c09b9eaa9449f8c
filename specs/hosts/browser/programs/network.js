// The network rules, which must give the same log in both hosts. `--setup` provides SERVER, a host on loopback.
import { mount, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE } from "qtest-dom";

function request(url, body) {
  const xhr = new XMLHttpRequest();
  xhr.open(body ? "POST" : "GET", url);
  xhr.send(body);
  return new Promise((resolve) => {
    xhr.onload = () => resolve(`${xhr.status} ${xhr.responseText}`);
    xhr.onerror = () => resolve("failed");
  });
}

function requestNow(url) {
  const xhr = new XMLHttpRequest();
  xhr.open("GET", url, false);
  xhr.send();
  return xhr.responseText;
}

const textAt = (url) => fetch(url).then((response) => response.text());

class Network {
  async blocked() {
    QCOMPARE(await textAt(`http://${SERVER}/forbidden`).catch(() => "failed"), "failed");
    QCOMPARE(await request(`http://${SERVER}/forbidden`), "failed");
    navigator.sendBeacon(`http://${SERVER}/forbidden`, "a");
    mount(`<img src="http://${SERVER}/forbidden">`);
    await QTest.qWait(50);
  }

  blockedSocket() {
    new WebSocket(`ws://${SERVER}/forbidden`);
  }

  async answered() {
    QTest.answerRequest("/text", "plain");
    QTest.answerRequest("/echo", async (sent) => new Response(`${sent.method} ${await sent.text()}`, { status: 201 }));
    QTest.answerRequest("/lost", () => Promise.reject(new Error("lost")));
    QCOMPARE(await textAt("/text?a"), "plain");
    QCOMPARE(requestNow("/text"), "plain");
    QCOMPARE(await request("/echo", "é"), "201 POST é");
    QCOMPARE(await request("/lost"), "failed");
  }

  async answeredOnAnotherOrigin() {
    QTest.answerRequest(`http://${SERVER}/forbidden`, { a: 1 });
    QCOMPARE(await (await fetch(`http://${SERVER}/forbidden`)).json(), { a: 1 });
    QCOMPARE(await request(`http://${SERVER}/forbidden`), '200 {"a":1}');
  }

  async beacon() {
    let heard;
    QTest.answerRequest("/log", async (sent) => (heard = await sent.text()));
    navigator.sendBeacon("/log", "bye");
    await QTRY_COMPARE(() => heard, "bye");
  }

  async allowed() {
    QTest.allowHost(SERVER);
    QCOMPARE(await textAt(`http://${SERVER}/a`), "real /a");
    QCOMPARE(await request(`http://${SERVER}/b`), "200 real /b");
    QCOMPARE(requestNow(`http://${SERVER}/c`), "real /c");
    const socket = new WebSocket(`ws://${SERVER}/d`);
    await new Promise((resolve, reject) => Object.assign(socket, { onopen: resolve, onerror: reject }));
    socket.close();
  }
}

QTEST_MAIN(Network);
