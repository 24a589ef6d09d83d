import { bitsFor } from "../../common/numbers.js";
import type { Design, Traits } from "../../contracts/design.js";
import type { Module, Ports } from "../../contracts/hardware.js";
import type { CountMeter } from "../../contracts/meters.js";
import { clockAndReset, event, input, output, pin } from "../module.js";
import { drives, reads } from "../signals.js";
import { anyOf } from "../verilog.js";
import type { Features } from "./features.js";

const handshakes: Ports = {
  req_valid_i: pin(input("bit", "a request is offered")),
  req_ready_o: pin(output("bit", "the cache can accept it")),
  resp_valid_o: pin(output("bit", "a response is offered; every request gets one")),
  resp_ready_i: pin(input("bit", "the requester can take it")),
  mem_req_valid_o: pin(output("bit", "a memory request is offered")),
  mem_req_ready_i: pin(input("bit", "memory can accept it")),
  mem_req_write_o: pin(output("bit", "1 writes, and gets no response; 0 reads a line")),
  mem_resp_valid_i: pin(input("bit", "memory returns the line")),
  mem_resp_ready_o: pin(output("bit", "high for as long as a read is outstanding")),
  flush_valid_i: pin(input("bit", "write dirty lines back and empty the cache")),
  flush_ready_o: pin(output("bit", "the flush can start")),
  done_o: pin(output("bit", "last cycle of a command, a reconfiguration or the clearing after reset")),
};

const memoryRequest = "$.mem_req_valid_o && $.mem_req_ready_i";

const counts: CountMeter[] = [
  { name: "accesses", when: "$.resp_valid_o && $.resp_ready_i" },
  { name: "reads", when: "$.event_read_o" },
  { name: "writes", when: "$.event_write_o" },
  { name: "misses", when: "$.event_miss_o" },
  { name: "readMisses", when: "$.event_miss_o && $.event_read_o" },
  { name: "writeMisses", when: "$.event_miss_o && $.event_write_o" },
  { name: "primaryHits", when: "$.event_hit_o" },
  { name: "memoryReads", when: `${memoryRequest} && !$.mem_req_write_o` },
  { name: "memoryWrites", when: `${memoryRequest} && $.mem_req_write_o` },
];

/** All that decides which states and ports there are. */
type Needs = Features & Traits & Pick<Design, "writeBack" | "stores">;

function statesOf(needs: Needs): { name: string; summary: string }[] {
  const { writeBack, stores, moves, readsVictims, scansTags, commands } = needs;
  const states: [string, string, boolean][] = [
    ["Idle", "waiting for work", true],
    ["Aim", "starting to look for a command's line", commands],
    ["Lookup", "the prober is looking for the line", true],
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

function eventsOf({ writeBack, errors }: Needs): Ports {
  return {
    event_read_o: event("the response taken is a read's"),
    event_write_o: event("the response taken is a write's"),
    event_hit_o: event("that access was found in the cache"),
    event_miss_o: event("that access was not"),
    event_writeback_o: writeBack && event("memory accepts a dirty line"),
    event_writeback_error_o: writeBack && errors && event("memory refuses a dirty line, which is lost"),
  };
}

function inputsOf(design: Design, needs: Needs): Ports {
  const {
    writeBack,
    moves,
    relocates,
    hasVictimCache,
    readsVictims,
    flushesSelectively,
    scansTags,
    commands,
    errors,
  } = needs;
  return {
    ...reads(design, "request_write", { "whole_line?": design.config.writeAllocate }),
    ...reads(design, { flush_saves: commands && writeBack, flush_drops: commands, flush_single: commands }),
    ...reads(design, "array_set", "lookup_done", "hit_way", "pick_way", "refill_waits?"),
    ...reads(design, { valid: readsVictims, dirty: writeBack, "read_done?": readsVictims || scansTags }),
    ...reads(design, { relocate: relocates, hit_has_data: relocates, in_victim_cache: hasVictimCache }),
    ...reads(design, { active_set: moves, movers: moves, onward_set: moves }),
    ...reads(design, "awake?", "settled?", "reconfigure?", "hold?", "flush_first_set?", "flush_scans_tags?"),
    ...reads(design, {
      selective_flush: flushesSelectively,
      flush_ways: flushesSelectively && writeBack,
      flush_last_set: flushesSelectively,
    }),
    refill_failed_i: errors && input("bit", "memory returns an error with the line"),
    write_failed_i: errors && input("bit", "memory refuses the write that it accepts"),
  };
}

function outputsOf(design: Design, needs: Needs): Ports {
  const {
    writeBack,
    stores,
    moves,
    relocates,
    hasVictimCache,
    readsVictims,
    carries,
    flushesSelectively,
    scansTags,
    commands,
    errors,
  } = needs;
  return {
    resp_error_o: errors && pin(output("bit", "memory failed this access")),
    ...drives(design, "accept", "idle?", "resetting?", "responded?", "finished?", "hit?", "set", "way"),
    ...drives(design, "flush_start?", {
      load_command: commands,
      aim: commands,
      commanding: commands,
      "discard?": commands,
    }),
    ...drives(design, { move_tags: readsVictims || scansTags, move_data: readsVictims }),
    ...drives(design, "set_wanted?", "move_needs?", "serving?", "set_released?"),
    ...drives(
      design,
      "hit_in_place?",
      "write_hit",
      "used?",
      "allocating?",
      "picking?",
      "line_write",
      "refill?",
      "clear",
    ),
    ...drives(design, {
      "found?": relocates,
      load_found: relocates,
      victim_hit: hasVictimCache,
      carrying: moves,
    }),
    ...drives(design, {
      invalidate: readsVictims || commands,
      "displaced?": readsVictims,
      load_victim: carries,
      drop: flushesSelectively,
    }),
    ...drives(design, { line_write_dirty: writeBack, clean: writeBack }, "load_refill", "from_fill"),
    ...drives(design, "answering", "requesting_line", { storing: stores, writing_back: writeBack }),
  };
}

export function control(design: Design, features: Features): Module {
  const needs = { ...design, ...design.traits, ...features };
  const { writeBack, stores, moves, relocates, hasVictimCache, readsVictims, commands } = needs;
  const states = statesOf(needs);
  return {
    template: "control",
    summary: "Steps through each access, command and reconfiguration, one at a time.",
    ports: {
      ...clockAndReset,
      ...handshakes,
      ...eventsOf(needs),
      ...inputsOf(design, needs),
      ...outputsOf(design, needs),
    },
    values: {
      states,
      stateBits: bitsFor(states.length - 1),
      lastSet: design.sets - 1,
      writeAllocate: design.config.writeAllocate,
      // Where every victim that is read is dirty, there is no need to remember which are.
      readsCleanVictims: writeBack && (moves || hasVictimCache),
      pickNeedsData: hasVictimCache
        ? "|picked_line"
        : anyOf(writeBack && "pick_dirty", moves && "pick_moves"),
      invalidates: anyOf(readsVictims && "displaced", relocates && "found", commands && "discard"),
      memoryWrites: anyOf(writeBack && "state_q == StWriteBack", stores && "state_q == StStore"),
    },
    counts: writeBack ? [...counts, { name: "writebacks", when: "$.event_writeback_o" }] : counts,
  };
}
