import { explain, type KeySchema, keySchemas } from "../../src/config/explain.js";
import { applyOverrides } from "../../src/config/overrides.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { documentedSchema } from "../../src/config/schema.js";
import { code, markdownTable } from "../../src/emit/markdown.js";
import { describeCache } from "../../src/report/describe.js";
import { formatCount } from "../../src/report/format.js";
import { options } from "./options.js";

/** What a key "must be", in the words of the error that a wrong value gets. */
function wordsOfError(key: string): string {
  const kinds = Object.values(options).find((keys) => key.includes(".") && key.split(".")[0] in keys);
  const input = applyOverrides({ ...presets["l1-plain"], ...kinds }, [{ key, value: true }]);
  const { error } = documentedSchema().safeParse(input);
  const words = error && /^must be (.*), not true/.exec(explain(error, input).reason)?.[1];
  if (!words) throw new Error(`no words for the values of ${key}`);
  return words;
}

function valuesOf(key: string, schema: KeySchema): string {
  const { type, minimum, maximum, anyOf } = schema;
  const choices = type === "boolean" ? [true, false] : schema.const ? [schema.const] : schema.enum;
  if (choices) return choices.map((choice) => code(String(choice))).join(", ");
  if (minimum !== undefined && maximum !== undefined) return `${minimum} to ${formatCount(maximum)}`;
  if (type === "object") return "a section";
  return anyOf?.[0].type === "object" ? "a section, or `false`" : wordsOfError(key);
}

export function keyTable(): string {
  const rows = [...keySchemas()].map(([key, schema]) => {
    const fallback = ["undefined", "object"].includes(typeof schema.default)
      ? ""
      : ` By default ${code(String(schema.default))}.`;
    return [code(key), valuesOf(key, schema), `${schema.description}${fallback}`];
  });
  return markdownTable(["Key", "Values", "Meaning"], rows);
}

export function presetTable(): string {
  const rows = Object.entries(presets).map(([name, preset]) => {
    const config = resolveConfig(preset);
    return [
      code(name),
      describeCache({ config }),
      config.wordBytes,
      config.hitCycles,
      config.system.memoryCycles,
    ];
  });
  return markdownTable(["Preset", "Cache", ...["wordBytes", "hitCycles", "memoryCycles"].map(code)], rows);
}
