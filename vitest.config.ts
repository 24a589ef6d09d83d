import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "cachesmith/plugin": fileURLToPath(new URL("src/plugin/index.ts", import.meta.url)) } },
  test: {
    include: ["test/**/*.test.ts", "{techniques,buses}/*/{test,*.test}.ts"],
    globalSetup: "test/support/build.ts",
    maxWorkers: 2,
    // Many tests start a process or a compiler, and none of them measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
