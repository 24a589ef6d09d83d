/**
 * What gem5's util/decode_packet_trace.py prints: `[id,]cmd,address,size[,flags],tick[,pc]`.
 * Two numbers after the size can be flags and tick, or tick and PC, so each reading is a format.
 */
import { Op } from "../batch.js";
import { addReference, sizeField, Timeline, wideNumber } from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { BadLine, badField } from "./scanner.js";

const OPS = new Map<string, Op>([
  ["r", Op.Read],
  ["w", Op.Write],
]);
/** A tick is a picosecond, so ticks times kilohertz are this many times the cycles. */
const TICK_KILOHERTZ_A_CYCLE = 1_000_000_000n;

const LAYOUTS = [
  "op address size flags tick pc",
  "op address size tick pc",
  "id op address size flags tick pc",
];
/** What the script prints as it works, which is in the trace if that went to standard output too. */
const PROGRESS = /^(parsing packet|parsed packets:|object id:|tick frequency:|master id \d)/i;

export const gem5: TextFormat = {
  name: "gem5",
  hint: "all decimal; two numbers after the size are flags and tick",
  start: (context) => start(context, true),
  layouts: LAYOUTS,
  resembles: /^(\d+,)?[rwu](,\d+){3}/i,
  whyEmpty:
    "every packet is u, which is gem5's word for any but ReadReq and WriteReq, such as a cache's own. Put the probe between the CPU and its cache, or make decode_packet_trace.py print r and w for the other commands.",
};

export const gem5WithoutFlags: TextFormat = {
  name: "gem5-no-flags",
  hint: "all decimal; two numbers after the size are tick and PC",
  start: (context) => start(context, false),
  layouts: LAYOUTS,
  // A packet with an id always has flags, and a field that never changes is not the time.
  admits(sample) {
    if (/^\d+,[rwu],/im.test(sample)) return false;
    const fields = Array.from(
      sample.matchAll(/[rwu](?:\s*,\s*\d+){2}\s*,\s*(\d+)\s*,/gi),
      (match) => match[1],
    );
    return fields.length === 1 || new Set(fields).size > 1;
  },
};

function start({ clockMHz, passOver }: LineContext, mayHaveFlags: boolean): ParseLine {
  const kilohertz = BigInt(Math.round(clockMHz * 1000));
  const timeline = new Timeline(() => {
    throw new BadLine("the tick is earlier than the one before it, but packets should be in order of time.");
  });
  return (scanner, batch) => {
    const line = scanner.rest();
    if (PROGRESS.test(line) || /^,+$/.test(line)) return;
    const fields = line
      .replace(/#.*/, "")
      .split(",")
      .map((field) => field.trim());
    while (fields.at(-1) === "") fields.pop();
    if (/^\d+$/.test(fields[0])) fields.shift();
    const [command = "", address, size, ...rest] = fields;
    const op = OPS.get(command.toLowerCase());
    if (op === undefined && command.toLowerCase() !== "u") {
      throw badField("the command", command, 'r, w or u, as in "r,4096,64,500"');
    }
    const hex = fields.find((field) => /^0x/i.test(field));
    if (hex) throw badField("a number", hex, "decimal, as all of gem5's are");
    if (mayHaveFlags && rest.length > 1) wideNumber("the flags", rest.shift(), 10);
    if (rest.length > 2) throw badField("the field after the PC", rest[2], "the end of the line");
    const where = wideNumber("the address", address, 10);
    const tick = wideNumber("the tick", rest[0], 10);
    const pc = wideNumber("the PC", rest[1] ?? "0", 10);
    if (op === undefined) return passOver("a packet that is neither a read nor a write (u)");
    const index = addReference(batch, op, where, sizeField(size), pc);
    batch.gap[index] = timeline.gapTo((tick * kilohertz) / TICK_KILOHERTZ_A_CYCLE);
  };
}
