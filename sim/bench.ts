import { join } from "node:path";
import { InputError } from "../src/common/errors.js";
import { packagePath } from "../src/common/package.js";
import type { Design } from "../src/config/design.js";
import { withItsBases } from "../src/config/techniques/activate.js";
import type { BenchPart, Rule } from "../src/contracts/bench.js";
import type { Port } from "../src/contracts/hardware.js";
import type { CountMeter } from "../src/contracts/meters.js";
import { renderTemplate } from "../src/emit/handlebars.js";
import { describeHardware } from "../src/hardware/cache.js";
import type { Wiring } from "../src/hardware/wiring.js";
import { responseEvents } from "./compare.js";
import { instanceAt, Meters } from "./meters.js";
import { recordLayout } from "./stimulus.js";

/** The Verilog around one design, and what is needed to read its log. */
export interface Bench {
  /** File name to text. */
  files: Map<string, string>;
  design: Design;
  /** Whether it logs what its meters count. */
  metered: boolean;
  meters: Meters;
  /** The pins that must never be X, in the order in which they are logged. */
  controls: string[];
  rules: Record<string, Rule>;
}

/** A part, with the name of its instance and of its module's ending. */
type NamedPart = BenchPart & { name: string; folder: string };

/** The parts that every bench has, by what their technique provides. */
const roles: Record<string, string> = {
  "cpu-port": "cpu",
  "memory-port": "memory",
  "command-port": "commands",
};

/** Pins that only some caches have, and that the bench reads as 0 in the others. */
const optionalPins = ["mode_o", "resp_id_o", "resp_error_o", "event_writeback_o", "event_writeback_error_o"];

const commonRules: Record<string, Rule> = {
  neverReady: ["done_o", "a pulse after reset", "none"],
  strayResponse: ["$", "low while no such access is under way", "high"],
  strayDone: ["done_o", "low while an access is under way", "high"],
  inReset: ["$", "valid low in reset", "high"],
  early: ["$", "valid low until the cache has cleared itself", "high"],
  unsteady: ["stalled $", "steady until it is taken", "changed or withdrawn"],
  unknown: ["$", "0 or 1 in every bit", "X"],
  refused: ["$", "high when memory answers", "low"],
};

export function benchPath(name: string): string {
  return packagePath("sim", "bench", name);
}

function partsOf(design: Design): NamedPart[] {
  const parts = design.techniques
    .flatMap(withItsBases)
    .flatMap(({ technique, options, folder, provides }) => {
      const role = provides.map((capability) => roles[capability]).find(Boolean);
      const part = technique.bench?.(design, options);
      return part ? [{ folder, ...part, name: role ?? `for_${technique.name.replaceAll("-", "_")}` }] : [];
    });
  for (const { technique, provides, setting } of design.techniques) {
    if (provides.some((job) => job in roles && !parts.some(({ name }) => name === roles[job]))) {
      throw new InputError(
        `${setting}: the test bench cannot drive the port of ${technique.name}. Give the technique a bench function and a template.`,
      );
    }
  }
  if (!design.traits.modeStack) return parts;
  return [...parts, { name: "stack", folder: benchPath(""), template: "mode-stack", drives: /^lookup_/ }];
}

/** The pins of the native request that this cache has, each with its field of the record. */
function requestPins(ports: Record<string, Port>): object[] {
  const fields = {
    write: "is_write",
    addr: "operand",
    pc: "pc",
    way: "way",
    id: "id",
    wdata: "data",
    wstrb: "strobes",
  };
  return Object.entries(fields).flatMap(([part, field]) => {
    const name = `req_${part}_i`;
    const when = part === "wdata" || part === "wstrb" ? "storing" : "request";
    return name in ports ? [{ name, field, when, width: ports[name].width }] : [];
  });
}

/**
 * A meter may name a part's port that is no pin of this cache. In the top module that is a net:
 * `expired_lines_o` is `expired_lines`, and behind an adapter `resp_valid_o` is `core_resp_valid`.
 */
function onNets({ name, when, add }: CountMeter, { ports, nets }: Wiring): CountMeter {
  const renamed = (expression: string): string =>
    expression.replace(/\$\.((\w+)_[io])(?![\w.])/g, (whole, port, net) =>
      port in ports ? whole : `$.${`core_${net}` in nets ? "core_" : ""}${net}`,
    );
  return {
    name,
    when: renamed(when),
    add: typeof add === "object" ? { ...add, ones: renamed(add.ones) } : add,
  };
}

/** A bench that is not `metered` watches the ports alone, as it must around a netlist. */
export function writeBench(design: Design, metered = true): Bench {
  const { top, arrays, counts } = describeHardware(design);
  const meters = new Meters(
    arrays,
    counts.map((meter) => onNets(meter, top)),
    design.counterNames,
  );
  const parts = partsOf(design);
  const pins = Object.entries(top.ports)
    .filter(([name]) => name !== "clk_i" && name !== "rst_ni")
    .map(([name, { direction, width }]) => ({
      name,
      width,
      undriven: direction === "input" && !parts.some(({ drives }) => drives?.test(name)),
      isControl: direction === "output" && !parts.some(({ payload }) => payload?.test(name)),
    }));
  const controls = [
    ...pins
      .filter(({ isControl }) => isControl)
      .map(({ name }) => ({ name, signal: `cachesmith_tb.${name}` })),
    ...(metered ? meters.srams : []).map(({ name, path }) => ({
      name: `${name}.en_i`,
      signal: `${instanceAt(path)}.en_i`,
    })),
  ];
  const orZero = (name: string): string => (name in top.ports ? `cachesmith_tb.${name}` : "1'b0");
  const { sets, traits } = design;
  const values = {
    ...design,
    top: top.name,
    parts,
    queues: design.config.missesInFlight > 1,
    wires: pins,
    pins: Object.fromEntries(optionalPins.map((name) => [name, orZero(name)])),
    responseEvents: responseEvents.map(orZero).join(", "),
    requestPins: requestPins(top.ports),
    record: recordLayout(design),
    controls,
    resetPatience: 2 * sets + traits.bankWakeCycles + 1000,
    metered,
    meters: meters.templateValues(),
  };
  const common = ["bench", "stall", "sink", "reads", "driver", "monitor", ...(metered ? ["meters"] : [])];
  const modules: NamedPart[] = [
    ...common.map((name) => ({ name, template: name, folder: benchPath("") })),
    ...parts,
  ];
  const files = modules.map(({ name, template, folder, values: own }): [string, string] => [
    `tb_${name}.v`,
    renderTemplate(join(folder, `${template}.v.hbs`), { ...values, module: `cachesmith_tb_${name}`, ...own }),
  ]);
  return {
    files: new Map(files),
    design,
    metered,
    meters,
    controls: controls.map(({ name }) => name),
    rules: Object.assign({}, commonRules, ...parts.map(({ rules }) => rules)),
  };
}
