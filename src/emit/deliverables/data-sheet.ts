import type { Design } from "../../contracts/design.js";
import type { RegisterMap } from "../../contracts/hardware.js";
import type { Hardware } from "../../hardware/cache.js";
import { sram } from "../../hardware/core/sram.js";
import { portsOf } from "../../hardware/module.js";
import { code, markdownTable, portTable } from "../markdown.js";
import { sramShapes, storedBits } from "./storage.js";
import { waveforms } from "./waveforms.js";

const grouped = (count: number): string => count.toLocaleString("en-US");
const percentOf = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;

function addressTable(design: Design): string {
  const { addressBits, offsetBits, wordOffsetBits, indexBits, rowBits } = design;
  const fields: [name: string, from: number, below: number][] = [
    ["Tag", offsetBits + indexBits, addressBits],
    ["Set: bank", offsetBits + rowBits, offsetBits + indexBits],
    [design.banks > 1 ? "Set: row" : "Set", offsetBits, offsetBits + rowBits],
    ["Word in the line", wordOffsetBits, offsetBits],
    ["Byte in the word (no pins: strobes choose it)", 0, wordOffsetBits],
  ];
  return markdownTable(
    ["Field", "Bits", "Width"],
    fields
      .filter(([, from, below]) => below > from)
      .map(([name, from, below]) => [name, `[${below - 1}:${from}]`, below - from]),
  );
}

function registerTable({ bits, registers }: RegisterMap): string {
  const offset = (index: number): string => `0x${((index * bits) / 8).toString(16).padStart(2, "0")}`;
  return markdownTable(
    ["Offset", "Register", "Meaning"],
    registers.map(({ index, name, summary }) => [offset(index), code(name), summary]),
  );
}

function storageValues({ config }: Design, { arrays }: Hardware): object {
  const capacity = 8 * config.size;
  const pieces = storedBits(arrays);
  const sum = (some: typeof pieces): number => some.reduce((total, { bits }) => total + bits, 0);
  return {
    storage: markdownTable(
      ["State", "In", "Bits", "Of the capacity"],
      pieces.map(({ name, kind, bits }) => [code(name), kind, grouped(bits), percentOf(bits, capacity)]),
    ),
    allBits: grouped(sum(pieces)),
    flopBits: grouped(sum(pieces.filter(({ kind }) => kind !== "SRAM"))),
    capacity: grouped(capacity),
    overhead: percentOf(sum(pieces) - capacity, capacity),
  };
}

export function dataSheetValues(design: Design, hardware: Hardware): object {
  const { config } = design;
  const state = hardware.arrays.filter((array) => array.kind === "flops" && array.reads);
  return {
    sets: grouped(design.sets),
    wordBits: design.wordBits,
    hitCycles: config.hitCycles,
    homeBits: design.homeBits,
    tagBits: design.tagBits,
    ports: portTable(hardware.top.ports),
    registers: hardware.registers ? registerTable(hardware.registers) : false,
    registerBits: hardware.registers?.bits ?? 0,
    address: addressTable(design),
    shapes: markdownTable(
      ["Holds", "Instances", "Rows", "`BITS`", "`LANES`"],
      sramShapes(hardware.arrays).map(({ holds, instances, rows, bits, lanes }) => [
        code(holds),
        instances,
        rows,
        bits,
        lanes,
      ]),
    ),
    sramPorts: portTable(Object.fromEntries(portsOf(sram(design)))),
    narrow: hardware.features.narrow,
    stateShapes:
      state.length > 0 &&
      markdownTable(
        ["Holds", "Rows", "`BITS`"],
        state.map(({ name, rows, bits }) => [code(name), rows, bits]),
      ),
    ...storageValues(design, hardware),
    waveforms: waveforms(hardware.top),
  };
}
