import { bitsFor } from "../../common/numbers.js";
import type { Design, Traits } from "../../contracts/design.js";
import type { Module, Ports } from "../../contracts/hardware.js";
import { clockAndReset, output, pin, pinsUnless } from "../module.js";
import { drives, reads } from "../signals.js";
import { anyOf } from "../verilog.js";
import type { Features } from "./features.js";
import { lineHandshake, memoryCounts, memoryHandshake, writeBackEvents } from "./memory-port.js";

/** All that decides which states and ports there are. */
type Needs = Features & Traits & Pick<Design, "writeBack" | "stores">;

function statesOf(needs: Needs): { name: string; summary: string }[] {
  const { writeBack, stores, moves, readsVictims, scansTags, aims, parks } = needs;
  const states: [string, string, boolean][] = [
    ["Idle", "waiting for work", true],
    ["Aim", "starting a lookup from the request register", aims],
    ["Lookup", "the prober is looking for the line", true],
    ["Share", "joining the miss that has asked for the same line", parks],
    ["RequestLine", "asking memory for the line", true],
    ["Pick", "choosing the way that receives a line", true],
    ["ReadVictim", "reading out the line that is in that way", readsVictims],
    ["Move", "writing a displaced line into its next way", moves],
    ["WriteBack", "sending a dirty line to memory", writeBack],
    ["Refill", "writing the request's line, once it has come", true],
    ["Store", "sending the request's bytes to memory", stores],
    ["Respond", "offering the response", true],
    ["ScanTags", "starting to read a set's tags, for a selective flush", scansTags],
    ["Examine", "waiting for those tags", scansTags],
    ["Sweep", "emptying a set", true],
    ["Done", "ending a sweep or a reconfiguration", true],
  ];
  return states.filter(([, , present]) => present).map(([name, summary]) => ({ name, summary }));
}

function memoryPorts(design: Design, { writeBack, stores, errors, parks, buffersWrites }: Needs): Ports {
  const reportsWriteBacks = writeBack && !buffersWrites;
  return {
    ...pinsUnless(buffersWrites, memoryHandshake),
    ...(parks ? reads(design, "load_refill") : { ...lineHandshake, ...drives(design, "load_refill") }),
    ...(reportsWriteBacks && writeBackEvents(true, errors)),
    ...reads(design, { refill_failed: errors && !parks, write_failed: errors && reportsWriteBacks }),
    ...drives(design, "requesting_line", { miss_taken: parks, "awaiting?": !parks }),
    ...drives(design, { storing: stores, "store_taken?": stores, writing_back: writeBack }),
  };
}

function inputsOf(design: Design, needs: Needs): Ports {
  const { writeBack, moves, relocates, readsVictims, flushesSelectively, commands, parks } = needs;
  return {
    ...reads(design, { idle: needs.reconfigures }, "accept", "flush_start", "responded", { share: parks }),
    ...reads(design, "request_write", { "whole_line?": design.config.writeAllocate }),
    ...reads(design, { flush_saves: commands && writeBack, flush_drops: commands, flush_single: commands }),
    ...reads(design, "array_set", "lookup_done", "hit_way", "pick_way", "refill_waits?"),
    ...reads(design, {
      valid: readsVictims,
      dirty: writeBack,
      "read_done?": readsVictims || needs.scansTags,
    }),
    ...reads(design, { relocate: relocates, hit_has_data: relocates, in_victim_cache: needs.hasVictimCache }),
    ...reads(design, { active_set: moves, movers: moves, onward_set: moves }),
    ...reads(design, "awake?", "settled?", "reconfigure?", "flush_first_set?", "flush_scans_tags?"),
    ...reads(design, { selective_flush: flushesSelectively, flush_last_set: flushesSelectively }),
    ...reads(design, { flush_ways: flushesSelectively && writeBack, refill_dirty: parks && writeBack }),
    ...reads(design, "writes_buffered?", "occupied?"),
  };
}

function outputsOf(design: Design, needs: Needs): Ports {
  const { writeBack, moves, relocates, readsVictims, commands, parks, narrow } = needs;
  return {
    ...drives(design, "engine_free", "responding", "resetting?", "finished?", "set", "coming_set?", "way"),
    ...drives(design, { load_command: commands, commanding: commands, "discard?": commands }),
    ...drives(design, { aim: needs.aims, reopening: parks, sharing: parks }),
    ...drives(design, { move_tags: readsVictims || needs.scansTags, move_data: readsVictims }),
    ...drives(design, "set_wanted?", "move_needs?", "serving?", "set_released?"),
    ...drives(design, "hit_in_place", "write_hit", "used?", "skips_memory?", "allocating?", "picking?"),
    ...drives(design, "line_write", "refill?", "clear", { part_write: narrow, write_part: narrow }),
    ...drives(design, { "found?": relocates, load_found: relocates, victim_hit: needs.hasVictimCache }),
    ...drives(design, { invalidate: readsVictims || commands, "displaced?": readsVictims }),
    ...drives(design, { load_victim: needs.carries, carrying: moves, drop: needs.flushesSelectively }),
    ...drives(design, { line_write_dirty: writeBack, clean: writeBack }),
  };
}

export function control(design: Design, features: Features): Module {
  const needs = { ...design, ...design.traits, ...features };
  const { writeBack, stores, moves, relocates, hasVictimCache, readsVictims, commands, parks } = needs;
  const { writeAllocate, fastWrites } = design.config;
  const states = statesOf(needs);
  return {
    template: "control",
    summary: "The engine: steps through each access, refill, command and reconfiguration, one at a time.",
    ports: {
      ...clockAndReset,
      done_o: pin(output("bit", "last cycle of a command, a reconfiguration or the clearing after reset")),
      idle_o: design.overlaps && pin(output("bit", "nothing is under way, not even behind a response")),
      ...memoryPorts(design, needs),
      ...inputsOf(design, needs),
      ...outputsOf(design, needs),
    },
    values: {
      states,
      stateBits: bitsFor(states.length - 1),
      lastSet: design.sets - 1,
      partBits: bitsFor(design.rowsPerLine - 1),
      writeAllocate,
      storesAtOnce: fastWrites && !writeBack,
      linesFail: needs.errors && !parks,
      // Where every victim that is read is dirty, there is no need to remember which are.
      readsCleanVictims: writeBack && (moves || hasVictimCache),
      pickNeedsData: hasVictimCache
        ? "|picked_line"
        : anyOf(writeBack && "pick_dirty", moves && "pick_moves"),
      invalidates: anyOf(readsVictims && "displaced", relocates && "found", commands && "discard"),
      skipsMemory: anyOf(
        relocates && "found",
        hasVictimCache && "victim_hit_o",
        features.writesWholeLines && "(looked_up && !(|hit_way_i) && whole_line_i)",
      ),
      reportsWriteBacks: writeBack && !needs.buffersWrites,
      memoryWrites: anyOf(writeBack && "writing_back_o", stores && "storing_o"),
    },
    counts: memoryCounts(design),
  };
}
