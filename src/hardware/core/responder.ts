import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import type { CountMeter } from "../../contracts/meters.js";
import { clock, clockAndReset, event, flops, input, output, pin, pinsUnless } from "../module.js";
import { drives, reads } from "../signals.js";
import type { Features } from "./features.js";

const counts: CountMeter[] = [
  { name: "accesses", when: "$.resp_valid_o && $.resp_ready_i" },
  { name: "reads", when: "$.event_read_o" },
  { name: "writes", when: "$.event_write_o" },
  { name: "misses", when: "$.event_miss_o" },
  { name: "readMisses", when: "$.event_miss_o && $.event_read_o" },
  { name: "writeMisses", when: "$.event_miss_o && $.event_write_o" },
  { name: "primaryHits", when: "$.event_hit_o" },
];

export function responder(design: Design, features: Features): Module {
  const { parks, relocates, hasVictimCache, buffersWrites, writesWholeLines } = features;
  const { earlyRestart, fastWrites, idBits } = design.config;
  const { errors } = design.traits;
  const waitsForLine = !parks;
  const lineFails = errors && waitsForLine;
  const storeFails = errors && design.stores && !buffersWrites;
  const storesAtOnce = fastWrites && !design.writeBack;
  const earlyFromFill = earlyRestart && (relocates || hasVictimCache || writesWholeLines);
  const earlyFromMemory = earlyRestart && waitsForLine;
  const early = earlyFromFill || earlyFromMemory;
  const tagsResponses = idBits > 0 && !parks;
  return {
    template: "responder",
    summary: "Offers the response to the access in the engine, and retires that access.",
    ports: {
      ...(early || parks ? clockAndReset : clock),
      req_id_i: tagsResponses && pin(input(idBits, "the request's ID")),
      ...pinsUnless(parks, {
        resp_valid_o: output("bit", "a response is offered; every request gets one"),
        resp_ready_i: input("bit", "the requester can take it"),
        resp_error_o: (lineFails || storeFails) && output("bit", "memory failed this access"),
      }),
      resp_id_o: tagsResponses && pin(output(idBits, "the ID of its request")),
      event_read_o: event("a read retires"),
      event_write_o: event("a write retires"),
      event_hit_o: event("that access was found in the cache"),
      event_miss_o: event("that access was not"),
      ...reads(design, "request_write", "lookup_done", "hit_way", "hit_in_place", "responding"),
      ...reads(design, { accept: lineFails || storeFails || tagsResponses, in_victim_cache: hasVictimCache }),
      ...reads(design, { skips_memory: earlyFromFill, load_refill: earlyFromMemory || lineFails }),
      ...reads(design, { "word_arrived?": earlyFromMemory, refill_failed: lineFails }),
      ...reads(design, { store_taken: storeFails || storesAtOnce, write_failed: storeFails }),
      ...reads(design, { miss_taken: parks, sharing: parks }),
      ...drives(design, "responded", "hit?", "answering", "from_fill", { "response_write?": !parks }),
    },
    values: {
      fastWrites,
      storesAtOnce,
      early,
      earlyFromFill,
      earlyFromMemory,
      lineFails,
      storeFails,
      // A write that goes through to memory is answered only after its store.
      needsNoStore: design.writeBack ? "" : " && !request_write_i",
    },
    arrays: [tagsResponses && flops("request_id", 1, idBits, "$.accept_i", ["id_q"])],
    counts,
  };
}
