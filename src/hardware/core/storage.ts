import { bitsFor } from "../../common/numbers.js";
import type { Design } from "../../contracts/design.js";
import type { Instance, Module } from "../../contracts/hardware.js";
import type { SramMeter } from "../../contracts/meters.js";
import { clock, clockAndReset, instantiate, portsOf, slice } from "../module.js";
import { drives, reads } from "../signals.js";
import { concat, field, literal } from "../verilog.js";
import type { Features } from "./features.js";
import { sram, sramMeter } from "./sram.js";

type Shape = Pick<SramMeter, "holds" | "bits" | "lanes"> & { name: "tag" | "data"; savesPower: boolean };

function instanceOf(
  design: Design,
  { delaysWrites }: Features,
  { name, bits, lanes, savesPower }: Shape,
): Instance {
  const { sets, rows, rowsPerLine } = design;
  const module = sram(design, name === "data" ? rowsPerLine : 1);
  const writesApart = delaysWrites && name === "data";
  const ports = Object.fromEntries(portsOf(module));
  const [wakes, addressBits] = ["wake_i" in ports, ports.addr_i.width];
  const lowPower = savesPower ? `${name}_low_power_i[${sets}*w + ${rows}*b +: ${rows}]` : literal(rows, 0);
  return instantiate(module, `u_${name}`, {
    parameters: { BITS: bits, LANES: lanes },
    pins: {
      clk_i: "clk_i",
      sleep_i: "bank_sleep_i[b]",
      wake_i: "bank_wake_i[b]",
      row_sleep_i: lowPower,
      row_off_i: lowPower,
      en_i: `${name}_en`,
      we_i: `${name}_we`,
      addr_i: `${writesApart ? "data_we ? update_row : " : ""}${name}_en${wakes ? " || bank_wake_i[b]" : ""} ? row : ${literal(addressBits, 0)}`,
      part_i: `data_we ? data_part_i : data_en ? read_part_i : ${literal(bitsFor(rowsPerLine - 1), 0)}`,
      wmask_i: name === "tag" ? "1'b1" : `data_we ? strobes : ${literal(lanes, 0)}`,
      wdata_i: `${name}_we ? ${name === "tag" ? "write_tag_i" : "wdata"} : ${literal(bits, 0)}`,
      rdata_o: `${name}_rdata[b]`,
    },
  });
}

function metersOf(design: Design, shape: Shape): SramMeter[] {
  const { banks, ways } = design;
  const { name, holds, bits, lanes } = shape;
  return Array.from({ length: banks * ways }, (_, index) => {
    const [bank, way] = [Math.floor(index / ways), index % ways];
    const path = `g_way[${way}].g_bank[${bank}].u_${name}`;
    return sramMeter(design, { name: `${name}_b${bank}_w${way}`, path, holds, bits, lanes });
  });
}

export function storage(design: Design, features: Features): Module {
  const { readsVictims, scansTags, writesInPlace, tagsSavePower, tagsTellHomes, narrow, delaysWrites } =
    features;
  const { tagBits, lineAddressBits, rowBits, bankBits, banks } = design;
  const { hitCycles } = design.config;
  const tags: Shape = { name: "tag", holds: "tags", bits: tagBits, lanes: 1, savesPower: tagsSavePower };
  const data: Shape = {
    name: "data",
    holds: "data",
    bits: design.dataBits,
    lanes: design.dataBytes,
    savesPower: design.traits.rowState !== false,
  };
  const gathers = narrow && readsVictims;
  const partBits = bitsFor(design.rowsPerLine - 1);
  const drainsRow = !writesInPlace && rowBits > 0;
  return {
    template: "storage",
    summary: "The tag and data SRAMs, one of each for every bank of every way.",
    ports: {
      ...(hitCycles > 1 ? clockAndReset : clock),
      request_tag_i: slice("request_line", lineAddressBits - tagBits, tagBits, "tag to look for"),
      bank_i: banks > 1 && slice("set", rowBits, bankBits, "bank being worked on"),
      row_i: drainsRow && slice("set", 0, rowBits, "row being worked on"),
      ...reads(design, "array_set", "lookup_tags", "lookup_data", {
        move_tags: readsVictims || scansTags,
        move_data: readsVictims,
      }),
      ...reads(design, "way", "line_write", "write_tag", "write_data"),
      ...reads(design, { write_hit: writesInPlace && !delaysWrites, write_strobes: writesInPlace }),
      ...reads(design, { update_set: delaysWrites, update_way: delaysWrites, stale_strobes: delaysWrites }),
      stale_word_i:
        delaysWrites && slice("request_data", 0, design.dataBits, "the last write's word, repeated"),
      ...reads(design, { part_write: narrow, data_part: narrow }),
      request_part_i:
        delaysWrites &&
        narrow &&
        slice(
          "request_word",
          design.offsetBits - design.wordOffsetBits - partBits,
          partBits,
          "the row of its line that the request's word is in",
        ),
      read_part_i:
        narrow && slice(gathers ? "read_part" : "lookup_part", 0, partBits, "the row of a line that is read"),
      ...reads(design, { gather_data: gathers }),
      ...reads(design, "drain?", "drain_data?", "drain_strobes?", "bank_sleep?", "bank_wake?"),
      ...reads(design, { tag_low_power: tags.savesPower, data_low_power: data.savesPower }),
      ...drives(design, { [gathers ? "part_done" : "read_done"]: hitCycles > 1 }, "tag_match"),
      ...drives(design, { [narrow ? "stored_part" : "stored_data"]: true, stored_tag: readsVictims }),
      ...drives(design, { "way_homes?": tagsTellHomes }),
    },
    instances: { tag: instanceOf(design, features, tags), data: instanceOf(design, features, data) },
    values: {
      banked: banks > 1,
      addressBits: Math.max(1, rowBits),
      timerStart: hitCycles - 1,
      readRow: banks === 1 ? "array_set_i" : concat(field("array_set_i", 0, rowBits)),
      updateRow: banks === 1 ? "update_set_i" : concat(field("update_set_i", 0, rowBits)),
      updateBank: field("update_set_i", rowBits, bankBits),
      stored: narrow ? "stored_part_o" : "stored_data_o",
      done: hitCycles > 1 && (gathers ? "part_done_o" : "read_done_o"),
      askedBytes: narrow ? `[${design.dataBytes}*request_part_i +: ${design.dataBytes}]` : "",
      readBank: field("array_set_i", rowBits, bankBits),
    },
    arrays: [...metersOf(design, tags), ...metersOf(design, data)],
  };
}
