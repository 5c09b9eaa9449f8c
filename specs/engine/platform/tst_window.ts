import { mount, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QVERIFY } from "qtest-dom";
import { answer, failureOf, listen, next, record } from "./support.js";

const script = (properties) => Object.assign(document.createElement("script"), properties);

const kept = { now: Date.now, Date, elapsed: performance.now.bind(performance) };

class TestWindow {
  async isTheGlobalObject() {
    const button = mount("<button>Go</button>");
    const seen = [];
    listen(window, "click", function (event) {
      seen.push(this, event.currentTarget, event.view, event.composedPath().at(-1));
    });
    await QTest.mouseClick(button);
    const all = [window, self, top, parent, frames, document.defaultView, ...seen];
    QCOMPARE(all.filter((each) => each === globalThis).length, 10);
    QCOMPARE(
      [String(window), window instanceof Window, window instanceof EventTarget],
      ["[object Window]", true, true],
    );
  }

  readsAsDesktopChrome() {
    QVERIFY(/Chrome\/\d+/.test(navigator.userAgent));
    QCOMPARE([navigator.vendor, navigator.maxTouchPoints, "ontouchstart" in window], ["Google Inc.", 0, false]);
    QCOMPARE([document.doctype.name, document.compatMode], ["html", "CSS1Compat"]);
  }

  speaksAmericanEnglish() {
    const day = new Date(2020, 11, 24);
    QCOMPARE([(1000.5).toLocaleString(), day.toLocaleDateString()], ["1,000.5", "12/24/2020"]);
    QCOMPARE([new Intl.NumberFormat().format(1e3), Intl.NumberFormat("de").format(1e3)], ["1,000", "1.000"]);
  }

  scriptsShareGlobals() {
    mount(script({ text: "function double(n) { return 2 * n } var base = 2; const extra = 1" }));
    mount(script({ text: "window.result = [double(base) + extra, document.currentScript.id]", id: "second" }));
    QCOMPARE([window.result, window.base, "extra" in window], [[5, "second"], 2, false]);
  }

  aScriptRunsOnce() {
    window.runs = 0;
    const element = mount(script({ text: "runs++" }));
    document.body.append(element, element.cloneNode(true));
    mount("<div></div>").innerHTML = "<script>runs++</script>";
    mount(script({ text: "runs++", type: "text/template" }));
    QCOMPARE(window.runs, 1);
  }

  async scriptsThatAreNotAsyncKeepTheirOrder() {
    window.order = [];
    const slow = new Promise((resolve) => setTimeout(resolve, 30, answer("order.push(1)", "text/javascript")));
    QTest.answerRequest("/1.js", () => slow);
    QTest.answerRequest("/2.js", answer("order.push(2)", "text/javascript"));
    QTest.answerRequest("/3.js", new Response("", { status: 404 }));
    const scripts = [1, 2, 3].map((name) => mount(script({ async: false, src: `/${name}.js` })));
    QCOMPARE(window.order, []);
    await next(scripts[2], "error");
    QCOMPARE(window.order, [1, 2]);
  }

  async aFrameTalksToItsParent() {
    const frame = document.createElement("iframe");
    frame.srcdoc = `<script>onmessage = (event) => parent.postMessage([event.data, event.source === parent], "*")</script>`;
    await next(mount(frame), "load");
    frame.contentWindow.postMessage("hello", "*");
    const { data, source, origin } = await next(window, "message");
    QCOMPARE([[...data], source === frame.contentWindow, origin], [["hello", true], true, "http://localhost"]);
    QVERIFY(frame.contentWindow.frameElement === frame);
  }

  async aFrameFollowsItsAddress() {
    QTest.answerRequest(/page/, ({ url }) => answer(`<title>${url.at(-1)}</title>`, "text/html"));
    const frame = mount(`<iframe src="/page1"></iframe>`);
    await next(frame, "load");
    QCOMPARE(frame.contentDocument.title, "1");
    frame.contentWindow.location.href = "/page2";
    await next(frame, "load");
    QCOMPARE([frame.contentDocument.title, frame.contentWindow.location.pathname], ["2", "/page2"]);
  }

  async aFormPostsIntoANamedFrame() {
    QTest.answerRequest("/post", async (request) => answer(`<p>${await request.text()}`, "text/html"));
    const frame = mount(`<iframe name="result"></iframe>`);
    mount(`<form action="/post" method="post" target="result"><input name="q" value="a b"></form>`).submit();
    await next(frame, "load");
    QCOMPARE([location.pathname, frame.contentDocument.body.textContent], ["/", "q=a+b"]);
  }

  anEmptyFrameIsReadyAtOnce() {
    const { contentWindow: inner, contentDocument } = mount(`<iframe width="200"></iframe>`);
    QCOMPARE([contentDocument.readyState, inner.innerWidth, frames[0] === inner], ["complete", 200, true]);
    QCOMPARE(inner.getComputedStyle(contentDocument.body).display, "block");
  }

  async aClassicScriptImportsAModule() {
    QTest.answerRequest("/module.js", answer("export const value = 5", "text/javascript"));
    mount(script({ text: `import("/module.js").then(({ value }) => (window.imported = [value, "import()"]))` }));
    await QTRY_COMPARE(() => window.imported, [5, "import()"]);
  }

  aCookieWithoutAPathHasItsFolders() {
    for (const cookie of ["a=1; path=/", "a=2", "b=1; HttpOnly", "c=1; path=/elsewhere"]) document.cookie = cookie;
    QCOMPARE(document.cookie, "a=2");
    document.cookie = "a=; path=/; max-age=0";
    QCOMPARE(document.cookie, "");
  }

