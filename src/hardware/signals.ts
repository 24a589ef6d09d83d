import { bitsFor } from "../common/numbers.js";
import type { Design } from "../contracts/design.js";
import type { Port, Ports } from "../contracts/hardware.js";
import { input, optional, output, type Shape } from "./module.js";

/** A shape, a summary, and for a net that several parts may drive, the operator that joins them. */
type Definition = [Shape, string, Port["merge"]?];

/** The nets of the core, and its extension points. Ways are always masks, with a bit for each way. */
export function signalsOf(design: Design) {
  const { ways, lineBits, lineBytes, dataBits, dataBytes, lineAddressBits, tagBits, homeBits } = design;
  const word = design.offsetBits - design.wordOffsetBits;
  const part = bitsFor(design.rowsPerLine - 1);
  const set = design.setBits;
  const lines = ways * design.sets;
  return {
    // The request
    accept: ["bit", "a request is accepted, and its lookup starts"],
    offered_home: [set, "home set of the request on the port"],
    offered_line: [lineAddressBits, "line address of the request on the port"],
    offered_word: [word, "its word within the line"],
    offered_write: ["bit", "the request on the port is a write"],
    request_line: [lineAddressBits, "line address of the accepted request"],
    request_word: [word, "its word within the line"],
    request_write: ["bit", "the accepted request is a write"],
    request_data: [lineBits, "its word, repeated across the line"],
    request_strobes: [lineBytes, "the bytes of the line that it writes"],
    whole_line: ["bit", "it writes every byte of its line"],

    word_strobes: [design.wordBytes, "the bytes of its word that the last write named"],
    lookup_part: [part, "the same, of the request whose lookup is under way or starts"],

    // Overlap
    engine_free: ["bit", "no access, refill, command or reconfiguration is under way"],
    occupied: ["bit", "a miss, a response or a write is waiting outside the engine", "||"],
    refuse: ["bit", "the request on the port has to wait", "||"],
    blocked_by_writes: ["bit", "the request on the port has to wait until write hits are in the array", "||"],
    take_request: ["bit", "a request is accepted"],
    shares: ["bit", "the request on the port is for a line that is on its way"],
    share: ["bit", "such a request is accepted"],
    sharing: ["bit", "it was accepted in the cycle before"],
    misses_pending: ["bit", "a miss register is in use"],
    miss_taken: ["bit", "memory accepts the read of the request's line"],
    refill_due: ["bit", "the oldest miss has its line"],
    refill_line: [lineAddressBits, "that line's address"],
    refill_dirty: ["bit", "a write has gone into it"],
    reopening: ["bit", "the lookup is a refill's"],
    awaiting: ["bit", "memory has yet to return the request's line"],
    awaited_word: [word, "the word that the oldest unanswered read of a line is for"],
    word_arrived: ["bit", "that word is complete, ahead of its line"],
    refill_failed: ["bit", "memory returns an error with the line"],
    write_failed: ["bit", "memory refuses the write that it accepts"],
    writes_buffered: ["bit", "the write buffer is not empty"],
    write_delayed: ["bit", "a write hit has yet to reach the data array"],
    delayed_strobes: [lineBytes, "the bytes of its line that it writes"],
    delayed_part: [part, "the row of its line that they are in"],
    stale_strobes: [lineBytes, "bytes of this way that it has changed since they were read"],
    update_set: [set, "set that the data array is written at"],
    update_way: [ways, "way into which a write hit goes in this cycle"],
    response_write: ["bit", "the response on offer is a write's"],

    // Commands
    flush_saves: ["bit", "the offered command writes dirty lines back"],
    flush_drops: ["bit", "it drops lines"],
    flush_single: ["bit", "it is for one line"],
    flush_line: [lineAddressBits, "that line's address"],
    load_command: ["bit", "a command for one line is accepted"],
    aim: ["bit", "its lookup starts"],
    commanding: ["bit", "the lookup is a command's"],

    // Lookup policy
    index_mask: [homeBits, "high index bits that are in use"],
    first_set: [set, "set of the offered request's first lookup"],
    first_tags: [ways, "tag ways of that lookup"],
    first_data: [ways, "data ways of that lookup"],
    buffered: ["bit", "a buffer answers that lookup, so no array is read"],
    buffer_way: [ways, "way of the offered request's line, if a buffer holds that line"],
    line_buffered: ["bit", "a buffer holds the accepted request's line"],
    next_valid: ["bit", "there is another lookup to try"],
    next_set: [set, "set of the next lookup"],
    next_tags: [ways, "tag ways of the next lookup"],
    next_data: [ways, "data ways of the next lookup"],
    relocate: ["bit", "a line that this lookup finds has to move"],
    in_victim_cache: ["bit", "the request's line is kept beside the ways"],
    victim_cache_data: [lineBits, "that line"],

    // The lookup under way
    array_set: [set, "set that the SRAMs are read at"],
    lookup_tags: [ways, "tag ways that a lookup reads"],
    lookup_data: [ways, "data ways that a lookup reads"],
    lookup_wanted: ["bit", "a lookup needs its set"],
    lookup_needs: [ways, "the way that a follow-up needs"],
    lookup_issued: ["bit", "a lookup that is no follow-up goes ahead"],
    lookup_missed: ["bit", "a lookup ends without a hit"],
    lookup_done: ["bit", "the last lookup has its result"],
    hit_way: [ways, "the way that hit, if any"],
    hit_has_data: ["bit", "the data of that way was read"],

    // Placement
    active_set: [set, "set into which the request's line goes"],
    candidates: [ways, "ways that may be replaced"],
    victim: [ways, "the replacement policy's choice"],
    pick_way: [ways, "way that receives a line in this set"],
    movers: [ways, "ways whose line, if displaced, moves on to another set"],
    onward_set: [set, "set to which the displaced line moves"],
    swap_ages: ["bit", "way 0 and another change places in the order of ages"],
    swap_way: [ways, "that other way"],
    keeps_age: ["bit", "this line write changes no age"],
    refill_waits: ["bit", "the refill has to wait"],

    // Power policy
    set_wanted: ["bit", "a move needs its set"],
    move_needs: [ways, "the way that a move needs"],
    serving: ["bit", "what is needed is needed by an access"],
    set_released: ["bit", "no set needs to stay awake"],
    awake: ["bit", "the set that is needed can be used", "&&"],
    settled: ["bit", "no wake is under way", "&&"],
    bank_sleep: [design.banks, "banks that sleep"],
    bank_wake: [design.banks, "sleeping bank whose addressed row is woken"],
    usable_tags: [ways, "tag ways of the addressed set that can be read"],
    usable_data: [ways, "data ways of the addressed set that can be read"],
    tag_low_power: [lines, "tag rows in low power, way after way"],
    data_low_power: [lines, "data rows in low power, way after way"],

    // Reconfiguration
    reconfigure: ["bit", "a reconfiguration is waiting, and starts in an idle cycle", "||"],
    hold: ["bit", "accept no request along with this response", "||"],
    reconfigure_first: ["bit", "a reconfiguration is waiting that goes before any other"],
    reconfiguring: ["bit", "a reconfiguration starts in which lines may move, leave or sleep", "||"],
    selective_flush: ["bit", "the reconfiguration that starts needs a selective flush"],
    flush_first_set: [set, "the selective flush's first set"],
    flush_scans_tags: ["bit", "the selective flush reads each set's tags"],
    flush_ways: [ways, "ways of this set that the selective flush drops"],
    flush_last_set: ["bit", "this is the selective flush's last set"],
    expire: ["bit", "lines all over the cache become invalid"],
    expired_lines: [lines, "those lines, way after way"],

    // Steps of the controller
    idle: ["bit", "nothing is under way"],
    resetting: ["bit", "the clearing after reset is under way"],
    responding: ["bit", "all that is left of the access is its response"],
    responded: ["bit", "an access retires"],
    hit: ["bit", "the access being answered was found in the cache"],
    finished: ["bit", "a command or a reconfiguration is done"],
    flush_start: ["bit", "a command is accepted"],
    set: [set, "set being worked on"],
    coming_set: [set, "that set in the next cycle"],
    way: [ways, "way being worked on"],
    move_tags: [ways, "tag ways that a move reads"],
    move_data: [ways, "data ways that a move reads"],
    hit_in_place: ["bit", "an access hits a line that stays where it is"],
    write_hit: ["bit", "a write hits a line that stays where it is"],
    used: ["bit", "this way is hit in place, or a line is written into it"],
    skips_memory: ["bit", "an access has its whole line without a read of memory"],
    allocating: ["bit", "an access misses, and will refill its line"],
    victim_hit: ["bit", "an access finds its line beside the ways"],
    found: ["bit", "an access hits a line that has to move"],
    picking: ["bit", "a way is picked"],
    invalidate: ["bit", "the line leaves this way"],
    line_write: ["bit", "a line enters this way"],
    part_write: ["bit", "one row of that line does"],
    write_part: [part, "which row that is"],
    data_part: [part, "the row of a line that the data array is written at"],
    refill: ["bit", "that line is the request's"],
    displaced: ["bit", "a line is read out of this way to make room"],
    discard: ["bit", "a command drops this way's line"],
    line_write_dirty: ["bit", "that line is dirty"],
    carrying: ["bit", "a displaced line is on its way to another set"],
    clean: ["bit", "this way's line is no longer dirty"],
    drop: ["bit", "the selective flush drops its ways of this set"],
    clear: ["bit", "all state of this set is cleared"],
    load_found: ["bit", "the fill register takes the stored line"],
    load_refill: ["bit", "the fill register takes the line from memory"],
    load_victim: ["bit", "the victim register takes the stored line"],
    from_fill: ["bit", "the response comes from the fill register"],
    answering: ["bit", "a read's response is offered"],
    requesting_line: ["bit", "the memory request asks for a line"],
    storing: ["bit", "the memory request is a store"],
    store_taken: ["bit", "that store is accepted"],
    writing_back: ["bit", "the memory request is a write-back"],

    // The arrays
    valid: [ways, "ways of this set that hold a line"],
    offered_valid: [ways, "ways of the offered request's home set that hold a line"],
    dirty_lines: [lines, "all lines that are valid and dirty, way after way"],
    dirty: [ways, "ways of this set that differ from memory, if valid"],
    read_done: ["bit", "the last read has its result"],
    tag_match: [ways, "ways whose tag, as last read, is the request's"],
    way_homes: [ways * homeBits, "high bits of the home set of the line in each way"],
    stored_tag: [tagBits, "tag in this way, as last read"],
    stored_data: [lineBits, "data in this way, as last read"],
    write_tag: [tagBits, "tag of the line being written"],
    stored_part: [dataBits, "one row of that data"],
    part_done: ["bit", "the last read of one row has its result"],
    lookup_gathers: ["bit", "that lookup reads a whole line, to move it"],
    gather_data: [ways, "the way of which a further row is read"],
    read_part: [part, "the row of a line that is read"],
    write_data: [dataBits, "data being written"],
    write_strobes: [dataBytes, "the bytes of it that a write hit changes"],
    moved_home_bank: [design.bankBits, "bank of the home of the line that leaves or enters"],

    // Buffers in front of the data arrays
    patch_data: [lineBits, "bytes of this way that are newer than the SRAM's output"],
    patch_strobes: [lineBytes, "which bytes those are"],
    drain: ["bit", "buffered bytes are written to this set"],
    drain_data: [ways * lineBits, "those bytes, for each way"],
    drain_strobes: [ways * lineBytes, "which bytes those are, for each way"],
  } satisfies Record<string, Definition>;
}

type Signal = keyof ReturnType<typeof signalsOf>;
/** A name with `?` after it is an optional port. */
type Wanted = Signal | `${Signal}?`;
/** A record gives signals that exist only in some configurations. */
type Selection = Wanted | Partial<Record<Wanted, boolean>>;

function select(design: Design, direction: "i" | "o", selections: Selection[]): Ports {
  const signals = signalsOf(design);
  const entries = selections.flatMap((one) =>
    Object.entries(typeof one === "string" ? { [one]: true } : one),
  );
  const ports: Ports = {};
  for (const [wanted, present] of entries) {
    const name = wanted.replace("?", "") as Signal;
    if (!Object.hasOwn(signals, name))
      throw new Error(`there is no net ${name}. docs/plugins.md lists them.`);
    const [shape, summary, merge]: Definition = signals[name];
    const port = { ...(direction === "i" ? input : output)(shape, summary), merge };
    ports[`${name}_${direction}`] = present && (wanted === name ? port : optional(port));
  }
  return ports;
}

export const reads = (design: Design, ...selections: Selection[]): Ports => select(design, "i", selections);
export const drives = (design: Design, ...selections: Selection[]): Ports => select(design, "o", selections);
