import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.js";

/** The tests that need the cluster of scripts/with-slurm.sh. */
export default defineConfig({ test: { ...usual.test, include: ["test/**/*.slurm.ts"] } });
