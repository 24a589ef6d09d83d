import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { has } from "../support/registered.js";
import { cosim, matches } from "./support.js";

const names = readdirSync(packagePath("test", "vectors"))
  .filter((file) => file.endsWith(".json"))
  .map((file) => file.slice(0, -".json".length));

test.for(names)("%s gives its worked counts in both simulators", async (name, { skip }) => {
  const read = (ending) => readFileSync(packagePath("test", "vectors", `${name}.${ending}`), "utf8");
  const { config, counts } = JSON.parse(read("json"));
  skip(!has(config));
  const simulators = ["verilator", "icarus"];
  // No count of these cases depends on timing, and a quick memory keeps Icarus quick.
  const result = await cosim({ ...config, system: { memoryCycles: 4 } }, read("trace"), { simulators });
  expect(result.simulators).toEqual(matches(simulators));
  expect(result.activity.counts).toMatchObject(counts);
});
