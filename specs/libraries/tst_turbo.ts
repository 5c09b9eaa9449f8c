import * as Turbo from "@hotwired/turbo";
import { mount, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QVERIFY, screen } from "qtest-dom";
import { click, find, textsOf, type } from "./support/page.js";

const answer = (path, html, type = "text/html") =>
  QTest.answerRequest(path, () => new Response(html, { headers: { "Content-Type": type } }));
const frame = (html, attributes = "") => `<turbo-frame id="main" ${attributes}>${html}</turbo-frame>`;

class TestTurbo {
  async followsALinkInAFrame() {
    answer("/edit", frame("<input autofocus>"));
    mount(frame('<a href="/edit">Edit</a>'));
    await click(screen.getByRole("link"));
    await QTRY_COMPARE(() => document.activeElement.localName, "input");
  }

  async postsAFormAndAppends() {
    QTest.answerRequest("/notes", async (request) => {
      const text = new URLSearchParams(await request.text()).get("text");
      const stream = `<turbo-stream action="append" target="notes"><template><li>${text}</li></template></turbo-stream>`;
      return new Response(stream, { headers: { "Content-Type": "text/vnd.turbo-stream.html" } });
    });
    mount('<form method="post" action="/notes"><input name="text"><button>Add</button><ul id="notes"></ul></form>');
    await click(find("input"));
    await type("a & b\n");
    await QTRY_COMPARE(() => textsOf("li"), ["a & b"]);
  }

  async loadsAFrameWhenItShows() {
    answer("/more", frame("Loaded"));
    mount(`<div><p style="height:2000px"></p>${frame("Waiting", 'src="/more" loading="lazy"')}</div>`);
    await QTest.qWait(100);
    QCOMPARE(textsOf("#main"), ["Waiting"]);
    await QTest.wheel(find("p"), { x: 0, y: 2000 });
    await QTRY_COMPARE(() => textsOf("#main"), ["Loaded"]);
  }

  async morphsAroundTheCaret() {
    mount('<div id="card"><h1>Old</h1><input id="name"></div>');
    const input = find("input");
    await click(input);
    Turbo.renderStreamMessage(
      '<turbo-stream action="replace" method="morph" target="card"><template><div id="card"><h1>New</h1><p>More</p><input id="name"></div></template></turbo-stream>',
    );
    await QTRY_COMPARE(() => textsOf("h1"), ["New"]);
    QVERIFY(document.activeElement === input);
  }
}

QTEST_MAIN(TestTurbo);
