// A worker of `qtest`: runs one file after another, until one leaves a trace.
import { pathToFileURL } from "node:url";
import * as api from "../../../api.js";
import { installPageTimers } from "../../../runner/page-timers.js";
import { setPlatform } from "../../../runner/platform.js";
import { nextTurn } from "../../../runner/real-time.js";
import { runJob } from "../../job.js";
import { takeFoundFiles } from "../../node/files.js";
import { emulator, nodePlatform } from "../../node/platform.js";
import { mapFramesOf } from "../../node/source-maps.js";
import { loadPackage } from "../../node/vendor.js";
import { leave, nextOrder, send } from "./channel.js";
import { Isolation } from "./isolation.js";
import { loadSpec } from "./load.js";
import type { Done, Order } from "./protocol.js";

/** Node never frees a module, so each file leaves its bundle behind. A fresh worker keeps memory flat. */
const FILES_A_WORKER = 40;
const HEAP_LIMIT_BYTES = 300 * 2 ** 20;

let isolation: Isolation | undefined;
let filesRun = 0;

function startIsolation(): Isolation {
  const started = new Isolation();
  started.watchMembersOf(api);
  // Not before: the first window has the repairs to happy-dom's shared prototypes made.
  emulator.onOpen = () => {
    emulator.onOpen = undefined;
    started.watchMembersOf(loadPackage("happy-dom"));
  };
  return started;
}

async function runOrder(order: Order): Promise<Done> {
  const { job, bundle } = order;
  const mayBeReused = order.mayBeReused && !bundle.loadsPackages && ++filesRun < FILES_A_WORKER;
  if (mayBeReused) (isolation ??= startIsolation()).begin(bundle.builtins);
  const url = pathToFileURL(bundle.file).href;
  const takeCoverage = order.measuresCoverage ? await (await import("./coverage.js")).startCoverage(url) : undefined;
  mapFramesOf(bundle.file);

  let hasLoaded = false;
  await runJob(job, {
    send,
    load: () => loadSpec(order).then(() => (hasLoaded = true)),
    executeAlone: async (test, args) => (await import("../../direct/run.js")).execute([test], args),
  });
  const done: Done = { kind: "done", isReusable: false, dataFiles: takeFoundFiles(), coverage: await takeCoverage?.() };
  if (!mayBeReused || !hasLoaded) return done;

  await emulator.dispose();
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

setPlatform(nodePlatform);
installPageTimers();
// Not awaited: a spec's `require("qtest-dom")` must not find this module's graph still evaluating.
void serve();
