import { bitsFor, type Design } from "../../config/design.js";
import type { CountMeter } from "../meters.js";
import { clockAndReset, event, input, type Module, output, type Ports, pin } from "../module.js";
import { drives, reads } from "../signals.js";
import { traitsOf } from "../traits.js";
import { anyOf } from "../verilog.js";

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
  done_o: pin(output("bit", "last cycle of a flush, a change or the clearing after reset")),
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

function statesOf(design: Design): { name: string; summary: string }[] {
  const { writeBack, stores, moves, lifts, purges } = traitsOf(design);
  const states: [string, string, boolean][] = [
    ["Idle", "waiting for work", true],
    ["Lookup", "the prober is looking for the line", true],
    ["Fetch", "asking memory for the line", true],
    ["Pick", "choosing the way that receives a line", true],
    ["Lift", "reading out the line that is in that way", lifts],
    ["Put", "writing a displaced line into its next way", moves],
    ["WriteBack", "sending a dirty line to memory", writeBack],
    ["Install", "writing the request's line, once it has come", true],
    ["Store", "sending the request's bytes to memory", stores],
    ["Respond", "offering the response", true],
    ["Survey", "starting to read a set's tags, for a purge", purges],
    ["Examine", "waiting for those tags", purges],
    ["Sweep", "emptying a set", true],
    ["Done", "ending a sweep or a change", true],
  ];
  return states.filter(([, , present]) => present).map(([name, summary]) => ({ name, summary }));
}

export function control(design: Design): Module {
  const { writeBack, stores, moves, lifts, purges } = traitsOf(design);
  const { writeAllocate } = design.config;
  const states = statesOf(design);
  return {
    template: "core/control",
    summary: "Steps through each access, flush and change, one at a time.",
    ports: {
      ...clockAndReset,
      ...handshakes,
      event_read_o: event("the response taken is a read's"),
      event_write_o: event("the response taken is a write's"),
      event_hit_o: event("that access was found in the cache"),
      event_miss_o: event("that access was not"),
      event_writeback_o: writeBack && event("memory accepts a dirty line"),
      ...reads(design, "request_write", { "whole_line?": writeAllocate }),
      ...reads(design, "array_set", "lookup_done", "hit_way", "pick_way"),
      ...reads(design, { valid: lifts, dirty: writeBack, "read_done?": lifts }),
      ...reads(design, {
        relocate: moves,
        hit_has_data: moves,
        active_set: moves,
        movers: moves,
        onward_set: moves,
      }),
      ...reads(design, "awake?", "settled?", "change?", "hold?"),
      ...reads(design, { purge: purges, purge_ways: purges && writeBack, purge_last: purges }),
      ...drives(design, "accept", "idle?", "resetting?", "responded?", "hit?", "flush_start?", "set", "way"),
      ...drives(design, { move_tags: lifts, move_data: lifts }, "set_wanted?", "set_released?"),
      ...drives(
        design,
        "hit_in_place?",
        "write_hit",
        "picking?",
        "put",
        "clear",
        "load_fetched",
        "from_fill",
      ),
      ...drives(design, { "found?": moves, carrying: moves, load_found: moves, drop: purges }),
      ...drives(design, { take: lifts, load_victim: lifts, put_dirty: writeBack, clean: writeBack }),
      ...drives(design, "answering", "fetching", { storing: stores, writing_back: writeBack }),
    },
    values: {
      states,
      stateBits: bitsFor(states.length - 1),
      lastSet: design.sets - 1,
      writeAllocate,
      pickNeedsData: anyOf(writeBack && "pick_dirty", moves && "pick_moves"),
      memoryWrites: anyOf(writeBack && "state_q == StWriteBack", stores && "state_q == StStore"),
    },
    counts: writeBack ? [...counts, { name: "writebacks", when: "$.event_writeback_o" }] : counts,
  };
}
