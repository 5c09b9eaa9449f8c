import { expectGreenRows } from "../support/green.js";

expectGreenRows(
  {
    "mount gives the element, or a wrapper for several": `
      assert.equal(mount(" <!-- note --> <button>a</button> ").localName, "button");
      assert.equal(mount("<b></b><i></i>").outerHTML, "<div><b></b><i></i></div>");
      const node = document.createElement("p"); assert.equal(mount(node), node); assert.ok(node.isConnected);
      assert.throws(() => mount({ type: "div" }), /needs HTML text or a DOM node/);`,
    "a row leaves things behind": `
      document.body.append(document.createElement("dialog")); document.body.style.pointerEvents = "none"; history.pushState(null, "", "/away");
      kept.focus(); await QTest.keyPress(kept, "Shift"); document.body.style.pointerEvents = "auto"; await QTest.mousePress(kept);
      await QTest.setViewportSize(300, 200); assert.equal(innerWidth, 300);
      onCleanup(() => order.push("first")); onCleanup(async () => { await QTest.qWait(1); order.push("second"); });`,
    "and the next finds only what initTestCase mounted": `
      assert.equal(document.body.outerHTML, '<body><input id="kept"></body>'); assert.equal(location.href, "http://localhost/");
      assert.deepEqual([order, innerWidth], [["second", "first"], 1024]);
      let seen; kept.onmousemove = (event) => (seen = [event.shiftKey, event.buttons]); await QTest.mouseMove(kept);
      assert.deepEqual(seen, [false, 0]);`,
    "findChild goes by id, name and test id, through shadow roots": `
      const root = mount('<form><input id="a"><input name="a"><div></div><i data-testid="a"></i></form>');
      root.querySelector("div").attachShadow({ mode: "open" }).innerHTML = '<b id="a"></b><u id="deep"></u>';
      assert.deepEqual(findChildren(root, "a").map((each) => each.localName), ["input", "input", "b", "i"]);
      assert.equal(findChild(root, /^de/).localName, "u"); assert.equal(findChild(root, "none"), null);
      assert.throws(() => findChild(null, "a"), /needs an element/);`,
    "screen and within query and wait": `
      const list = mount("<ul><li>a</li></ul>"); mount("<p>a</p>"); setTimeout(() => (list.innerHTML += "<li>b</li>"), 5);
      assert.equal(screen.getAllByText("a").length, 2); assert.equal(within(list).getByText("a").localName, "li");
      assert.equal((await within(list).findByText("b")).localName, "li");
      await assert.rejects(screen.findByText("c", {}, { timeout: 5 }), /Unable to find/);`,
    "globals and the window are one": `
      globalThis.name = "x"; assert.equal(window.name, "x"); assert.equal(document.defaultView, window);
      assert.ok(document.body.dispatchEvent(new CustomEvent("x")));`,
    "dialogs are answered in order, and noted": `
      QTest.answerDialog(false); QTest.answerDialog("Ada"); QTest.answerDialog(true); QTest.answerDialog((shown) => shown.message === "b");
      assert.deepEqual([confirm("a"), prompt("n"), window.prompt("n", "offered"), confirm("b"), alert("hi")], [false, "Ada", "offered", true, undefined]);
      assert.deepEqual(QTest.dialogs().at(-1), { type: "alert", message: "hi" });`,
    "requests are answered with text, data, a response or a function": `
      QTest.answerRequest("/text", "plain"); QTest.answerRequest(/data$/, { a: 1 }); QTest.answerRequest("/gone", new Response("no", { status: 404 }));
      QTest.answerRequest("/echo", async (request) => request.method + (await request.text())); QTest.answerRequest("/down", () => { throw new TypeError("offline"); });
      assert.equal(await (await fetch("/text?q=1")).text(), "plain"); assert.deepEqual(await (await fetch("http://app.test/data")).json(), { a: 1 });
      for (const _ of [1, 2]) { const gone = await fetch("/gone"); assert.deepEqual([gone.status, await gone.text()], [404, "no"]); }
      assert.equal(await (await fetch("/echo", { method: "POST", body: "!" })).text(), "POST!"); await assert.rejects(fetch("/down"), /offline/);
      for (const later of [true, false]) {
        const request = new XMLHttpRequest(); request.open("GET", "/text", later); request.send();
        await QTRY_COMPARE(() => request.responseText, "plain");
      }`,
  },
  `initTestCase() { kept = mount('<input id="kept">'); }`,
  `import assert from "node:assert/strict"; let kept; const order = [];`,
);
