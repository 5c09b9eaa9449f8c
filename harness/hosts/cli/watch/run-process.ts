// The watcher's side of the process of one run.
import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { OWN_FOLDER } from "../../node/own-folder.js";
import type { News, Order } from "./protocol.js";

export interface SpecResult {
  inputs: string[];
  failures: number;
  areInputsKnown: boolean;
}

export class RunProcess {
  /** Resolves when the process has ended, with a result for each spec of the order. */
  readonly results: Promise<Map<string, SpecResult>>;
  readonly #child: ChildProcess = fork(join(OWN_FOLDER, "qtest-watched.js"), {
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });

  constructor(order: Order) {
    this.results = this.#run(order);
  }

  kill(signal: NodeJS.Signals): void {
    this.#child.kill(signal);
  }

  async #run(order: Order): Promise<Map<string, SpecResult>> {
    const results = new Map<string, SpecResult>();
    for (const spec of order.plan.files) results.set(spec, { inputs: [], failures: 0, areInputsKnown: true });
    this.#child.on("message", (news: News) => {
      const result = results.get(news.spec)!;
      if (news.kind === "inputs") result.inputs = result.inputs.concat(news.files);
      else Object.assign(result, { failures: news.failures, areInputsKnown: news.areInputsKnown });
    });
    // If it has died already, its exit code says so.
    this.#child.send(order, () => {});
    const [code] = await once(this.#child, "close");
    const all = [...results.values()];
    // The run could not begin or broke off, unless a failure has stopped it under --bail.
    const isBroken = code !== 0 && all.every(({ failures }) => failures === 0);
    for (const result of all.filter(({ inputs }) => inputs.length === 0)) {
      Object.assign(result, { failures: isBroken ? 1 : result.failures, areInputsKnown: false });
    }
    return results;
  }
}
