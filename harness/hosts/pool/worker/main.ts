// A worker of `qtest`: runs one file after another, until one leaves a trace that cannot be undone.
import { pathToFileURL } from "node:url";
import * as api from "../../../api.js";
import { patching } from "../../../engine/adapters/patch.js";
import { setPlatform } from "../../../runner/platform.js";
import { nextTurn } from "../../../runner/real-time.js";
import { runJob } from "../../job.js";
import { takeLookups } from "../../node/files.js";
import { prepareRealm } from "../../node/realm.js";
import { session, nodePlatform, serveSite } from "../../node/platform.js";
import { SpecModules } from "../../node/spec-modules.js";
import { leave, nextOrder, send } from "./channel.js";
import { Isolation } from "./isolation.js";
import { loadSpec } from "./load.js";
import type { Done, Order } from "./protocol.js";

/** What a file leaves in memory cannot be seen as a change. A fresh worker keeps that bounded. */
const HEAP_LIMIT_BYTES = 300 * 2 ** 20;

let isolation: Isolation | undefined;

function startIsolation(): Isolation {
  const started = new Isolation();
  started.watchMembersOf(api);
  patching.onChange = started.accept;
  // Not before: the first window has the repairs to happy-dom's shared prototypes made.
  session.onOpen = () => {
    session.onOpen = undefined;
    started.watchClassesOf(window);
  };
  return started;
}

async function runOrder(order: Order): Promise<Done> {
  const { job, bundle, mayBeReused } = order;
  if (mayBeReused) (isolation ??= startIsolation()).begin();
  const onBuiltin = (name: string): void => isolation?.watchBuiltin(name);
  const modules = new SpecModules({ file: job.file, env: bundle.env, hasPage: !bundle.isAppless, onBuiltin });
  serveSite(bundle.site);
  const url = pathToFileURL(bundle.file).href;
  const takeCoverage = order.measuresCoverage ? await (await import("./coverage.js")).startCoverage(url) : undefined;

  let hasLoaded = false;
  await runJob(job, {
    send,
    load: () => loadSpec(bundle, modules).then(() => (hasLoaded = true)),
    executeAlone: async (test, args) => (await import("../../direct/run.js")).execute([test], args),
  });
  const done: Done = { kind: "done", isReusable: false, dataFiles: takeLookups(), coverage: await takeCoverage?.() };
  if (!mayBeReused || !hasLoaded || modules.hasUsedNodeLoader) return done;

  await session.dispose();
  await nextTurn();
  return { ...done, isReusable: isolation!.end() && process.memoryUsage().heapUsed < HEAP_LIMIT_BYTES };
}

async function serve(): Promise<void> {
  // Until this module has loaded, Node has a listener on the process, whose removal would look like a file's doing.
  await nextTurn();
  for (let order; (order = nextOrder());) {
    const done = await runOrder(order);
    send(done);
    if (!done.isReusable) break;
  }
  leave();
}

// As in Chromium, and as the packages were compiled.
process.env.NODE_ENV ||= "development";
setPlatform(nodePlatform);
prepareRealm();
// Not awaited: a spec's `require("qtest-dom")` must not find this module's graph still evaluating.
void serve();
