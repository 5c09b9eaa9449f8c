// `--coverage` in one run, which may be a shard.
import type { Compiler } from "../../compile/compiler.js";
import type { CommandLine } from "../../config/parse.js";
import { Measurement } from "../../code-coverage/measure.js";
import { reportCoverage } from "../../code-coverage/report.js";
import { storedForm } from "../../code-coverage/stored.js";
import { writeAdvice } from "../../node/sink.js";
import type { Plan } from "./discover.js";

export class Coverage {
  private constructor(
    readonly command: CommandLine,
    readonly measurement: Measurement,
  ) {}

  static async open(command: CommandLine, { allFiles, setup }: Plan): Promise<Coverage> {
    return new Coverage(command, await Measurement.open(command.config, [...allFiles, ...setup]));
  }

  readonly add: Measurement["add"] = (script, counts) => this.measurement.add(script, counts);

  /** Gives what goes into the log, and what writes the reports and gives the number of failures. */
  async finish(compiler: Compiler): Promise<{ stored?: object; report(): number }> {
    const { config, outputs, shard } = this.command;
    const measured = await this.measurement.finish(compiler);
    const isStored = outputs.some(({ format }) => format === "json");
    const isWhole = !shard || shard.count === 1;
    const report = (): number => {
      const failures = reportCoverage([measured], isWhole ? config.coverage.thresholds : {});
      const cure = isStored ? "" : " For that, write a log with -o FILE,json.";
      if (!isWhole)
        writeAdvice(`This is one shard's coverage. "qtest merge" gives the whole, and checks the thresholds.${cure}\n`);
      return failures;
    };
    return { stored: isStored ? storedForm(measured) : undefined, report };
  }
}
