// Runs files in an emulator, on a thread that can be ended if a file hangs.
import { Worker } from "node:worker_threads";

export function openEmulator(name, folder, limitMs) {
  let thread;

  async function close() {
    const ending = thread;
    thread = undefined;
    await ending?.terminate();
  }

  async function run(path) {
    thread ??= new Worker(new URL("thread.mjs", import.meta.url), {
      workerData: { name, folder },
      execArgv: [],
      stdout: true,
      stderr: true,
      resourceLimits: { maxOldGenerationSizeMb: 2000 },
    });
    let timer;
    const result = await new Promise((end) => {
      const fail = (reason) => end({ subtests: [], failure: String(reason) });
      timer = setTimeout(fail, limitMs, "it does not end");
      for (const event of ["message", "error", "exit"]) thread.removeAllListeners(event);
      thread.on("message", end).on("error", fail).on("exit", fail).postMessage(path);
    });
    clearTimeout(timer);
    // Our page is the thread's global object, which a file leaves full of its variables.
    if (result.failure || name === "ours") await close();
    return result;
  }

  return { run, close };
}
