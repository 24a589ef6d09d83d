import type { Design } from "../src/config/design.js";
import { renderTemplate } from "../src/emit/handlebars.js";
import { describeCache } from "../src/hardware/cache.js";
import { packagePath } from "../src/package.js";
import { instanceAt, Meters } from "./meters.js";
import { recordLayout } from "./stimulus.js";

/** The Verilog around one design, and what is needed to read its log. */
export interface Bench {
  /** File name to text. */
  files: Map<string, string>;
  meters: Meters;
  /** The pins that say what a response was, in the order in which they are logged. */
  responseEvents: string[];
  /** The pins that must never be X, likewise. */
  controls: string[];
}

const parts = ["bench", "stall", "driver", "memory", "monitor"];

const responseEvents = ["read", "write", "hit", "secondary_hit", "sleep_hit", "miss"].map(
  (event) => `event_${event}_o`,
);

/** Outputs that mean something only while their valid is high. */
const payload = /^(resp_rdata|mem_req_(write|addr|wdata|wstrb))_o$/;

export function benchPath(name: string): string {
  return packagePath("sim", "bench", name);
}

/** A bench that is not `metered` watches the ports alone, as it must around a netlist. */
export function writeBench(design: Design, metered = true): Bench {
  const { top, arrays, counts } = describeCache(design);
  const meters = new Meters(arrays, counts);
  const pin = (name: string): string => (name in top.ports ? `cachesmith_tb.${name}` : "1'b0");
  const ports = Object.entries(top.ports).filter(([name]) => name !== "clk_i" && name !== "rst_ni");
  const controls = [
    ...ports
      .filter(([name, { direction }]) => direction === "output" && !payload.test(name))
      .map(([name]) => ({ name, signal: pin(name) })),
    ...(metered ? meters.srams : []).map(({ name, path }) => ({
      name: `${name}.en_i`,
      signal: `${instanceAt(path)}.en_i`,
    })),
  ];
  const values = {
    top: top.name,
    wires: ports.map(([name, { width }]) => ({ name, msb: width - 1 })),
    levels: design.config.levels !== undefined,
    lineMsb: design.lineBits - 1,
    lineByteMsb: design.lineBytes - 1,
    wordMsb: design.wordBits - 1,
    record: recordLayout(design),
    controls,
    controlMsb: controls.length - 1,
    responseEvents: responseEvents.map(pin).join(", "),
    writebackEvent: pin("event_writeback_o"),
    modePin: pin("mode_o"),
    resetPatience: 2 * design.sets + 1000,
    metered,
    meters: meters.templateValues(),
  };
  const files = new Map(
    [...parts, ...(metered ? ["meters"] : [])].map((part) => [
      `tb_${part}.v`,
      renderTemplate(benchPath(`${part}.v.hbs`), values),
    ]),
  );
  return { files, meters, responseEvents, controls: controls.map(({ name }) => name) };
}
