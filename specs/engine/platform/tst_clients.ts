import axios from "axios";
import ky from "ky";
import { QCOMPARE, QTest, QTEST_MAIN } from "qtest-dom";

class TestClients {
  init() {
    QTest.answerRequest("/echo", (request) => request.json());
    QTest.answerRequest("/missing", new Response(null, { status: 404 }));
    QTest.answerRequest("/slow", () => new Promise(() => {}));
  }

  async axiosOverXmlHttpRequest() {
    let uploaded;
    const { data } = await axios.post("/echo", { a: 1 }, { onUploadProgress: ({ loaded }) => (uploaded = loaded) });
    QCOMPARE([data, uploaded], [{ a: 1 }, 7]);
    QCOMPARE(await axios.get("/missing").catch(({ response }) => response.status), 404);
    QCOMPARE(await axios.get("/slow", { timeout: 10 }).catch(({ code }) => code), "ECONNABORTED");
  }

  async kyOverFetch() {
    QCOMPARE(await ky.post("/echo", { json: [1] }).json(), [1]);
    QCOMPARE(await ky("/missing").catch(({ response }) => response.status), 404);
    QCOMPARE(await ky("/slow", { timeout: 10, retry: 0 }).catch(({ name }) => name), "TimeoutError");
  }
}

QTEST_MAIN(TestClients);
