import htmx from "htmx.org";
import { mount, QTest, QTEST_MAIN, QTRY_COMPARE } from "qtest-dom";
import { click, find, textsOf, type } from "./support/page.js";

const show = (html) => htmx.process(mount(html));

class TestHtmx {
  async load() {
    QTest.answerRequest("/a", "<b>Hi</b>");
    show('<button hx-get="/a" hx-target="#t">Go</button><p id="t"></p>');
    await click(find("button"));
    await QTRY_COMPARE(() => textsOf("#t b"), ["Hi"]);
  }

  async search() {
    QTest.answerRequest("/s", (request) => "<li>" + new URL(request.url).searchParams.get("q") + "</li>");
    show('<input name="q" hx-get="/s" hx-trigger="keyup changed delay:100ms" hx-target="ul"><ul></ul>');
    await click(find("input"));
    await type("ada");
    await QTRY_COMPARE(() => textsOf("li"), ["ada"]);
  }

  async post() {
    QTest.answerRequest("/p", async (request) => "<p>" + new URLSearchParams(await request.text()).get("n") + "</p>");
    show('<form hx-post="/p" hx-swap="outerHTML"><input name="n"></form>');
    await click(find("input"));
    await type("x y\n");
    await QTRY_COMPARE(() => textsOf("p"), ["x y"]);
  }

  async confirmRow() {
    QTest.answerRequest("/r", "<tr><td>new</td></tr>");
    QTest.answerDialog(true);
    show('<table><tbody><tr hx-put="/r" hx-confirm="Sure?" hx-swap="outerHTML"><td>old</td></tr></tbody></table>');
    await click(find("td"));
    await QTRY_COMPARE(() => textsOf("tr td"), ["new"]);
  }
}

QTEST_MAIN(TestHtmx);
