// Qt's options have one dash and long names, which no library for command lines reads.
import { DEFAULT_RUN_OPTIONS } from "../../runner/options.js";
import { suggestion } from "../../runner/suggest.js";
import { UsageError } from "../usage-error.js";
import { OPTIONS, wholeNumber, type CommandLine, type Draft } from "./options.js";

export type { CommandLine };

function newDraft(): Draft {
  const run = { ...DEFAULT_RUN_OPTIONS };
  const limit = process.env.QTEST_FUNCTION_TIMEOUT;
  if (limit) run.timeoutMs = wholeNumber("QTEST_FUNCTION_TIMEOUT", limit, 0);
  return { operands: [], run, outputs: [], verbosity: 0, baseline: {}, setup: [], delays: {} };
}

function finish({ format, delays, ...command }: Draft): CommandLine {
  const { outputs, run } = command;
  if (format && outputs.length > 0 && outputs.every((output) => output.format)) {
    throw new UsageError(`-${format} and -o FILE,FORMAT cannot be mixed. Write -o -,${format} in its place.`);
  }
  if (outputs.length === 0) outputs.push({ path: "-", format: "" });
  for (const output of outputs) output.format ||= format ?? "txt";
  run.keyDelay = delays.key ?? delays.event ?? 0;
  run.mouseDelay = delays.mouse ?? delays.event ?? 0;
  run.logChecks = command.verbosity === 2;
  return command;
}

export function parseCommandLine(args: string[], underQtest: boolean): CommandLine {
  const draft = newDraft();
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
      const value = attached ?? (option.value && !option.optional ? words.shift() : "");
      if (!value && option.value && !option.optional)
        throw new UsageError(`${name} needs a value: ${name} ${option.value}`);
      option.set(draft, value ?? "", name);
    } else {
      draft.operands.push(word);
    }
  }
  return finish(draft);
}
