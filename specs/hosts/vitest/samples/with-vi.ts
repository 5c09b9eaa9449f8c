// Uses Vitest's own tools in a spec.
import { mount, QCOMPARE, QSignalSpy, QTest, QTEST_MAIN, QTRY_COMPARE, screen } from "qtest-dom";
import { afterEach, beforeEach, expect, vi } from "vitest";
import { fromLibrary } from "a-library";
import { rate } from "./rate.js";

vi.mock("./rate.js", () => ({ rate: () => 7 }));

beforeEach(() => void mount("<nav></nav>"));
afterEach(() => void vi.useRealTimers());

class WithVi {
  mocks() {
    QCOMPARE(rate(), 7);
    expect(import.meta.env.SSR).toBe(false);
  }
  hasOneRunner() {
    QCOMPARE(fromLibrary(), "hasOneRunner");
  }
  hooksMountForOneRow() {
    QCOMPARE(document.querySelectorAll("nav").length, 1);
  }
  async fakeTimers() {
    vi.useFakeTimers();
    const input = mount<HTMLInputElement>("<input>");
    const spy = new QSignalSpy(input, "change");
    let seen = "";
    input.addEventListener("input", () => setTimeout(() => (seen = input.value), 3000));
    await QTest.keyClicks(input, "ab", undefined, 60_000);
    await QTRY_COMPARE(() => seen, "ab");
    setTimeout(() => input.dispatchEvent(new Event("change")), 50_000);
    QCOMPARE(await spy.wait(60_000), true);
    QCOMPARE(await spy.wait(60_000), false);
    setTimeout(() => mount("<hr>"), 900);
    await screen.findByRole("separator");
    setTimeout(() => (seen = "by hand"), 10);
    vi.advanceTimersByTime(10);
    QCOMPARE(seen, "by hand");
  }
  async realTimersAgain() {
    let fired = false;
    setTimeout(() => (fired = true), 5);
    await QTRY_COMPARE(() => fired, true);
  }
}

QTEST_MAIN(WithVi);
