import type { Mismatch } from "./difference.js";

/** What differed, what was expected and what was got. `$` stands for the pin or channel that the bench names. */
const rules: Record<string, [string, string, string]> = {
  neverReady: ["done_o", "a pulse after reset", "none"],
  strayResponse: ["$", "low while no such access is under way", "high"],
  strayDone: ["done_o", "low while an access is under way", "high"],
  strayEvent: ["event pins", "low while no response is taken", "high"],
  overlap: ["ready", "low while the record before is under way", "high"],
  inReset: ["$", "valid low in reset", "high"],
  early: ["$", "valid low until the cache has cleared itself", "high"],
  unsteady: ["stalled $", "steady until it is taken", "changed or withdrawn"],
  unknown: ["$", "0 or 1 in every bit", "X"],
  refused: ["$", "high when memory answers", "low"],
  last: ["m_axi_wlast_o", "high on a burst's last beat, and only then", "the opposite"],
  length: ["$", "the beats of a line, or of a store's word", "another length"],
  aligned: ["$", "a multiple of the burst's bytes", "another address"],
  size: ["$", "the whole bus", "another size"],
  burst: ["$", "INCR", "another kind of burst"],
  cache: ["$", "normal, not cacheable, bufferable", "another type of memory"],
  prot: ["$", "0", "another value"],
  repeated: ["$", "low once its part of the write is sent", "high"],
  apart: ["$", "high without waiting for the write's other channel", "low"],
  lostLine: ["event_writeback_error_o", "high when a write-back fails, and only then", "the opposite"],
  controlWaits: ["ctl_ready_o", "high for a transfer that starts no work", "low"],
};

/** A rule of the ports that the bench has found broken, from its name and that of what broke it. */
export function brokenRule(logged: string): Mismatch {
  const [rule, ...culprit] = logged.split(" ");
  const [what, expected, got] = rules[rule];
  return { what: what.replace("$", culprit.join(" ")), expected, got };
}
