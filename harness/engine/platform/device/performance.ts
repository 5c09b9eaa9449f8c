// What a page's `performance` has and Node's has not. The page took no time to load.
import { warnUnmodelled } from "../../adapters/unmodelled.js";
import { onWindowClose } from "../base/host.js";

const STAGES = `fetchStart domainLookupStart domainLookupEnd connectStart connectEnd requestStart responseStart
  responseEnd domInteractive domContentLoadedEventStart domContentLoadedEventEnd domComplete loadEventStart
  loadEventEnd`.split(/\s+/);

function stagesAt(time: number, others: object): object {
  const stages = { ...Object.fromEntries(STAGES.map((name) => [name, time])), ...others };
  return Object.defineProperty({ ...stages }, "toJSON", { value: () => stages });
}

function getEntriesByType(this: Performance, type: string): unknown[] {
  const entry = { name: location.href, entryType: type, type: "navigate", startTime: 0, duration: 0 };
  if (type === "navigation") return [stagesAt(0, entry)];
  if (type === "resource" || type === "paint")
    warnUnmodelled(`the timing of a ${type}`, "the page finds no such entry");
  return Object.getPrototypeOf(this).getEntriesByType.call(this, type);
}

export function extendPerformance(): void {
  const target = performance;
  const start = Math.round(target.timeOrigin);
  const members = {
    getEntriesByType,
    navigation: { type: 0, redirectCount: 0, TYPE_NAVIGATE: 0, TYPE_RELOAD: 1, TYPE_BACK_FORWARD: 2 },
    timing: stagesAt(start, { navigationStart: start, domLoading: start }),
  };
  Object.assign(target, members);
  onWindowClose(() => Object.keys(members).forEach((name) => Reflect.deleteProperty(target, name)));
}
