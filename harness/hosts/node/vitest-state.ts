// The state that Vitest keeps in each of its workers.
import type { WorkerGlobalState } from "vitest";

/** Nothing outside Vitest. Its environment variables would not do: a process that a test starts inherits them. */
export const workerState = (): WorkerGlobalState | undefined =>
  (globalThis as { __vitest_worker__?: WorkerGlobalState })["__vitest_worker__"];
