// An ordinary Vitest test on Vitest's own page.
import { mount, onCleanup, QCOMPARE, QSignalSpy, Qt, QTRY_COMPARE, screen } from "qtest-dom";
import { QTest } from "qtest-dom/input";
import { expect, test, vi } from "vitest";
import "./page.css";

let released = 0;

test("mounts, types and checks", async () => {
  mount(`<form><input aria-label="Name" maxlength="3"></form>`);
  onCleanup(() => released++);
  const input = screen.getByRole<HTMLInputElement>("textbox");
  const spy = new QSignalSpy(input, "input");
  await QTest.mouseClick(input);
  await QTest.keyClicks(input, "abcd");
  await QTest.keyPress(input, Qt.Key_Shift);
  expect([input.value, spy.count(), document.activeElement]).toEqual(["abc", 3, input]);
  expect(() => QCOMPARE(input.value, "x")).toThrow(/Actual +\(input\.value\) *: "abc"/);
});

test("starts clean", async () => {
  expect([document.body.innerHTML, released]).toEqual(["", 1]);
  const button = mount("<button></button>");
  const spy = new QSignalSpy(button, "click");
  await QTest.mouseClick(button);
  expect(spy.at(0)[0].shiftKey).toBe(false);
});

test("keeps Vitest's page, without style sheets", () => {
  expect(location.port).toBe("3000");
  expect(getComputedStyle(mount(`<p class="wide"></p>`)).width).not.toBe("300px");
});

test("waits under fake timers", async () => {
  vi.useFakeTimers();
  const input = mount<HTMLInputElement>("<input>");
  let seen = "";
  input.addEventListener("input", () => setTimeout(() => (seen = input.value), 3000));
  await QTest.keyClicks(input, "ab");
  await QTRY_COMPARE(() => seen, "ab");
  vi.useRealTimers();
});