  async hasTheLanguageOfChromium() {
    QCOMPARE([typeof setTimeout(() => {}), typeof Promise.withResolvers().resolve], ["number", "function"]);
    QCOMPARE({ ...Object.groupBy([1, 2, 3], (n) => n % 2) }, { 0: [2], 1: [1, 3] });
    QCOMPARE([...new Set([1, 2]).symmetricDifference(new Set([2, 3]))], [1, 3]);
    const doubled = [1, 2, 3].values().map((n) => 2 * n);
    QCOMPARE(await Array.fromAsync(doubled.drop(1).take(1)), [4]);
    QCOMPARE(new URLPattern({ pathname: "/items/:id" }).exec("http://localhost/items/7").pathname.groups.id, "7");
  }

  async aFinishedAnimationCommitsItsStyles() {
    const box = mount("<p>Fading</p>");
    const animation = box.animate({ opacity: [0, 0.5], marginTop: ["0px", "3px"] }, { duration: 1, fill: "forwards" });
    await animation.finished;
    animation.commitStyles();
    QCOMPARE([box.style.opacity, box.style.marginTop], ["0.5", "3px"]);
  }

  async aViewTransitionUpdatesLater() {
    const steps = [];
    const { finished } = document.startViewTransition(() => steps.push("update"));
    steps.push("return");
    await finished;
    QCOMPARE(steps, ["return", "update"]);
  }

  async anElementFillsTheScreen() {
    const button = mount("<button>Enlarge</button>");
    button.onclick = () => button.requestFullscreen();
    const changed = next(document, "fullscreenchange");
    await QTest.mouseClick(button);
    await changed;
    QVERIFY(document.fullscreenElement === button);
    await document.exitFullscreen();
    QCOMPARE(document.fullscreenElement, null);
  }

  async historyMovesInATaskOfItsOwn() {
    const events = record(window, "popstate hashchange");
    const state = { step: 1 };
    history.pushState(state, "", "/one#a");
    history.pushState({ step: 2 }, "", "/two");
    history.back();
    QCOMPARE([location.pathname, events], ["/two", []]);
    await next(window, "popstate");
    QCOMPARE([location.href, history.state, history.state === state], ["http://localhost/one#a", state, false]);
    QCOMPARE(await failureOf(() => history.pushState(() => {}, "")), "DataCloneError");
    QCOMPARE(await failureOf(() => history.pushState(null, "", "http://other.test/")), "SecurityError");
  }

  async aFragmentSendsBothEvents() {
    const events = record(window, "popstate hashchange");
    location.hash = "part";
    QCOMPARE(location.href, "http://localhost/#part");
    await QTRY_COMPARE(() => events, ["popstate", "hashchange"]);
  }

  async aLinkChangesTheAddressAlone() {
    const link = mount(`<a href="/next?a=1">Next</a>`);
    await QTest.mouseClick(link);
    await QTRY_COMPARE(() => location.href, "http://localhost/next?a=1");
    QVERIFY(link.isConnected);
  }

  async aRouterTakesNavigationsOver() {
    const steps = record(navigation, "currententrychange navigatesuccess");
    listen(navigation, "navigate", (event) => {
      if (event.destination.url.endsWith("/refused")) event.preventDefault();
      else event.intercept({ handler: async () => void steps.push("handler") });
    });
    await navigation.navigate("/taken", { state: 7 }).finished;
    QCOMPARE(steps, ["currententrychange", "handler", "navigatesuccess"]);
    QCOMPARE(await failureOf(() => navigation.navigate("/refused").committed), "AbortError");
    QCOMPARE([location.pathname, navigation.currentEntry.getState()], ["/taken", 7]);
  }

  async virtualTimeReachesEveryClock() {
    QTest.useVirtualTime(new Date(2030, 0, 1, 12));
    const [start, signal] = [kept.elapsed(), AbortSignal.timeout(86_400_000)];
    await QTest.qWait(86_399_000);
    QVERIFY(!signal.aborted);
    await QTest.qWait(1000);
    const then = new Date(2030, 0, 2, 12).getTime();
    QCOMPARE([kept.now(), new kept.Date().getTime(), kept.elapsed() - start], [then, then, 86_400_000]);
    QCOMPARE([signal.reason.name, new Intl.DateTimeFormat().format()], ["TimeoutError", "1/2/2030"]);
    QCOMPARE(String(Temporal.Now.plainDateISO()), "2030-01-02");
  }

  xpathFindsNodesAndValues() {
    const list = mount(`<ul><li hx-on:click="a">One</li><li>Two</li></ul>`);
    const marked = new XPathEvaluator().createExpression(`.//*[@*[starts-with(name(), "hx-on")]]`).evaluate(list);
    QVERIFY(marked.iterateNext() === list.firstChild && marked.iterateNext() === null);
    const items = document.evaluate("//li", document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE, null);
    QCOMPARE([items.snapshotLength, items.snapshotItem(1).textContent], [2, "Two"]);
    QCOMPARE(document.evaluate("count(*[name() = 'li'])", list).numberValue, 2);
  }

  async locksTakeTurns() {
    const steps = [];
    const hold = (name) => navigator.locks.request("a", async () => steps.push(name, await Promise.resolve("end")));
    const holding = [hold("first"), hold("second")];
    QCOMPARE(await navigator.locks.request("a", { ifAvailable: true }, (lock) => lock), null);
    await Promise.all(holding);
    QCOMPARE(steps, ["first", "end", "second", "end"]);
  }

  async nothingIsPermitted() {
    const refusal = await new Promise((resolve) => navigator.geolocation.getCurrentPosition(() => {}, resolve));
    const { state } = await navigator.permissions.query({ name: "geolocation" });
    QCOMPARE([refusal.code, state, Notification.permission], [refusal.PERMISSION_DENIED, "denied", "denied"]);
  }
}

QTEST_MAIN(TestWindow);
