import { bitsFor } from "../../src/common/numbers.js";
import type { Design } from "../../src/config/design.js";
import { describeHardware } from "../../src/hardware/cache.js";
import { provedKeys } from "./keys.js";

/**
 * A wire of the harness that shows signals inside the cache, the first in its lowest bits.
 * It is 0 in a cache that has none of them.
 */
export interface Tap {
  name: string;
  /** Of each signal. */
  width: number;
  paths: string[];
  exists: boolean;
}

/** The states that the lemmas speak of. `in_write_back` is high in StWriteBack, and so on. */
export const states = [
  ...[
    "Idle",
    "Aim",
    "Share",
    "Lookup",
    "RequestLine",
    "Pick",
    "ReadVictim",
    "Move",
    "WriteBack",
    "Refill",
    "Store",
    "Respond",
  ],
  ...["ScanTags", "Examine", "Sweep", "Done"],
];

/** Each state's code, from the Verilog of the state machine. */
export function stateCodes(control: string): Map<string, string> {
  return new Map(
    [...control.matchAll(/localparam .* St(\w+) = (\S+);/g)].map(([, name, code]) => [name, code]),
  );
}

function each(count: number, path: (index: number) => string | string[]): string[] {
  return Array.from({ length: count }, (_, index) => path(index)).flat();
}

type Taps = Record<string, [width: number, paths: string | string[], exists?: boolean]>;

function overlapTaps(design: Design, delaysWrites: boolean): Taps {
  const { lineAddressBits, lineBits, lineBytes, wordBytes, writeBack } = design;
  const { missesInFlight: misses, writeBuffer, earlyRestart, idBits } = design.config;
  const wordIndexBits = design.offsetBits - design.wordOffsetBits;
  /** A unit's vectors, which have a bit for each entry, and the registers that each of its entries has. */
  const unit = (prefix: string, instance: string, count: number, vectors: string[], registers: Taps): Taps =>
    Object.fromEntries([
      ...vectors.map((name) => [`${prefix}_${name}`, [count, `${instance}.${name}_q`]]),
      ...Object.entries(registers).map(([name, [width, register, exists]]) => [
        `${prefix}_${name}`,
        [width, each(count, (entry) => `${instance}.g_entry[${entry}].${register}`), exists],
      ]),
    ]);
  const line: Taps = { lines: [lineAddressBits, "line_q"], data: [lineBits, "data_q"] };
  return {
    reopened: [1, "u_control.reopened_q"],
    reopened_dirty: [1, "u_control.reopened_dirty_q", writeBack],
    answered: [1, "u_responder.answered_q"],
    known: [1, "u_responder.known_q", earlyRestart && design.config.writeAllocate && wordBytes === lineBytes],
    delayed: [1, "u_delayed_write.delayed_q", delaysWrites],
    stale: [1, "u_delayed_write.stale_q", delaysWrites],
    delayed_set: [design.setBits, "u_delayed_write.set_q", delaysWrites],
    delayed_way: [design.ways, "u_delayed_write.way_q", delaysWrites],
    delayed_word: [wordIndexBits, "u_delayed_write.word_q", delaysWrites && wordIndexBits > 0],
    buffer_offering: [1, "u_write_buffer.offering_q"],
    queue_offered: [2 * misses, "u_response_queue.offered_q", idBits > 0],
    ...unit("buffer", "u_write_buffer", writeBuffer, ["used", "next", "oldest"], {
      ...line,
      strobes: [lineBytes, "strobes_q", design.stores],
    }),
    ...unit(
      "miss",
      "u_miss_registers",
      misses,
      ["used", "next", "oldest", "awaited", "waiting", "written", "shared"],
      {
        ...line,
        marks: [lineBytes, "marks_q"],
      },
    ),
    ...unit("queue", "u_response_queue", 2 * misses, ["used", "next", "ready", "write", "in_engine"], {
      misses: [misses, "miss_q"],
      refilling: [1, "refilling_q", !earlyRestart],
      words: [wordIndexBits, "word_q", wordIndexBits > 0],
      data: [design.wordBits, "data_q"],
      ids: [idBits, "id_q", idBits > 0],
    }),
  };
}

