import type * as FastCheck from "fast-check";
import { platform } from "../runner/platform.js";
import { isRecord, kindOf, MARKS, type Explore, type Marked, type Passes, type Values } from "../runner/row-marks.js";
import { counted } from "../runner/table.js";
import { offered } from "./offer.js";

/** A fast-check arbitrary, by its shape, so that our types hold where fast-check is not installed. */
interface Arbitrary<Value> {
  generate(...args: never[]): { readonly value: Value };
}

type GeneratedRow<Arbitraries> = {
  -readonly [Name in keyof Arbitraries | "tag"]: Name extends keyof Arbitraries
    ? Arbitraries[Name] extends Arbitrary<infer Value>
      ? Value
      : never
    : string;
};

export interface GenerateRowsOptions {
  /** The name of the one row that the log shows for all the tries. The default is "generated". */
  tag?: string;
  /** How many rows to draw. The default is fast-check's, 100. */
  runs?: number;
  /** Draws the same rows every time. A failure logs its seed. */
  seed?: number;
}

const isArbitrary = (value: unknown): boolean =>
  isRecord(value) && typeof value.generate === "function" && typeof value.shrink === "function";

/**
 * Draws rows from a fast-check arbitrary for each column. Return the result from a `_data` function, or spread it among other rows.
 * A failure is shrunk, with `init` and `cleanup` around each try, and logged with its seed and a row to paste into the table.
 */
export function generateRows<Arbitraries extends Record<string, Arbitrary<unknown>>>(
  arbitraries: Arbitraries,
  options: GenerateRowsOptions = {},
): GeneratedRow<Arbitraries>[] {
  checkCall(arbitraries, options);
  const columns = Object.keys(arbitraries);
  const row: Marked = {
    tag: options.tag ?? "generated",
    [MARKS]: { generator: { columns, explore: (fixed, passes) => explore(arbitraries, options, fixed, passes) } },
  };
  for (const name of columns) {
    // Without this, rows.map(({ age }) => ...) would quietly work on undefined.
    Object.defineProperty(row, name, {
      get() {
        throw new Error(
          `"${name}" is drawn only when the test runs. Work with it in the test, or with the arbitrary's own map() and filter().`,
        );
      },
    });
  }
  return offered([row as GeneratedRow<Arbitraries>]);
}

function checkCall(arbitraries: unknown, options: GenerateRowsOptions): void {
  const misuse = (cause: string): Error => new Error(`QTest.generateRows(): ${cause}`);
  const example = "as in { name: fc.string(), age: fc.nat() }";
  if (!isRecord(arbitraries) || isArbitrary(arbitraries) || Object.keys(arbitraries).length === 0) {
    throw misuse(`give it an object with an arbitrary for each column, ${example}.`);
  }
  for (const [name, arbitrary] of Object.entries(arbitraries)) {
    if (name === "tag") throw misuse("`tag` is kept for a row's name. Set it in the options, or rename the column.");
    if (!isArbitrary(arbitrary))
      throw misuse(`"${name}" is ${kindOf(arbitrary)}. Give a fast-check arbitrary, ${example}.`);
  }
  if (!isRecord(options) || Object.keys(options).some((name) => !["tag", "runs", "seed"].includes(name))) {
    throw misuse("its options are { tag, runs, seed }.");
  }
  const { runs = 1, seed = 0 } = options as GenerateRowsOptions;
  if (!Number.isInteger(runs) || runs < 1) throw misuse("the option `runs` must be a whole number from 1.");
  if (!Number.isInteger(seed)) throw misuse("the option `seed` must be a whole number.");
}

async function explore(
  arbitraries: object,
  { runs, seed }: GenerateRowsOptions,
  fixed: Values,
  passes: Passes,
): ReturnType<Explore> {
  const fc = (await platform.importPeer("fast-check")) as typeof FastCheck;
  const rowOf = (drawn: Values): Values => ({ ...fixed, ...(copy({ ...drawn }) as Values) });

  // To fast-check an error is one more failure to shrink. From the runner it means that the tries must stop.
  let stopped: { error: unknown } | undefined;
  const property = fc.asyncProperty(
    fc.record(arbitraries as Record<string, FastCheck.Arbitrary<unknown>>),
    async (drawn) => {
      try {
        return stopped !== undefined || (await passes(rowOf(drawn)));
      } catch (error) {
        stopped = { error };
        return false;
      }
    },
  );
  const result = await fc.check(property, {
    ...(runs !== undefined && { numRuns: runs }),
    ...(seed !== undefined && { seed }),
  });
  if (stopped) throw stopped.error;
  if (!result.failed) return undefined;
  if (!result.counterexample) throw new Error(`fast-check stopped early. ${fc.defaultReportMessage(result) ?? ""}`);

  const values = rowOf(result.counterexample[0]);
  const cells = Object.entries({ ...values, tag: `seed ${result.seed}` }).map(
    ([name, value]) => `${/^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name)}: ${fc.stringify(value)}`,
  );
  const note =
    `   Found on try ${result.numRuns} and shrunk in ${counted(result.numShrinks, "step")}. Replay it with { seed: ${result.seed} }, or paste this row:\n` +
    `   { ${cells.join(", ")} },`;
  return { values, note };
}

/** A test may change its values, by sorting a list for one, and fast-check goes on to shrink the originals. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof Set) return new Set(Array.from(value, copy));
  if (value instanceof Map) return new Map(Array.from(value, ([key, part]) => [key, copy(part)]));
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  const isPlain = isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)])) : value;
}
