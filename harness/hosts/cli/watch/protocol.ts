// What passes between `--watch` and the process of one run.
import type { CommandLine } from "../../config/parse.js";
import type { Plan } from "../run/discover.js";

/** What to run. */
export interface Order {
  command: CommandLine;
  plan: Plan;
}

export type News =
  /** What a spec was made from or has looked for. */
  | { kind: "inputs"; spec: string; files: string[] }
  | { kind: "ran"; spec: string; failures: number; areInputsKnown: boolean };
