import type { Design } from "../../src/config/design.js";
import type { Module } from "../../src/contracts/hardware.js";
import { describeHardware } from "../../src/hardware/cache.js";
import { sram } from "../../src/hardware/core/sram.js";
import { portsOf } from "../../src/hardware/module.js";
import { partsOf } from "../../src/hardware/technique-parts.js";
import type { ModuleToggles, SignalToggles } from "../../src/result/power-result.js";
import { type NetActivity, type Switching, togglesOf } from "../../src/result/switching.js";
import type { Difference } from "../difference.js";
import type { Estimate } from "./estimate.js";

/** Finds a net by its path below the top module. */
function netFinder({ nets }: Switching): (path: string) => NetActivity {
  const byPath = new Map(nets.map((net) => [[...net.scope, net.name].join("."), net]));
  return (path) => {
    const net = byPath.get(path);
    if (!net) throw new Error(`the Verilog has no net ${path}`);
    return net;
  };
}

/** The bits of every pin of the top module, and of each SRAM but its clock, by its name in `signals`. */
export function pinWidths(design: Design): Map<string, number> {
  const { top, arrays } = describeHardware(design);
  const widths = new Map(Object.entries(top.ports).map(([name, { width }]) => [name, width]));
  for (const meter of arrays) {
    if (meter.kind !== "sram") continue;
    const parameters: Record<string, number> = { BITS: meter.bits, LANES: meter.lanes };
    for (const [pin, { width, parameter }] of portsOf(sram(design, meter.parts))) {
      if (pin !== "clk_i") widths.set(`${meter.name}.${pin}`, parameter ? parameters[parameter] : width);
    }
  }
  return widths;
}

/** The model's figure for each port, SRAM pin and array of flip-flops, beside the Verilog's if that was run. */
export function signalToggles(design: Design, estimate: Estimate, switching?: Switching): SignalToggles[] {
  const { top, arrays } = describeHardware(design);
  const meters = new Map(arrays.map((meter) => [meter.name, meter]));
  const netAt = switching && netFinder(switching);

  // The model has figures for a few event pins that only some caches have.
  const present = pinWidths(design);
  const pins = estimate.pins
    .filter(({ name }) => present.has(name))
    .map(({ name, bits, toggles }): SignalToggles => {
      const [holder, pin] = name.split(".");
      const array = pin === undefined ? undefined : meters.get(holder);
      return {
        name,
        kind: array ? "sram-pin" : "port",
        module: array ? array.path.split(".")[0] : top.name,
        bits,
        estimated: toggles,
        ...(netAt && { measured: togglesOf(netAt(array ? `${array.path}.${pin}` : name)) }),
      };
    });
  const state = estimate.activity.arrays.flatMap(({ name, rows, bits, flips }): SignalToggles[] => {
    const meter = meters.get(name);
    // An array whose flips the model does not count has no estimate, which is not an estimate of 0.
    if (meter?.kind !== "flops" || flips === undefined) return [];
    const registers = netAt && meter.state.map((register) => netAt(`${meter.path}.${register}`));
    const measured = registers && { measured: registers.reduce((sum, net) => sum + (net.flips ?? 0), 0) };
    const module = meter.path.split(".")[0];
    return [{ name, kind: "state", module, bits: rows * bits, estimated: flips, ...measured }];
  });
  return [...pins, ...state];
}

/** The names of the plug-ins that give the cache a pin or an SRAM for which the model has no figure. */
export function withPinsLeftOut(design: Design, { pins }: Estimate): string[] {
  const lacking = pinWidths(design);
  for (const { name } of pins) lacking.delete(name);
  const lacksPin = (part: Module): boolean =>
    portsOf(part).some(([name, { external }]) => external && lacking.has(name)) ||
    (part.arrays ?? []).some((array) => array && lacking.has(`${array.name}.en_i`));
  return design.techniques
    .filter((one) => partsOf(design, one).some(lacksPin))
    .map(({ technique }) => technique.name);
}

/** Buses are estimates, but the model holds the same state as the Verilog, bit for bit. */
export function stateDifference(signals: readonly SignalToggles[], cycles: number): Difference | undefined {
  const found = signals.find(
    ({ kind, estimated, measured = estimated }) => kind === "state" && measured !== estimated,
  );
  return (
    found && {
      what: `${found.name}.flips`,
      expected: String(found.estimated),
      got: String(found.measured),
      cycle: cycles,
    }
  );
}

export function moduleToggles({ config }: Design, { nets }: Switching): ModuleToggles[] {
  const modules = new Map<string, ModuleToggles>();
  for (const net of nets.filter(({ name }) => name !== "clk_i")) {
    const module = net.scope[0] ?? config.name;
    const { bits = 0, toggles = 0 } = modules.get(module) ?? {};
    modules.set(module, { module, bits: bits + net.bits.length, toggles: toggles + togglesOf(net) });
  }
  return [...modules.values()];
}
