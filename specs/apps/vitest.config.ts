// `npm run test:apps`. These install whole applications from the registry, so `npm test` leaves them out.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["specs/apps/*.check.ts"],
    fileParallelism: false,
    reporters: "verbose",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
