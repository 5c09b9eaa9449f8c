// The globals of a window must be known before one is open. So the build opens one, and writes them into dist/.
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isMainThread, parentPort, Worker } from "node:worker_threads";

/** Stands for the list until it is written. As the list's only name, it is a global that opens the window. */
export const NAMES_TO_COME = "namesOfTheWindowToCome";

export async function writeWindowNames() {
  const thread = new Worker(new URL(import.meta.url));
  const [names] = await once(thread, "message");
  await thread.terminate();
  for (const file of readdirSync("dist").filter((name) => name.endsWith(".js"))) {
    const code = readFileSync(`dist/${file}`, "utf8");
    if (code.includes(NAMES_TO_COME)) writeFileSync(`dist/${file}`, code.replaceAll(NAMES_TO_COME, names.join(" ")));
  }
}

/** The globals that opening a window adds or replaces. */
async function findNames() {
  await import("../dist/index.js");
  const before = Object.getOwnPropertyDescriptors(globalThis);
  void globalThis[NAMES_TO_COME];
  const names = new Set();
  for (let link = globalThis; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) {
      const { value, get } = Object.getOwnPropertyDescriptor(link, name);
      if (!(name in before) || !Object.is(value ?? get, before[name].value ?? before[name].get)) names.add(name);
    }
  }
  names.delete("constructor");
  return [...names];
}

if (!isMainThread) parentPort.postMessage(await findNames());
