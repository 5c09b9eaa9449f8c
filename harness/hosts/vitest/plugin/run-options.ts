import type { TestProject } from "vitest/node";
import type { RunOptions } from "../../../runner/options.js";
import type { Config } from "../../config/file.js";
import { parseCommandLine } from "../../config/parse.js";

/** Selection, repetition and logs are Vitest's business. */
const ACCEPTED = `-v2 -vs -maxwarnings -eventdelay -keydelay -mousedelay -iterations -minimumvalue -minimumtotal -median
  -skipblacklisted --timeout --try-timeout`.split(/\s+/);

const VITEST_DEFAULT_TIMEOUT_MS = 5000;

/** Checks `args` at once, and gives what makes a project's options of them. */
export function runOptionsOf(args: string[]): (project: TestProject, own: Config) => RunOptions {
  const names = args.filter((word) => word.startsWith("-")).map((word) => word.split("=")[0]);
  const { operands } = parseCommandLine(args, false);
  const [refused] = [...names.filter((name) => !ACCEPTED.includes(name)), ...operands];
  if (refused !== undefined) {
    throw new TypeError(
      `qtest({ args }) cannot take "${refused}": use Vitest's own options, or QtTestReporter for a log. ` +
        `It takes ${ACCEPTED.join(", ")}.`,
    );
  }
  const hasOwnLimit = names.includes("--timeout") || Boolean(process.env.QTEST_FUNCTION_TIMEOUT);
  return ({ config, vite }, own) => {
    const { run } = parseCommandLine(args, false, own);
    // Vitest's default is as long as one QTRY_ check, which could then never report its own failure.
    const isChosen = config.testTimeout !== VITEST_DEFAULT_TIMEOUT_MS || vite.config.test?.testTimeout !== undefined;
    if (hasOwnLimit || own.timeout !== undefined || !isChosen) return run;
    return { ...run, timeoutMs: Number.isFinite(config.testTimeout) ? config.testTimeout : 0 };
  };
}
