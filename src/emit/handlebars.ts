import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import Handlebars from "handlebars";
import { bitsFor } from "../config/design.js";
import { literal } from "../hardware/verilog.js";
import { packagePath } from "../package.js";

const engine = Handlebars.create();
const options = { strict: true, noEscape: true };
const compiled = new Map<string, Handlebars.TemplateDelegate>();

const helpers: Record<string, (width: number, value: number) => string | number> = {
  range: (width) => `[${width - 1}:0]`,
  depth: (rows) => `[0:${rows - 1}]`,
  literal,
  zeros: (width) => literal(width, 0),
  // Verilator takes a very long replication for a mistake.
  ones: (width) => (width > 1024 ? `~${literal(width, 0)}` : `{${width}{1'b1}}`),
  bits: (largest) => Math.max(1, bitsFor(largest)),
  times: (count, width) => count * width,
  minus: (value, less) => value - less,
};

/** Strict mode checks only the names that are printed, so this checks those given to helpers. */
function registerStrict(name: string, helper: Handlebars.HelperDelegate): void {
  engine.registerHelper(name, function (this: unknown, ...values: Parameters<Handlebars.HelperDelegate>) {
    if (values.includes(undefined)) {
      throw new Error(`an undefined value is given to "${name}" on line ${values.at(-1).loc.start.line}`);
    }
    return helper.apply(this, values);
  });
}

for (const [name, helper] of Object.entries(helpers))
  registerStrict(name, helper as Handlebars.HelperDelegate);
registerStrict("either", (...values) => values.slice(0, -1).some(Boolean));
for (const name of ["if", "unless", "each"]) registerStrict(name, engine.helpers[name]);
for (const file of readdirSync(packagePath("templates", "partials"))) {
  const text = readFileSync(packagePath("templates", "partials", file), "utf8");
  engine.registerPartial(basename(file, ".v.hbs"), engine.compile(text, options));
}

export function renderTemplate(path: string, values: object): string {
  const template = compiled.get(path) ?? engine.compile(readFileSync(path, "utf8"), options);
  compiled.set(path, template);
  try {
    return template(values);
  } catch (cause) {
    throw new Error(`${basename(path)}: ${(cause as Error).message}`, { cause });
  }
}
