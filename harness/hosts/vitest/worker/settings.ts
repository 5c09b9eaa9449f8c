import type { WorkerGlobalState } from "vitest";
import { HOST_NAME, type Settings } from "../shared/protocol.js";
import { workerState } from "../../node/vitest-state.js";

export const worker: WorkerGlobalState = workerState()!;

export const settings = worker.providedContext[HOST_NAME] as Settings;
