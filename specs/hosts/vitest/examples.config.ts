import { qtest } from "qtest-dom/vitest";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [qtest({ include: ["specs/examples/tst_*"] })],
  test: { include: [], pool: "threads" },
});
