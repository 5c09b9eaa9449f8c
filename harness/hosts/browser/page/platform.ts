// The runner's platform in a browser.
import type { formatWithOptions } from "node:util";
import type * as FakeTimers from "@sinonjs/fake-timers";
import { printNode } from "../../../checks/print.js";
import { isNode } from "../../../checks/shape.js";
import type { Frame, PageControl, Platform } from "../../../runner/platform.js";
import { nextTurn } from "../../../runner/real-time.js";
import { callerOf, captureTrace } from "../../../runner/stack.js";
import { HARNESS_URL, SPEC_URL, type Order } from "../shared/protocol.js";
import { ask, send } from "../shared/page-channel.js";
import { catchStrayErrors } from "./errors.js";

/** Each question is a round trip, and its answer does not change. */
function remembering<Value>(find: (key: string) => Value, known: [string, Value][] = []): (key: string) => Value {
  const values = new Map(known);
  return (key) => {
    if (!values.has(key)) values.set(key, find(key));
    return values.get(key)!;
  };
}

function loader(isPeer: boolean): <Module>(name: string) => Module {
  return remembering((name) => {
    const module = { exports: {} };
    const code = `${ask("library", name, isPeer)}\n//# sourceURL=${HARNESS_URL}${name}`;
    new Function("module", "exports", code)(module, module.exports);
    return module.exports as never;
  });
}

const loadOwn = loader(false);
const loadPeer = loader(true);

/** Lacking `setImmediate`, fake timers would yield through the page's `setTimeout`, which they have just stopped. */
function withRealTurns(library: typeof FakeTimers): Pick<typeof FakeTimers, "withGlobal"> {
  return {
    withGlobal(globals) {
      const before = Object.getOwnPropertyDescriptor(globals, "setImmediate");
      Object.assign(globals, { setImmediate: (task: () => void) => void nextTurn().then(task) });
      const timers = library.withGlobal(globals);
      if (before) Object.defineProperty(globals, "setImmediate", before);
      else Reflect.deleteProperty(globals, "setImmediate");
      return timers;
    },
  };
}

const load = <Module>(name: string): Module =>
  name === "@sinonjs/fake-timers" ? (withRealTurns(loadOwn(name)) as Module) : loadOwn(name);

function format(values: unknown[]): string {
  if (values.length === 1 && typeof values[0] === "string") return values[0];
  const inspection = load<{ formatWithOptions: typeof formatWithOptions }>("node-inspect-extracted");
  return inspection.formatWithOptions(
    { depth: 4 },
    ...values.map((value) => (isNode(value) ? printNode(value) : value)),
  );
}

export function browserPlatform({ job, relativeFile, blacklist, keywords }: Order, page: PageControl): Platform {
  const mapFrame = remembering((frame) => ask("sourceOf", JSON.parse(frame) as Frame));
  return {
    page,
    keywords: () => keywords,
    readText: remembering((file) => ask("readText", file), [[blacklist.file, blacklist.text]]),
    findFile: (path) => ask("findFile", path, [callerOf(captureTrace())?.file ?? job.file, job.file]),
    publicFile(pathname) {
      const base64 = ask("publicFile", pathname);
      return base64 === undefined ? undefined : Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    },
    readTable: (file, options) => ask("readTable", file, options),
    relative: remembering((file) => ask("relative", file), [[job.file, relativeFile]]),
    sourceOf: (frame) => (frame.file.startsWith(SPEC_URL) ? mapFrame(JSON.stringify(frame)) : undefined),
    load,
    importPeer: async (name) => loadPeer(name),
    format,
    advise: (text) => send({ kind: "advice", text }),
    catchStrayErrors,
  };
}
