import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import Handlebars from "handlebars";
import { bitsFor } from "../common/numbers.js";
import { packagePath } from "../common/package.js";
import { literal } from "../hardware/verilog.js";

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

/** `{{#assign "x_o"}}value{{/assign}}`, alone on its lines, drives an output that the module may lack. */
const noLine = "\0";
registerStrict("assign", function (this: unknown, port: string, { fn, data }: Handlebars.HelperOptions) {
  const exists = data.root.has[port];
  if (exists === undefined) throw new Error(`"assign" is given ${port}, which is no port of the module`);
  return exists ? `assign ${port} = ${fn(this)};` : noLine;
});

/** By its text, since a plug-in's template can change while a program runs. */
function compile(path: string): Handlebars.TemplateDelegate {
  const text = readFileSync(path, "utf8");
  const template = compiled.get(text) ?? engine.compile(text, options);
  compiled.set(text, template);
  return template;
}

function partialsIn(parent: string): Record<string, Handlebars.TemplateDelegate> {
  const folder = join(parent, "partials");
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".v.hbs")) : [];
  return Object.fromEntries(files.map((file) => [basename(file, ".v.hbs"), compile(join(folder, file))]));
}

engine.registerPartial(partialsIn(packagePath("templates")));

/** Handlebars words a missing name for its own developers, and the same way for a value and a helper. */
function explain({ message }: Error): string {
  const [, name, line] = /^"(.+)" not defined in .* - (\d+):\d+$/s.exec(message) ?? [];
  return name ? `"${name}" on line ${line} is not defined, as a value or as a helper` : message;
}

/** A template has the shared partials, and those in a folder `partials` beside it. */
export function renderTemplate(path: string, values: object): string {
  try {
    const lines = compile(path)(values, { partials: partialsIn(dirname(path)) }).split("\n");
    return lines.filter((line) => line.trim() !== noLine).join("\n");
  } catch (cause) {
    throw new Error(`${basename(path)}: ${explain(cause as Error)}`, { cause });
  }
}
