import { createHash } from "node:crypto";
import type { RunEndEvent, RunStartEvent } from "../../../reporters/events.js";
import { UsageError } from "../usage-error.js";
import { readJsonLog } from "./json-log.js";

/** What one reading of a log tells about it. */
export interface LogFile {
  path: string;
  start?: RunStartEvent;
  end?: RunEndEvent;
  /** Equal for two logs of the very same run. */
  digest: string;
}

export function survey(path: string): LogFile {
  const hash = createHash("sha1");
  let start, end;
  for (const event of readJsonLog(path)) {
    if (event.kind === "runStart") start = event;
    else if (event.kind === "runEnd") end = event;
    if (/^(run|class)/.test(event.kind)) hash.update(JSON.stringify(event));
  }
  return { path, start, end, digest: hash.digest("hex") };
}

const isWhole = ({ end }: LogFile): boolean => end !== undefined && end.stopped !== "interrupt";

const shardName = ({ start }: LogFile): string | undefined =>
  start?.shard && `shard ${start.shard.index}/${start.shard.count}`;

function refuseOtherPlans(logs: LogFile[]): void {
  const [first, ...others] = logs.filter((log) => log.start);
  const planOf = ({ start }: LogFile): string => `${start?.shard?.count} ${start?.shard?.plan}`;
  const stranger = others.find((log) => planOf(log) !== planOf(first));
  if (!stranger) return;
  const describe = (log: LogFile): string => `${log.path} (${shardName(log) ?? "not a shard"})`;
  throw new UsageError(
    `${describe(first)} and ${describe(stranger)} are not parts of one run. ` +
      "Give every shard the same spec files and the same number of shards.",
  );
}

export interface Shards {
  /** The logs to join, in the order of their shards. */
  logs: LogFile[];
  /** What keeps them from being the whole run. */
  problems: string[];
}

export function checkShards(given: LogFile[]): Shards {
  refuseOtherPlans(given);
  const problems: string[] = [];
  const chosen = new Map<string, LogFile>();
  for (const log of given) {
    if (!log.start) {
      problems.push(`${log.path} is cut short: it holds no event.`);
      continue;
    }
    const part = shardName(log) ?? log.digest;
    const twin = chosen.get(part);
    if (twin) problems.push(`Doubled: ${twin.path} and ${log.path} both hold ${shardName(log) ?? "the same run"}.`);
    if (!twin || (!isWhole(twin) && isWhole(log))) chosen.set(part, log);
  }

  const logs = [...chosen.values()].toSorted((a, b) => (a.start?.shard?.index ?? 0) - (b.start?.shard?.index ?? 0));
  for (const log of logs) {
    const why = log.end ? "was interrupted" : "did not end";
    if (!isWhole(log)) problems.push(`${log.path} is cut short: ${shardName(log) ?? "its run"} ${why}.`);
  }
  const count = logs[0]?.start?.shard?.count ?? 0;
  for (let index = 1; index <= count; index++) {
    if (!chosen.has(`shard ${index}/${count}`)) problems.push(`Missing: no log holds shard ${index}/${count}.`);
  }
  return { logs, problems };
}
