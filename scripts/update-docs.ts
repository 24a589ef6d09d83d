/**
 * Rewrites what follows from the schema and from the description of the hardware: tables in docs/, and the JSON Schema.
 * Usage: make docs
 */
import { writeFileSync } from "node:fs";
import { freshJsonSchema } from "./update-docs/json-schema.js";
import { freshPages } from "./update-docs/pages.js";

for (const [path, text] of [...freshPages(), freshJsonSchema()]) writeFileSync(path, text);
