// A thread of the build. Opens the bundle's window, and tells which globals that has added or replaced.
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";

const { openGlobalWindow } = createRequire(import.meta.url)(workerData);
const before = Object.getOwnPropertyDescriptors(globalThis);
openGlobalWindow({ url: "http://localhost/", viewport: {}, console, host: { queueTask() {} } });

const names = new Set();
for (let link = globalThis; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
  for (const name of Object.getOwnPropertyNames(link)) {
    const { value, get } = Object.getOwnPropertyDescriptor(link, name);
    if (!Object.is(value ?? get, before[name]?.value ?? before[name]?.get) || !(name in before)) names.add(name);
  }
}
names.delete("constructor");
parentPort.postMessage([...names]);
