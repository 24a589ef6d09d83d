import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.js";

/** The tests that install the last commit. They need nothing built here. */
export default defineConfig({ test: { ...usual.test, globalSetup: [], include: ["test/**/*.git.ts"] } });
