// Each worker leads a process group, so that ending it also ends what its specs have started.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";

export const HAS_GROUPS: boolean = process.platform !== "win32";

/** Reads lists of groups until its input ends, as it does however this process dies, and kills those of the last. */
const REAPER = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups 2>/dev/null';

export function killGroup(leader: ChildProcess): void {
  try {
    if (HAS_GROUPS && leader.pid) process.kill(-leader.pid, "SIGKILL");
    else leader.kill("SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/** Sees to it that no group outlives this process, even if it is killed outright. */
export class ProcessGroups {
  readonly #leaders = new Set<number>();
  #reaper: ChildProcess | undefined;

  add(leader: ChildProcess): void {
    const { pid } = leader;
    if (!HAS_GROUPS || !pid) return;
    this.#leaders.add(pid);
    this.#tellReaper();
    leader.once("exit", () => {
      killGroup(leader);
      this.#leaders.delete(pid);
      this.#tellReaper();
    });
  }

  async close(): Promise<void> {
    const reaper = this.#reaper;
    if (!reaper?.pid || reaper.exitCode !== null || reaper.signalCode !== null) return;
    reaper.stdin?.end();
    await once(reaper, "exit");
  }

  #tellReaper(): void {
    if (!this.#reaper) {
      this.#reaper = spawn("/bin/sh", ["-c", REAPER], { stdio: ["pipe", "ignore", "ignore"], detached: true });
      // Without a shell, runs still work: only this last resort is missing.
      this.#reaper.on("error", () => {}).stdin?.on("error", () => {});
    }
    this.#reaper.stdin?.write(`${[...this.#leaders].map((pid) => -pid).join(" ")}\n`);
  }
}
