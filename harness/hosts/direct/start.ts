// What importing "qtest-dom" does in Node.
import { platform, setPlatform } from "../../runner/platform.js";
import { setSpecHost } from "../../runner/registry.js";
import { isAppless } from "../node/appless.js";
import { readText } from "../node/files.js";
import { prepareRealm } from "../node/realm.js";
import { session, nodePlatform } from "../node/platform.js";
import { joinVitest } from "./vitest-guest.js";
import { workerState } from "../node/vitest-state.js";
import { directHost } from "./host.js";

// A host that loads specs has set all this up already.
if (!platform && workerState()) {
  joinVitest();
} else if (!platform) {
  setPlatform(nodePlatform);
  setSpecHost(directHost);
  // Where another runner has made a DOM, the page and its timers stay that runner's.
  if (!("document" in globalThis)) {
    prepareRealm();
    if (!isAppless(readText(process.argv[1] ?? "") ?? "")) session.offer();
  }
}
