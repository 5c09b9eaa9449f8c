// Qt's options have one dash and long names, which no library for command lines reads.
import { DEFAULT_RUN_OPTIONS } from "../../runner/options.js";
import { suggestion } from "../../runner/suggest.js";
import { UsageError } from "../usage-error.js";
import { NO_CONFIG, readConfig, type Config } from "./file.js";
import { OPTIONS, wholeNumber, type CommandLine, type Draft } from "./options.js";

export type { CommandLine };

function newDraft(config: Config): Draft {
  const run = { ...DEFAULT_RUN_OPTIONS };
  run.timeoutMs = config.timeout ?? run.timeoutMs;
  run.tryTimeoutMs = config.tryTimeout ?? run.tryTimeoutMs;
  run.retries = config.retries ?? run.retries;
  run.freshStorage = config.freshStorage ?? run.freshStorage;
  const limit = process.env.QTEST_FUNCTION_TIMEOUT;
  if (limit) run.timeoutMs = wholeNumber("QTEST_FUNCTION_TIMEOUT", limit, 0);
  return { operands: [], run, outputs: [], verbosity: 0, baseline: {}, config, setup: [], delays: {} };
}

function finish({ format, delays, ...command }: Draft): CommandLine {
  const { outputs, run } = command;
  if (format && outputs.length > 0 && outputs.every((output) => output.format)) {
    throw new UsageError(`-${format} and -o FILE,FORMAT cannot be mixed. Write -o -,${format} in its place.`);
  }
  if (outputs.length === 0 && !format && !command.crossCheck) outputs.push(...command.config.logs);
  if (outputs.length === 0) outputs.push({ path: "-", format: "" });
  for (const output of outputs) output.format ||= format ?? "txt";
  // Windows on one screen would share its focus and its clipboard.
  command.jobs ??= command.headed ? 1 : command.config.jobs;
  run.keyDelay = delays.key ?? delays.event ?? 0;
  run.mouseDelay = delays.mouse ?? delays.event ?? 0;
  run.logChecks = command.verbosity === 2;
  return command;
}

/** What the words leave open is taken from `config`. */
export function parseCommandLine(args: string[], underQtest: boolean, config: Config = NO_CONFIG): CommandLine {
  const draft = newDraft(config);
  const words = [...args];
  for (let word; (word = words.shift()) !== undefined;) {
    if (word === "--") {
      draft.operands.push(...words.splice(0));
    } else if (word.startsWith("-")) {
      const [, name, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [word, word];
      const option = Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined;
      if (!option) {
        throw new UsageError(`Unknown option "${name}".${suggestion(name, Object.keys(OPTIONS)) || " See -help."}`);
      }
      if (option.needsQtest && !underQtest) throw new UsageError(`${name} needs the runner: npx qtest FILE ${word}`);
      if (!option.value && attached !== undefined)
        throw new UsageError(`${name} takes no value. Leave out "=${attached}".`);
      const takesNext = option.optional ? option.optional === "next" && !words[0]?.startsWith("-") : option.value;
      const value = attached ?? (takesNext ? words.shift() : "");
      if (!value && option.value && !option.optional)
        throw new UsageError(`${name} needs a value: ${name} ${option.value}`);
      option.set(draft, value ?? "", name);
    } else {
      draft.operands.push(word);
    }
  }
  return finish(draft);
}

/** The command line over the project's configuration. `onInputs` is told of the files that this depends on. */
export async function readCommandLine(
  args: string[],
  underQtest: boolean,
  onInputs?: (files: string[]) => void,
): Promise<CommandLine> {
  const alone = parseCommandLine(args, underQtest);
  if (alone.show) return alone;
  return parseCommandLine(args, underQtest, await readConfig({ file: alone.configFile, onInputs }));
}
