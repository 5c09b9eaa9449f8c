// qtest-dom/input: simulated input for any test runner, on any happy-dom or jsdom window.

import { formCalls } from "./calls/form-calls.js";
import { keyCalls } from "./calls/key-calls.js";
import { mouseCalls } from "./calls/mouse-calls.js";
import { touchCalls } from "./calls/touch-calls.js";

/** The input calls. Each resolves when the page has dealt with the input, so await it before the next. */
export const QTest = { ...mouseCalls, ...keyCalls, ...touchCalls, ...formCalls };

export type { Point } from "../engine/state/geometry.js";
export type { KeyTarget } from "./calls/key-calls.js";
export type { TouchSequence } from "./calls/touch-calls.js";
export { QTestEventList } from "./calls/event-list.js";
export { Qt } from "./calls/qt.js";
