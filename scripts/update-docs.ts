/**
 * Rewrites the tables in docs/ that follow from the schema and from the description of the hardware.
 * Usage: npx jiti scripts/update-docs.ts
 */
import { writeFileSync } from "node:fs";
import { freshPages } from "./update-docs/pages.js";

for (const [path, text] of freshPages()) writeFileSync(path, text);
