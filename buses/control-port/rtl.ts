import {
  bitsFor,
  clockAndReset,
  type Design,
  drives,
  field,
  flops,
  input,
  type Module,
  output,
  type Ports,
  pin,
  reads,
  slice,
  tap,
} from "cachesmith/plugin";
import { controlRegisters, losesWrites, registerBits, registerIndexBits } from "./registers.js";
import { waveform } from "./waveform.js";

function busPins(bits: number): Ports {
  return {
    ctl_valid_i: pin(input("bit", "a transfer is offered (APB: PSEL and PENABLE)")),
    ctl_ready_o: pin(output("bit", "it is carried out in this cycle (APB: PREADY)")),
    ctl_write_i: pin(input("bit", "1 writes, 0 reads")),
    ctl_addr_i: pin({
      ...input(registerIndexBits, "byte offset of the register"),
      lsb: bitsFor(bits / 8 - 1),
    }),
    ctl_wdata_i: pin(input(bits, "value to write")),
    ctl_rdata_o: pin(output(bits, "the addressed register; 0 if it cannot be read")),
  };
}

function modePorts(modeBits: number, controlled: boolean): Ports {
  return {
    core_mode_valid_o: output("bit", "software asks for a mode"),
    core_mode_ready_i: input("bit", "the reconfiguration can start"),
    core_mode_o: output(modeBits, "the mode asked for"),
    present_mode_i: slice("mode_o", 0, modeBits, "the present mode"),
    frozen_o: controlled && output("bit", "software holds the mode"),
  };
}

function headerValues(design: Design): object {
  const { name, size, ways, lineBytes } = design.config;
  return {
    prefix: name.toUpperCase(),
    size,
    ways,
    lineBytes,
    modes: design.traits.modes,
    width: registerBits(design),
    registerBytes: registerBits(design) / 8,
    registers: controlRegisters(design),
    losesLines: losesWrites(design),
  };
}

export function controlPort(design: Design): Module {
  const { modes, choosesModes } = design.traits;
  const { addressBits, offsetBits, lineAddressBits, writeBack } = design;
  const bits = registerBits(design);
  const modeBits = bitsFor(modes);
  const registers = controlRegisters(design);
  const counters = registers.filter(({ event }) => event !== undefined);
  return {
    template: "control-port",
    summary: "The registers through which software gives commands and reads event counters.",
    ports: {
      ...clockAndReset,
      ...busPins(bits),
      core_flush_valid_o: output("bit", "a command is offered"),
      core_flush_ready_i: input("bit", "it can start"),
      ...drives(design, { flush_saves: writeBack }, "flush_drops", "flush_single", "flush_line"),
      ...reads(design, "finished"),
      ...(modes > 0 && modePorts(modeBits, choosesModes)),
      line_lost_i: losesWrites(design) && tap("event_writeback_error_o", "a write-back fails"),
      ...Object.fromEntries(
        counters.map(({ event }) => [`saw_${event}_i`, tap(`event_${event}_o`, "an event to count")]),
      ),
    },
    waveforms: [waveform],
    registers: { bits, registers },
    files: [{ ending: ".h", template: "registers.h.hbs", values: headerValues(design) }],
    values: {
      width: bits,
      indexWidth: registerIndexBits,
      registers,
      counters,
      modeBits,
      hasModes: modes > 0,
      hasHold: choosesModes,
      line: field("ctl_wdata_i", offsetBits, lineAddressBits),
      beyondAddress: field("ctl_wdata_i", addressBits, bits - addressBits),
      beyondMode: field("ctl_wdata_i", modeBits, bits - modeBits),
    },
    arrays: counters.map(({ event }) =>
      flops(`counter_${event}`, 1, bits, `$.saw_${event}_i`, [`${event}_count_q`]),
    ),
  };
}
