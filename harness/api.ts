// The public names of "qtest-dom". They need a platform, which each entry point sets up.
import { metrics, setBenchmarkResult } from "./checks/benchmark.js";
import { registerType } from "./checks/custom-types.js";
import { Abort, Continue } from "./checks/verify.js";
import { Qt as CoreQt } from "./core/index.js";
import { tableCalls } from "./data/index.js";
import { answerDialog, dialogs } from "./session/dialogs.js";
import { allowHost, answerRequest } from "./session/network.js";
import { setViewportSize } from "./session/viewport.js";
import { Qt as InputQt, QTest as inputCalls } from "./input/index.js";
import { failOnWarning, ignoreMessage } from "./runner/messages.js";
import { mockModule } from "./runner/mock-module.js";
import { qExec } from "./runner/registry.js";
import {
  addColumn,
  addRow,
  currentDataTag,
  currentGlobalDataTag,
  currentTestFailed,
  currentTestFunction,
  newRow,
  setRowTimeout,
} from "./runner/row-calls.js";
import { useVirtualTime } from "./runner/virtual-time.js";
import { qWait, qWaitFor } from "./runner/waiting.js";

export { QBENCHMARK, QBENCHMARK_ONCE, type BenchmarkMetric } from "./checks/benchmark.js";
export {
  QCOMPARE,
  QCOMPARE_3WAY,
  QCOMPARE_EQ,
  QCOMPARE_GE,
  QCOMPARE_GT,
  QCOMPARE_LE,
  QCOMPARE_LT,
  QCOMPARE_NE,
  QTEST,
  type Ordering,
} from "./checks/compare.js";
export type { TypeRules } from "./checks/custom-types.js";
export { QVERIFY_THROWS_EXCEPTION, QVERIFY_THROWS_NO_EXCEPTION } from "./checks/exceptions.js";
export {
  QTRY_COMPARE,
  QTRY_COMPARE_WITH_TIMEOUT,
  QTRY_COMPARE_EQ,
  QTRY_COMPARE_EQ_WITH_TIMEOUT,
  QTRY_COMPARE_NE,
  QTRY_COMPARE_NE_WITH_TIMEOUT,
  QTRY_COMPARE_LT,
  QTRY_COMPARE_LT_WITH_TIMEOUT,
  QTRY_COMPARE_LE,
  QTRY_COMPARE_LE_WITH_TIMEOUT,
  QTRY_COMPARE_GT,
  QTRY_COMPARE_GT_WITH_TIMEOUT,
  QTRY_COMPARE_GE,
  QTRY_COMPARE_GE_WITH_TIMEOUT,
  QTRY_VERIFY,
  QTRY_VERIFY_WITH_TIMEOUT,
  QTRY_VERIFY2,
  QTRY_VERIFY2_WITH_TIMEOUT,
} from "./checks/retrying.js";
export { QEXPECT_FAIL, QFAIL, QSKIP, QVERIFY, QVERIFY2 } from "./checks/verify.js";
// `Qt` and `QTest` below take the place of those in core and input.
export * from "./core/index.js";
export type { CrossRowsOptions, GenerateRowsOptions, LoadRowsOptions, Row } from "./data/index.js";
export type { DialogAnswer, ShownDialog } from "./session/dialogs.js";
export { findChild, findChildren } from "./queries/find-child.js";
export { mount } from "./session/mount.js";
export type { RequestAnswer } from "./session/network.js";
export { screen, within } from "./queries/screen.js";
export * from "./input/index.js";
export {
  qCritical,
  qDebug,
  qFatal,
  qInfo,
  QtCriticalMsg,
  QtDebugMsg,
  QtInfoMsg,
  QtWarningMsg,
  qWarning,
  type QtMsgType,
} from "./runner/messages.js";
export { QTEST_APPLESS_MAIN, QTEST_MAIN } from "./runner/registry.js";
export { QFETCH, QFETCH_GLOBAL, QFINDTESTDATA } from "./runner/row-calls.js";
export { onCleanup } from "./runner/services.js";
export * from "./spies/index.js";

/** Qt's constants: keys, buttons and modifiers, connection types, roles and item flags. */
export const Qt = { ...CoreQt, ...InputQt };

/** The calls of Qt's `QTest` namespace, and ours beside them. */
export const QTest = {
  ...inputCalls,
  ...tableCalls,
  ...metrics,
  Abort,
  Continue,
  addColumn,
  addRow,
  allowHost,
  answerDialog,
  answerRequest,
  currentDataTag,
  currentGlobalDataTag,
  currentTestFailed,
  currentTestFunction,
  dialogs,
  failOnWarning,
  ignoreMessage,
  mockModule,
  newRow,
  qExec,
  qWait,
  qWaitFor,
  registerType,
  setBenchmarkResult,
  setRowTimeout,
  setViewportSize,
  useVirtualTime,
} as const;
