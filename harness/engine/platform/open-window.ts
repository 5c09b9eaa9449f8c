// The way into the bundle.
import { createGlobalWindow, type WindowOptions } from "../adapters/bundle/global-window.js";
import { endPlatform, startPlatform, type PlatformHost } from "./base/host.js";
import { extendPerformance } from "./device/performance.js";
import { takeOverObjectUrls } from "./files/object-urls.js";

export { markCookies } from "../adapters/bundle/cookies.js";

/** Makes the global object a window with an empty page. Gives what closes it. */
export function openGlobalWindow({ host, ...options }: WindowOptions & { host: PlatformHost }): () => Promise<void> {
  startPlatform(host);
  takeOverObjectUrls();
  extendPerformance();
  const close = createGlobalWindow(options);
  return () => {
    endPlatform();
    return close();
  };
}
