import { z } from "zod";
import { packagePath } from "../../src/common/package.js";
import { documentedSchema } from "../../src/config/schema.js";

/** The path and text of the JSON Schema of a configuration as it is written. Draft 7 is what every editor reads. */
export function freshJsonSchema(): [path: string, text: string] {
  const { $schema, properties, ...rest } = z.toJSONSchema(documentedSchema(), {
    io: "input",
    target: "draft-7",
  });
  const schema = {
    $schema,
    title: "cachesmith configuration",
    description: "A cache. The rules between keys are checked by cachesmith itself.",
    ...rest,
    properties: {
      $schema: { type: "string", description: "Where an editor finds this schema." },
      ...properties,
    },
  };
  return [packagePath("config.schema.json"), `${JSON.stringify(schema, null, 2)}\n`];
}
