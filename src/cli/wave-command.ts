import type { CosimOptions, TraceSource } from "../api/options.js";

function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The command that repeats a co-simulation in one simulator and writes its waveform. */
export function waveAdvice(config: string, trace: TraceSource, options: CosimOptions, sim: string): string {
  if (typeof trace !== "string")
    return "For its waveform, record the program with trace record, and give that to cosim --wave.";
  const { set = [], format, only, decimal, packPages, limit, warmup, flushAtEnd, stall, seed, rtl } = options;
  const values = Object.entries({
    format,
    only,
    limit,
    warmup,
    stall,
    seed,
    rtl,
    sim,
    wave: "difference.vcd",
  });
  const words = [
    ...["cachesmith", "cosim", config, trace],
    ...set.flatMap((setting) => ["--set", setting]),
    ...(decimal ? ["--decimal"] : []),
    ...(packPages ? ["--pack-pages"] : []),
    ...(flushAtEnd ? ["--flush-at-end"] : []),
    ...values.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)])),
  ];
  const input = trace === "-" ? ", given the same input" : "";
  return `This writes its waveform${input}:\n  ${words.map(shellQuote).join(" ")}`;
}
