import type { Profiler } from "node:inspector";
import { Session } from "node:inspector/promises";

/** Starts V8's counters. Gives what stops them and hands over those of one script. */
export async function startCoverage(url: string): Promise<() => Promise<Profiler.ScriptCoverage | undefined>> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  return async () => {
    const { result } = await session.post("Profiler.takePreciseCoverage");
    session.disconnect();
    return result.find((script) => script.url === url);
  };
}
