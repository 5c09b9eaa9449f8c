import { spec } from "../../support/project.js";

export const APPLESS = { main: "QTEST_APPLESS_MAIN" };

/** A spec that logs the value of an expression. */
export const saying = (expression, before = "") => spec(`one() { qInfo(${expression}); }`, { ...APPLESS, before });

export const said = (log) => [...log.matchAll(/^QINFO {2}: \S+ (.*)/gm)].map(([, text]) => text);

export const configOf = (keys) =>
  `import { defineConfig } from "qtest-dom/config"; export default defineConfig({ ${keys} });`;
