// The row as its test's parameter. Without a type checker, a misspelt column would read as `undefined`, and could pass.
import type { Values } from "./row-marks.js";
import { rejectMisuse } from "./current.js";
import { framesOf, type Trace } from "./stack.js";
import { unknownColumnText } from "./suggest.js";

interface RowReader {
  /** The spec, and the source of its test function. */
  file: string;
  test: unknown;
  tableName: string;
  columns: string[];
}

/** Libraries probe objects for all sorts of names, so only a read in the spec itself counts. */
function isReadBy(file: string, trace: Trace): boolean {
  const [frame] = framesOf({ stack: trace.stack?.split("\n", 2)[1] });
  return frame?.file === file;
}

const hasDefault = (test: unknown, name: string): boolean =>
  /^\w+$/.test(name) && new RegExp(String.raw`[{,]\s*${name}\s*(:\s*\w+\s*)?=`).test(String(test));

export function guardColumns({ file, test, tableName, columns }: RowReader): (values: Values) => Values {
  function get(values: Values, name: string | symbol): unknown {
    if (typeof name === "string" && !(name in values) && !columns.includes(name)) {
      const trace: Trace = {};
      Error.captureStackTrace(trace, get);
      if (isReadBy(file, trace) && !hasDefault(test, name)) {
        rejectMisuse(`The test reads "${name}" from its row: ${unknownColumnText(name, tableName, columns)}`, trace);
      }
    }
    return values[name as string];
  }
  return (values) => new Proxy(values, { get });
}
