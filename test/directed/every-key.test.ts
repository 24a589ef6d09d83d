import { expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import { deriveDesign } from "../../src/config/design.js";
import { keySchemas } from "../../src/config/explain.js";
import { applyOverrides } from "../../src/config/overrides.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { emitVerilog } from "../../src/emit/verilog.js";
import { examplesOf } from "../../src/samples/fixed.js";
import { has } from "../support/registered.js";

const table = (step) => [0, 1, 2, 3].map((group) => [(group + step) % 4]);

/** Each key is changed in each of these caches that has its section. */
const caches = [
  {},
  ...Object.values(examplesOf()),
  { lookup: { kind: "predicted", source: "counter" } },
  { retention: { kind: "banks", banks: 4, source: "profile", table: table(1) } },
]
  .filter(has)
  .map((keys) => ({ keys, input: { ...presets["l1-plain"], ...keys } }));

/** Overrides without which a key can only be refused. */
const companions = { "retention.source": [{ key: "retention.table", value: null }] };

const isSection = ({ type, anyOf }) => (anyOf?.[0].type ?? type) === "object";
const keys = [...keySchemas()].filter(
  ([key, schema]) =>
    !/^(system|format|plugins)\b/.test(key) &&
    !isSection(schema) &&
    schema.enum?.length !== 1 &&
    (key !== "busBytes" || has("axi4")),
);

const valueAt = (config, path) => path.reduce((node, name) => node?.[name], config);

function otherValues(key, schema, present = 4) {
  if (schema.enum) return schema.enum;
  if (schema.type === "boolean") return [true, false];
  if (typeof present === "number" && schema.type !== "array")
    return [Math.min(2 * present || 1, schema.maximum ?? Infinity), Math.floor(present / 2)];
  const values = { name: ["other"], "retention.table": [table(2)] }[key];
  if (!values) throw new Error(`this test needs values to try for ${key}`);
  return values;
}

/** The design, or nothing if it is refused. */
function designOf(input) {
  try {
    return deriveDesign(resolveConfig(input));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

const logicOf = (design) => [...emitVerilog(design).values()].join("").replace(/\/\/.*/g, "");

test.each(keys)("%s changes the Verilog or is refused", (key, schema) => {
  const path = key.split(".");
  const [effective, idle] = [[], []];
  for (const cache of caches) {
    if (path.length > 1 && !valueAt(cache.input, path.slice(0, 1)) && cache !== caches[0]) continue;
    cache.design ??= designOf(cache.input);
    cache.logic ??= logicOf(cache.design);
    if (!valueAt(cache.design.config, path.slice(0, -1))) continue;
    // The defaults of banks and busBytes are derived, and so are only in the design.
    const settled = (design) => valueAt(design.config, path) ?? design[key];
    // A number at the top is the same everywhere, and the plain cache is enough for it.
    if (path.length === 1 && !schema.enum && schema.type !== "boolean" && effective.length > 1) break;
    for (const value of otherValues(key, schema, settled(cache.design))) {
      const changed = designOf(applyOverrides(cache.input, [{ key, value }, ...(companions[key] ?? [])]));
      if (!changed || settled(changed) === settled(cache.design)) continue;
      (logicOf(changed) === cache.logic ? idle : effective).push(
        `${value} with ${JSON.stringify(cache.keys)}`,
      );
    }
  }
  expect(idle).toEqual([]);
  expect(effective, "no cache of this test accepts another value").not.toEqual([]);
});
