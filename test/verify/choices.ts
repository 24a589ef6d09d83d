import { documentedSchema } from "../../src/config/schema.js";
import { has } from "../support/registered.js";

/** What resolved configurations leave untried: keys with under two values, and choices that none makes. */
export function missingChoices(configs) {
  const seen = new Map();
  const note = (key, value) => {
    if (value?.constructor !== Object) seen.set(key, (seen.get(key) ?? new Set()).add(String(value)));
    else for (const [name, inner] of Object.entries(value)) note(`${key}.${name}`, inner);
  };
  for (const config of configs) note("", config);

  const missing = new Set();
  const check = (key, { anyOf = [], properties = {}, enum: choices = [] }) => {
    for (const option of anyOf) check(key, option);
    for (const [name, inner] of Object.entries(properties)) {
      if (["format", "plugins", "system"].includes(name)) continue;
      const isSection = inner.properties || inner.anyOf?.some((option) => option.properties);
      const hasOneValue = inner.enum?.length === 1 || (name === "busBytes" && !has("axi4"));
      if (!isSection && !hasOneValue && (seen.get(`${key}.${name}`)?.size ?? 0) < 2)
        missing.add(`${key}.${name}`.slice(1));
      check(`${key}.${name}`, inner);
    }
    for (const choice of choices) if (!seen.get(key)?.has(choice)) missing.add(`${key.slice(1)}=${choice}`);
  };
  check("", documentedSchema().toJSONSchema({ io: "input", unrepresentable: "any" }));
  return [...missing];
}
