// The script of the page in which a spec file runs.
import type { LogEvent } from "../../../../reporters/events.js";
import type { PageWindow } from "../../../engine/adapters/emulator.js";
import { timeoutSignal } from "../../../engine/platform/base/timeout-signal.js";
import { setInputHost, type InputHost } from "../../../input/devices/host.js";
import { cancelFrame, requestFrame } from "../../../runner/frames.js";
import { installPageTimers } from "../../../runner/page-timers.js";
import { platform, setPlatform } from "../../../runner/platform.js";
import { nextTurn } from "../../../runner/real-time.js";
import { listFile, runFile } from "../../../runner/run-file.js";
import type { TestClass } from "../../../runner/test-class.js";
import { adoptWindow, inputHost } from "../../../session/window.js";
import { runJob } from "../../job.js";
import { ENTRY, type Order, type PageEntry } from "../shared/protocol.js";
import { ask, finishErrand, openChannel, send } from "../shared/page-channel.js";
import { BrowserPage } from "./control.js";
import { catchStrayErrors, watchErrors } from "./errors.js";
import { TrustedDevices } from "./input/devices.js";
import { evaluateSpec } from "./modules.js";
import { stayOnPage } from "./navigation.js";
import { guardNetwork, judge } from "./network.js";
import { browserPlatform } from "./platform.js";

const CONSOLE_CALLS = ["log", "debug", "dir", "info", "warn", "error"] as const;

const devices = new TrustedDevices();
const host: InputHost = Object.create(inputHost, { devices: { value: devices } });

function adopt(view: PageWindow): void {
  watchErrors(view);
  adoptWindow(view, host);
  // A frame keeps its first window when its first real document arrives.
  setInputHost(view.Document.prototype, host);
  guardNetwork(view);
  devices.watch(view);
}

function adoptFrame(frame: PageWindow): void {
  adopt(frame);
  for (const name of CONSOLE_CALLS) frame.console[name] = (...values: unknown[]) => console[name](...values);
}

/** Rejects if the file throws, also from a callback. */
async function load(order: Order): Promise<void> {
  let stopCatching!: () => void;
  const failure = new Promise<never>((_, reject) => (stopCatching = catchStrayErrors(reject)));
  // A rejection that the top level left behind comes to light one turn later.
  await Promise.race([evaluateSpec(order).then(nextTurn), failure]).finally(stopCatching);
}

async function executeAlone(test: TestClass, args: string[]): Promise<number> {
  const { options, listing } = ask("planAlone", args);
  if (listing) return ask("logAlone", args, await listFile([test], listing, options));
  const events: LogEvent[] = [];
  await runFile([test], options, { emit: (event) => events.push(event) });
  return ask("logAlone", args, events);
}

function start(order: Order): void {
  openChannel();
  document.head.replaceChildren();
  setPlatform(browserPlatform(order, new BrowserPage(devices)));
  installPageTimers();
  AbortSignal.timeout = (ms) => timeoutSignal(new AbortController(), ms);
  Object.assign(window, { requestAnimationFrame: requestFrame, cancelAnimationFrame: cancelFrame });
  // Outside a class, as in a worker, what is printed goes to standard error.
  for (const name of CONSOLE_CALLS) console[name] = (...values: unknown[]) => platform.advise(platform.format(values));
  adopt(window);
  stayOnPage();
  void runJob(order.job, { send, load: () => load(order), executeAlone })
    .catch((error: unknown) => send({ kind: "loadFailed", text: `The run broke off: ${String(error)}` }))
    .then(() => send({ kind: "done" }));
}

const entry: PageEntry = { start, finishErrand, judge, adoptFrame };
Object.defineProperty(window, Symbol.for(ENTRY), { value: entry });
