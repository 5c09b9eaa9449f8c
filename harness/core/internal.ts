// What the rest of the harness needs from core, and users do not.
export type { ArgumentsOf, SignalName } from "./objects/by-name.js";
export { className, describeArgument } from "./objects/names.js";
export { snapshot } from "./objects/snapshot.js";
export { traceEmissions } from "./objects/trace.js";
