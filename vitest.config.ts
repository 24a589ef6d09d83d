import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/build.ts",
    maxWorkers: 2,
    // Many tests start a process or a compiler, and none of them measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
