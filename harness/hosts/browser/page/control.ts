// The real page, as the runner controls it.
import { suspendActWarnings } from "../../../input/calls/react-act.js";
import { trackCall } from "../../../runner/awaited.js";
import type { PageControl } from "../../../runner/platform.js";
import { snapshotOf } from "../../../session/snapshot.js";
import { markStorage } from "../../../session/storage/mark.js";
import { markPage } from "../../../session/window.js";
import { errand } from "../shared/page-channel.js";
import { VIEWPORT } from "../shared/protocol.js";
import type { TrustedDevices } from "./input/devices.js";
import { nextFrame } from "./input/settle.js";

export class BrowserPage implements PageControl {
  readonly beginWait = suspendActWarnings;
  #isResized = false;

  constructor(readonly devices: TrustedDevices) {}

  enterClass(): () => void {
    return () => {};
  }

  mark(): () => unknown {
    const restore = markPage(window);
    return () => {
      restore();
      if (scrollX || scrollY) scrollTo({ left: 0, top: 0, behavior: "instant" });
      const releasing = this.devices.reset();
      return this.#isResized ? Promise.all([releasing, this.resize(VIEWPORT.width, VIEWPORT.height)]) : releasing;
    };
  }

  async markStorage(): Promise<() => Promise<void>> {
    await errand("markCookies");
    return markStorage(window, () => errand("restoreCookies"));
  }

  async resize(width: number, height: number): Promise<void> {
    if (![width, height].every((length) => Number.isInteger(length) && length > 0)) {
      throw new RangeError(`The viewport needs a width and a height in whole pixels, not ${width} by ${height}.`);
    }
    this.#isResized = width !== VIEWPORT.width || height !== VIEWPORT.height;
    await errand("resize", width, height);
    while (innerWidth !== width || innerHeight !== height) await nextFrame();
    await nextFrame();
  }

  snapshot(): string | undefined {
    const page = snapshotOf(document);
    // The row waits for this before its `cleanup`, so the picture shows the page as it failed.
    if (page) void trackCall("screenshot", () => errand("screenshot"), true).then();
    return page;
  }
}
