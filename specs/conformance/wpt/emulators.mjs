// Runs files in an emulator, in a process that can be ended if a file hangs or crashes it.
import { fork } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function openEmulator(name, folder, limitMs) {
  // Our page answers a request from its project's public folder.
  const project = mkdtempSync(join(tmpdir(), "wpt-"));
  symlinkSync(folder, join(project, "public"), "junction");
  let child;

  function stop() {
    child?.removeAllListeners().kill("SIGKILL");
    child = undefined;
  }

  async function run(path) {
    child ??= fork(new URL("emulator-process.mjs", import.meta.url), [name, folder], {
      cwd: project,
      execArgv: ["--max-old-space-size=2000"],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    let timer;
    const result = await new Promise((end) => {
      const fail = (failure) => end({ subtests: [], failure });
      timer = setTimeout(fail, limitMs, "it does not end");
      child.removeAllListeners("message").once("message", end);
      child.removeAllListeners("exit").once("exit", () => fail("it has crashed"));
      child.send(path);
    });
    clearTimeout(timer);
    // Our page is the process's global object, which a file leaves full of its variables.
    if (result.failure || name === "ours") stop();
    return result;
  }

  function close() {
    stop();
    rmSync(project, { recursive: true });
  }

  return { run, close };
}
