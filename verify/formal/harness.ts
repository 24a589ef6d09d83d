import { readFileSync } from "node:fs";
import { packagePath } from "../../src/common/package.js";
import { describeHardware } from "../../src/hardware/cache.js";
import type { Subject } from "../subject.js";
import { provedKeys } from "./keys.js";
import { stateCodes, states, type Tap, tapsOf } from "./taps.js";

const parts = {
  blocking: ["environment", "contents", "properties", "lemmas", "covers"],
  overlapping: ["overlap-environment", "contents", "overlap-lemmas"],
};

/** The most cycles that a request waits for its response, and a flush for its start, among prompt neighbours. */
export const bounds = { bounded_response: 32, bounded_flush_start: 28 };

/** The inputs that the environment drives. The solver chooses all others freely, in every cycle. */
const driven = ["rst_ni", "mem_resp_valid_i", "req_id_i"];

function parameters({ design }: Subject): Record<string, number | boolean> {
  const { levels, setBuffer, writeAllocate } = provedKeys(design.config);
  const { writeBack } = design;
  const { bankWakeCycles } = design.traits;
  return {
    WAYS: design.ways,
    SETS: design.sets,
    BANKS: design.banks,
    ROWS: design.rows,
    BANK_BITS: design.bankBits,
    ROW_BITS: design.rowBits,
    TAG_BITS: design.tagBits,
    ADDRESS_BITS: design.addressBits,
    LINE_BYTES: design.lineBytes,
    WORD_BYTES: design.wordBytes,
    WRITE_BACK: writeBack,
    WRITE_ALLOCATE: writeAllocate,
    STORES: design.stores,
    LINE_ADDRESS_BITS: design.lineAddressBits,
    MISSES: design.config.missesInFlight,
    EARLY_RESTART: design.config.earlyRestart,
    HAS_IDS: design.config.idBits > 0,
    ANSWER_CYCLES: bounds.bounded_response,
    FLUSH_CYCLES: bounds.bounded_flush_start,
    LEVELS: levels?.count ?? 0,
    WAKE_CYCLES: bankWakeCycles,
    NOD: levels?.directory === "nod",
    VSL: levels?.directory === "vsl",
    STEER: levels?.steer === true,
    CONTROLLER: Boolean(levels?.controller),
    BUFFER: setBuffer !== "none",
    BUFFER_WRITES_BACK: setBuffer === "write-back",
  };
}

/** Yosys has no hierarchical names, but `flatten` joins a `hierconn` wire to the signal of its name. */
function tapLines({ name, width, paths, exists }: Tap): string[] {
  const signals = exists ? paths.map((path) => `\\dut.${path} `) : [];
  return [
    ...signals.map((signal) => `(* hierconn *) wire [${width - 1}:0] ${signal};`),
    `wire [${width * paths.length - 1}:0] ${name} = ${exists ? `{${signals.toReversed().join(", ")}}` : 0};`,
  ];
}

/** The module `harness`: the cache, its taps, and all that is claimed of them. */
export function writeHarness(subject: Subject): string {
  const { top } = describeHardware(subject.design);
  const ports = Object.entries(top.ports);
  const free = ports.filter(([name, { direction }]) => direction === "input" && !driven.includes(name));
  const codes = stateCodes(subject.files.get(`${top.name}_control.v`) as string);
  return [
    `module harness (${free.map(([name]) => name).join(", ")});`,
    ...Object.entries(parameters(subject)).map(
      ([name, value]) => `localparam [11:0] ${name} = ${Number(value)};`,
    ),
    ...ports.map((port) => `${free.includes(port) ? "input " : ""}wire [${port[1].width - 1}:0] ${port[0]};`),
    `${top.name} dut (${ports.map(([name]) => `.${name}(${name})`).join(", ")});`,
    ...tapsOf(subject.design, codes.size).flatMap(tapLines),
    ...states.map((state) => {
      const name = state.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
      return `wire in${name} = ${codes.has(state) ? `state == ${codes.get(state)}` : 0};`;
    }),
    ...(subject.design.traits.modes > 0
      ? []
      : ["wire event_secondary_hit_o = 0, event_sleep_hit_o = 0, event_demotion_o = 0;"]),
    ...(top.ports.req_id_i ? [] : ["wire req_id_i, resp_id_o = 0;"]),
    ...parts[subject.design.config.missesInFlight > 1 ? "overlapping" : "blocking"].map((part) =>
      readFileSync(packagePath("verify", "formal", "harness", `${part}.sv`), "utf8"),
    ),
    "endmodule\n",
  ].join("\n");
}
