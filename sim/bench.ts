import type { Design } from "../src/config/design.js";
import type { Port, Register } from "../src/contracts/hardware.js";
import type { CountMeter } from "../src/contracts/meters.js";
import { renderTemplate } from "../src/emit/handlebars.js";
import { describeHardware } from "../src/hardware/cache.js";
import type { Wiring } from "../src/hardware/wiring.js";
import { packagePath } from "../src/package.js";
import { responseEvents } from "./compare.js";
import { instanceAt, Meters } from "./meters.js";
import { recordLayout } from "./stimulus.js";

/** The Verilog around one design, and what is needed to read its log. */
export interface Bench {
  /** File name to text. */
  files: Map<string, string>;
  wordBytes: number;
  /** Whether it logs what its meters count. */
  metered: boolean;
  meters: Meters;
  /** The pins that must never be X, in the order in which they are logged. */
  controls: string[];
  registers: Register[];
}

/** Pins that only some caches have, and that the bench asks about or reads as 0. */
const optionalPins = [
  ...["mode_valid_i", "mode_o", "lookup_valid_i"],
  ...["resp_error_o", "event_writeback_o", "event_writeback_error_o"],
];

/** Outputs that mean something only while their valid is high. */
const payload = /^(resp_rdata|mem_req_(write|addr|wdata|wstrb)|[ms]_axi_\w+(?<!valid|ready))_o$/;

/** The native request's pins, each with its field of the record and the wire that makes it valid. */
const requestPins = [
  { name: "req_write_i", field: "is_write", when: "request" },
  { name: "req_addr_i", field: "operand", when: "request" },
  { name: "req_pc_i", field: "pc", when: "request" },
  { name: "req_way_i", field: "way", when: "request" },
  { name: "req_wdata_i", field: "data", when: "storing" },
  { name: "req_wstrb_i", field: "strobes", when: "storing" },
];

export function benchPath(name: string): string {
  return packagePath("sim", "bench", name);
}

function partsOf({ config }: Design, metered: boolean): string[] {
  return [
    ...["bench", "stall", "sink", "driver", "monitor"],
    `cpu-${config.cpuPort}`,
    `memory-${config.memoryPort}`,
    config.controlPort ? "commands-registers" : "commands-pins",
    ...(metered ? ["meters"] : []),
  ];
}

function axiValues({ busBytes, lineBytes, wordBytes }: Design): object {
  return {
    busBytes,
    beats: lineBytes / busBytes,
    storeBeats: Math.max(1, wordBytes / busBytes),
    addressChannels: [
      { name: "ar", title: "read address", stream: 2 },
      { name: "aw", title: "write address", stream: 4 },
    ],
  };
}

function controlValues(bits: number, registers: Register[]): object {
  const startsWork = new Set(
    registers.filter(({ name }) => /_(ALL|LINE)$|^MODE$/.test(name)).map(({ index }) => index),
  );
  const harmless = Array.from({ length: 32 }, (_, index) => Number(!startsWork.has(index)));
  return {
    msb: bits - 1,
    registers,
    counters: registers.filter(({ event }) => event !== undefined),
    holds: registers.some(({ name }) => name === "HOLD"),
    harmless: `32'b${harmless.reverse().join("")}`,
  };
}

function pinValues(ports: Record<string, Port>): object {
  const pin = (name: string): string => (name in ports ? `cachesmith_tb.${name}` : "1'b0");
  return {
    has: Object.fromEntries(optionalPins.map((name) => [name, name in ports])),
    pins: Object.fromEntries(optionalPins.map((name) => [name, pin(name)])),
    responseEvents: responseEvents.map(pin).join(", "),
    requestPins: requestPins
      .filter(({ name }) => name in ports)
      .map((one) => ({ ...one, msb: ports[one.name].width - 1 })),
  };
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
  const { top, arrays, counts, registers: map } = describeHardware(design);
  const { config, addressBits, wordBits, wordBytes } = design;
  const meters = new Meters(
    arrays,
    counts.map((meter) => onNets(meter, top)),
  );
  const { bits = 0, registers = [] } = map ?? {};
  const ports = Object.entries(top.ports).filter(([name]) => name !== "clk_i" && name !== "rst_ni");
  const controls = [
    ...ports
      .filter(([name, { direction }]) => direction === "output" && !payload.test(name))
      .map(([name]) => ({ name, signal: `cachesmith_tb.${name}` })),
    ...(metered ? meters.srams : []).map(({ name, path }) => ({
      name: `${name}.en_i`,
      signal: `${instanceAt(path)}.en_i`,
    })),
  ];
  const values = {
    top: top.name,
    wires: ports.map(([name, { width }]) => ({ name, msb: width - 1 })),
    ...pinValues(top.ports),
    ...{ addressBits, wordBits, wordBytes },
    lineMsb: design.lineBits - 1,
    lineByteMsb: design.lineBytes - 1,
    wordMsb: wordBits - 1,
    axiCpu: config.cpuPort === "axi4-lite",
    axi: axiValues(design),
    control: controlValues(bits, registers),
    record: recordLayout(design),
    controls,
    controlMsb: controls.length - 1,
    resetPatience: 2 * design.sets + (config.levels?.wakeCycles ?? 0) + 1000,
    metered,
    meters: meters.templateValues(),
  };
  const files = new Map(
    partsOf(design, metered).map((part) => [
      `tb_${part}.v`,
      renderTemplate(benchPath(`${part}.v.hbs`), values),
    ]),
  );
  return { files, wordBytes, metered, meters, controls: controls.map(({ name }) => name), registers };
}
