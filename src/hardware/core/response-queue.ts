import type { Design } from "../../contracts/design.js";
import type { Module, Ports } from "../../contracts/hardware.js";
import {
  clockAndReset,
  flops,
  inEach,
  input,
  output,
  partialFlops,
  pin,
  pinsUnless,
  towardEngine,
} from "../module.js";
import { drives, reads } from "../signals.js";
import type { Features } from "./features.js";
import { missNews } from "./miss-registers.js";

export function responseQueue(design: Design, { buffersWrites }: Features): Module {
  const { wordBits, writeBack } = design;
  const { missesInFlight, idBits, earlyRestart } = design.config;
  const { errors } = design.traits;
  const entries = 2 * missesInFlight;
  const wordIndexBits = design.offsetBits - design.wordOffsetBits;
  const storesFail = errors && design.stores && !buffersWrites;
  const ofEngine: Ports = {
    resp_valid_o: output("bit", "a response is offered; every request gets one"),
    resp_ready_i: input("bit", "the requester can take it"),
    resp_error_o: storesFail && output("bit", "memory failed this access"),
    resp_rdata_o: output(wordBits, "the word that was read; otherwise 0"),
  };
  const registers = (name: string): string[] => inEach("g_entry", entries, name);
  return {
    template: "response-queue",
    summary: `Keeps a place for the responses to ${entries} requests, and gives them out ${idBits > 0 ? "as they become ready" : "in order"}.`,
    ports: {
      ...clockAndReset,
      req_id_i: idBits > 0 && pin(input(idBits, "the request's ID")),
      ...pinsUnless(false, {
        ...ofEngine,
        resp_error_o: errors && output("bit", "memory failed this access"),
      }),
      resp_id_o: idBits > 0 && pin(output(idBits, "the ID of its request")),
      ...towardEngine(ofEngine),
      ...reads(design, "take_request", "offered_write", { offered_word: wordIndexBits > 0 }),
      ...missNews(design, input, "i"),
      ...reads(design, { refill_failed: errors, refill: !earlyRestart }),
      ...reads(design, { "word_arrived?": earlyRestart, awaited_word: design.traits.wordsComeFirst }),
      ...drives(design, "refuse", "occupied", "response_write?"),
    },
    values: {
      entries,
      misses: missesInFlight,
      wordIndexBits,
      idBits,
      earlyRestart,
      storesFail,
      writesWait: writeBack,
    },
    arrays: [
      partialFlops("response_data", [entries, wordBits], registers("data_q"), {
        "|$.loads": `${wordBits} * ones($.loads)`,
      }),
      idBits > 0 && flops("request_id", entries, idBits, "$.take_request_i", registers("id_q")),
    ],
  };
}
