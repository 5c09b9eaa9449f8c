// "qtest-dom" in an ordinary Vitest test, where the page, the timers and the verdict stay Vitest's.
import { setViewportSize } from "../../engine/bindings/layout/index.js";
import { Page } from "../../engine/page.js";
import { suspendActWarnings } from "../../input/calls/react-act.js";
import { setPlatform, type PageControl } from "../../runner/platform.js";
import { setSpecHost } from "../../runner/registry.js";
import { setForeignTest } from "../../runner/services.js";
import { execute } from "./run.js";
import { snapshotOf } from "../../session/snapshot.js";
import { markPage } from "../../session/window.js";
import { nodePlatform } from "../node/platform.js";
import { workerState } from "../node/vitest-state.js";

const hasPage = (): boolean => typeof document !== "undefined";

const vitestPage: PageControl = {
  enterClass: () => () => {},
  mark: () => markPage(window),
  beginWait: suspendActWarnings,
  resize: (width, height) => setViewportSize(window, width, height),
  snapshot: () => snapshotOf(document),
};

function onTestFinished(release: () => unknown): void {
  const test = workerState()?.current;
  // Among concurrent tests, the current one is only the last to have started.
  if (test?.type !== "test" || test.concurrent) return;
  test.context.onTestFinished(async () => {
    await release();
    if (hasPage()) Page.of(document).resetInput();
  });
}

export function joinVitest(): void {
  setPlatform(hasPage() ? { ...nodePlatform, page: vitestPage } : nodePlatform);
  setForeignTest({ onClose: onTestFinished });
  setSpecHost({
    register({ name }) {
      throw new Error(
        `Vitest runs the class ${name} only through the plugin, and only in a file named tst_*. ` +
          `Add "plugins: [qtest()]" to its configuration, with: import { qtest } from "qtest-dom/vitest";`,
      );
    },
    execute: (test, args) => execute([test], args),
  });
}
