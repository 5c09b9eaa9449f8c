// qtest-dom/config: for a qtest.config.ts.
import type { QTestConfig } from "./keys.js";

export type { CoverageConfig, CoverageThresholds, QTestConfig } from "./keys.js";

/** Gives a configuration its type. The values are checked when the file is read. */
export const defineConfig = (config: QTestConfig): QTestConfig => config;
