import { ScrollSpy, Tooltip } from "bootstrap";
import "bootstrap/dist/css/bootstrap.css";
import { mount, onCleanup, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, QVERIFY, screen } from "qtest-dom";
import { boxOf, click, find, findAll, press, textsOf, type } from "./support/page.js";

class TestBootstrap {
  async opensAndDismissesAModal() {
    mount(`<div>
      <button class="btn" data-bs-toggle="modal" data-bs-target="#terms">Terms</button>
      <div class="modal fade" id="terms" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
        <div class="modal-header">Terms<button class="btn-close" data-bs-dismiss="modal" aria-label="Close"></button></div>
      </div></div></div>
    </div>`);
    await click(find(".btn"));
    await QTRY_COMPARE(() => document.activeElement.id, "terms");
    await click(screen.getByRole("button", { name: "Close" }));
    await QTRY_VERIFY(() => !find(".modal-backdrop"));
    await QTRY_COMPARE(() => document.activeElement, find(".btn"));
  }

  async walksADropdown() {
    mount(`<div class="dropdown">
      <button class="btn dropdown-toggle" data-bs-toggle="dropdown">File</button>
      <ul class="dropdown-menu">
        <li><button class="dropdown-item">Open</button></li>
        <li><button class="dropdown-item" disabled>Save</button></li>
        <li><button class="dropdown-item">Quit</button></li>
      </ul>
    </div>`);
    await click(find(".btn"));
    await QTRY_COMPARE(() => Math.round(boxOf(find("ul")).top - boxOf(find(".btn")).bottom), 2);
    await press("Down, Down");
    QCOMPARE(document.activeElement.textContent, "Quit");
    await press("Escape");
    QVERIFY(!find("ul").checkVisibility());
  }

  async switchesAnAccordion() {
    const item = (name, classes) => `<div class="accordion-item">
      <button class="accordion-button" data-bs-toggle="collapse" data-bs-target="#${name}">${name}</button>
      <div id="${name}" class="collapse ${classes}" data-bs-parent=".accordion"><div style="height:80px"></div></div>
    </div>`;
    mount(`<div class="accordion">${item("one", "show")}${item("two", "")}</div>`);
    await click(screen.getByText("two"));
    await QTRY_COMPARE(() => findAll(".collapse").map((each) => each.offsetHeight), [0, 80]);
  }

  async flipsATooltip() {
    const button = mount('<button class="btn ms-5" title="Help">?</button>');
    const tooltip = new Tooltip(button, { placement: "top", fallbackPlacements: ["bottom"] });
    await QTest.mouseMove(button);
    await QTRY_COMPARE(() => find(".tooltip")?.dataset.popperPlacement, "bottom");
    await QTest.mouseMove(document.documentElement, { x: 500, y: 5 });
    await QTRY_VERIFY(() => !find(".tooltip"));
    tooltip.dispose();
  }

  async showsValidity() {
    mount(`<form class="was-validated">
      <input class="form-control" type="email" required><div class="invalid-feedback">Not an address</div>
    </form>`);
    QVERIFY(screen.getByText("Not an address").checkVisibility());
    await click(find("input"));
    await type("ada@example.org");
    QVERIFY(!screen.getByText("Not an address").checkVisibility());
    await QTRY_COMPARE(() => getComputedStyle(find("input")).borderTopColor, "rgb(25, 135, 84)");
  }

  async followsTheScroll() {
    mount(`<div>
      <nav class="nav"><a class="nav-link" href="#first">First</a><a class="nav-link" href="#second">Second</a></nav>
      <main style="height:200px;overflow:auto"><p id="first" style="height:300px">A</p><p id="second" style="height:300px">B</p></main>
    </div>`);
    const spy = new ScrollSpy(find("main"), { target: "nav" });
    onCleanup(() => spy.dispose());
    await QTRY_COMPARE(() => textsOf(".active"), ["First"]);
    await QTest.wheel(find("main"), { x: 0, y: 350 });
    await QTRY_COMPARE(() => textsOf(".active"), ["Second"]);
  }
}

QTEST_MAIN(TestBootstrap);
