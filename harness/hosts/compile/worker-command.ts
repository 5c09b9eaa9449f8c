// Prints the script for a worker of the page. The host of a spec runs this, as it cannot hold a compiler itself.
import { writeFileSync } from "node:fs";
import { Compiler } from "./compiler.js";

/** Standard output is not safe from plugins. */
const RESULT = 3;

const compiler = new Compiler("chromium");
try {
  writeFileSync(RESULT, JSON.stringify({ script: await compiler.compileAlone(process.argv[2]) }));
} catch (error) {
  writeFileSync(RESULT, JSON.stringify({ fault: (error as Error).message }));
}
await compiler.close();
process.exit();
