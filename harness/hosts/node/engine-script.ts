// The built package takes the engine and input from one script. See .config/build-engine.mjs.
import { runBundle } from "./bundles.js";

/** The exports of each module that the rest of the harness imports, by its path. */
export const engine: unknown = runBundle("engine.cjs");