/** Every name inside the cache that the harness uses. No other file knows one. */
export function tapsOf(design: Design, stateCount: number): Tap[] {
  const { ways, sets, banks, rows, tagBits, lineBits, lineBytes, wordBits, wordBytes } = design;
  const { levels, setBuffer } = provedKeys(design.config);
  const {
    writeBack,
    traits: { bankWakeCycles },
  } = design;
  const { moves, parks, delaysWrites, readsVictims, flushesSelectively, writesInPlace } =
    describeHardware(design).features;
  const bankBits = Math.max(1, design.bankBits);
  const set = design.setBits;
  const buffers = setBuffer !== "none";
  const swaps = moves && !flushesSelectively;
  const entries = design.bankBits + (levels?.steer ? 1 : 0);

  const sram = (kind: string, bank: number, way: number): string =>
    `u_storage.g_way[${way}].g_bank[${bank}].u_${kind}`;
  const contents = (kind: string): string[] =>
    each(sets, (s) => each(ways, (w) => `${sram(kind, Math.floor(s / rows), w)}.rows_q[${s % rows}]`));
  const pins = (kind: string, pin: string): string[] =>
    each(banks, (b) => each(ways, (w) => `${sram(kind, b, w)}.${pin}`));
  const allPins = (pin: string): string[] => [...pins("tag", pin), ...pins("data", pin)];
  const bySet = (array: string): string[] => each(sets, (s) => `${array}[${s}]`);
  const byWay = (register: string): string[] => each(ways, (w) => `u_set_buffer.g_way[${w}].${register}`);

  const table: Taps = {
    state: [bitsFor(stateCount - 1), "u_control.state_q"],
    set: [set, "u_control.set_q"],
    way: [ways, "u_control.way_q"],
    hit: [1, "u_responder.hit_q"],
    in_place: [1, "u_responder.in_place_q", moves],
    awaiting: [1, "u_control.awaiting_q", !parks],
    resetting: [1, "u_control.resetting_q", writeBack],
    sweeping: [1, "u_control.sweeping_q", writeBack],
    selective: [1, "u_control.selective_q", flushesSelectively],
    carrying: [1, "u_control.carrying_q", moves],
    refill_way: [ways, "u_control.refill_way_q", moves],
    picked_moves: [1, "u_control.picked_moves_q", moves],
    picked_dirty: [1, "u_control.picked_dirty_q", moves && writeBack],
    found_dirty: [1, "u_control.found_dirty_q", moves && writeBack],
    victim_dirty: [1, "u_control.victim_dirty_q", moves && writeBack],

    request_write: [1, "u_request.write_q"],
    request_addr: [design.addressBits - design.wordOffsetBits, "u_request.addr_q"],
    request_wdata: [wordBits, "u_request.wdata_q"],
    request_wstrb: [wordBytes, "u_request.wstrb_q"],

    lookup_reading: [1, "u_prober.reading_q"],
    lookup_waiting: [1, "u_prober.waiting_q", moves || !writesInPlace],
    lookup_tags: [ways, "u_prober.tags_q"],
    lookup_data: [ways, "u_prober.data_q", moves || !writesInPlace],
    lookup_known: [ways, "u_prober.known_q", moves && !buffers],

    fill: [lineBits, "u_datapath.fill_q"],
    victim_tag: [tagBits, "u_datapath.victim_tag_q", readsVictims],
    victim_data: [lineBits, "u_datapath.victim_data_q", readsVictims],

    valid: [ways, bySet("u_line_state.valid_q")],
    dirty: [ways, bySet("u_line_state.dirty_q"), writeBack],
    tags: [tagBits, contents("tag")],
    data: [lineBits, contents("data")],
    tag_outputs: [tagBits, pins("tag", "rdata_o")],
    data_outputs: [lineBits, pins("data", "rdata_o")],
    sram_enable: [1, allPins("en_i")],
    sram_row: [Math.max(1, design.rowBits), allPins("addr_i")],
    sram_sleep: [1, allPins("sleep_i"), moves],
    sram_wake: [1, allPins("wake_i"), moves],

    mode: [bitsFor(levels?.count ?? 1), "u_mode_register.mode_q", moves],
    target: [bitsFor(levels?.count ?? 1), "u_mode_controller.target_q", Boolean(levels?.controller)],
    tried: [bankBits, "u_level_lookup.tried_q", moves],
    freed: [1, "u_demotion.freed_q", swaps],
    freed_bank: [bankBits, "u_demotion.freed_bank_q", swaps],
    freed_way: [ways, "u_demotion.freed_way_q", swaps && ways > 1],
    onward_set: [set, "u_demotion.onward_set_o", moves],
    woken: [1, "u_waker.woken_q", moves],
    woken_bank: [bankBits, "u_waker.woken_bank_q", moves],
    wake_timer: [Math.max(1, bitsFor(bankWakeCycles)), "u_waker.timer_q", moves],
    nod_counts: [entries * bitsFor(ways), bySet("u_nod_counter.homes_q"), levels?.directory === "nod"],
    vsl_bitmaps: [entries * ways, bySet("u_vsl_bitmap.homes_q"), levels?.directory === "vsl"],

    lab: [sets, "u_lab_bits.lab_q", buffers],
    buffer_bytes: [lineBits, byWay("written_q"), buffers],
    buffer_marks: [lineBytes, byWay("marks_q"), buffers],
  };
  if (parks) Object.assign(table, overlapTaps(design, delaysWrites));
  return Object.entries(table).map(([name, [width, paths, exists = true]]) => ({
    name,
    width: Math.max(1, width),
    paths: [paths].flat(),
    exists,
  }));
}
