// One run of `--watch`. It has a process of its own, as Node, Vite and its plugins never forget a module or a fault.
import { once } from "node:events";
import { printUsageError } from "../../output/print.js";
import { runSpecs } from "../run/run-specs.js";
import type { News, Order } from "./protocol.js";

let sent = Promise.resolve();

function tell(news: News): void {
  sent = new Promise((done) => process.send!(news, () => done()));
}

process.on("disconnect", () => process.kill(process.pid, "SIGINT"));
const [{ command, plan }] = (await once(process, "message")) as [Order];
const code = await runSpecs(command, plan, {
  onInputs: (spec, files) => tell({ kind: "inputs", spec, files }),
  onRan: (spec, failures, areInputsKnown) => tell({ kind: "ran", spec, failures, areInputsKnown }),
}).catch(printUsageError);
await sent;
process.exit(code);
