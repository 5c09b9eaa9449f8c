// Passes only if a host keeps Qt's order, runs each step once, and keeps classes apart.
import { mount, QCOMPARE, QTest, QTEST_MAIN, screen } from "qtest-dom";
import "./page.css";
import styles from "@/page.module.css";

const calls: string[] = [];

class First {
  names: string[] = [];
  initTestCase() {
    calls.push("initTestCase");
    this.names = ["ada"];
    mount("<h1>First</h1>");
  }
  adds() {
    calls.push("adds");
    this.names.push("bob");
  }
  greets_data() {
    calls.push("greets_data");
    return this.names.map((name) => ({ tag: name, name }));
  }
  async greets({ name }: { name: string }) {
    calls.push(name);
    const input = mount<HTMLInputElement>("<input>");
    await QTest.keyClicks(input, name);
    QCOMPARE(input.value, name);
    QCOMPARE(screen.getByRole("heading").textContent, "First");
  }
  cleanupTestCase() {
    calls.push("cleanupTestCase");
  }
}

class Second {
  initTestCase() {
    mount("<h1>Second</h1>");
  }
  order() {
    QCOMPARE(calls, ["initTestCase", "adds", "greets_data", "ada", "bob", "cleanupTestCase"]);
  }
  page() {
    QCOMPARE(document.body.innerHTML, "<h1>Second</h1>");
    customElements.define("only-once", class extends HTMLElement {});
  }
  styles() {
    QCOMPARE(mount(`<p class="wide"></p>`).offsetWidth, 300);
    QCOMPARE(mount(`<p class="${styles.narrow}"></p>`).offsetWidth, 30);
    QCOMPARE(new URL("./page.css", import.meta.url).protocol, "file:");
  }
}

class Executed {
  runs() {}
}

QCOMPARE(await QTest.qExec(new Executed()), 0);
QTEST_MAIN(First);
QTEST_MAIN(Second);
