import type { Design } from "../config/design.js";
import { input, optional, output, type Ports, type Shape } from "./module.js";

/** A cache of one set still has a set number, which is always 0. */
export function setBits({ indexBits }: Design): number {
  return Math.max(1, indexBits);
}

/** The nets of the core, and its seams. Ways are always masks, with a bit for each way. */
function signalsOf(design: Design) {
  const { ways, lineBits, lineBytes, lineAddressBits, tagBits, bankBits } = design;
  const set = setBits(design);
  return {
    // The request
    accept: ["bit", "a request is accepted"],
    offered_home: [set, "home set of the request on the port"],
    offered_write: ["bit", "the request on the port is a write"],
    request_line: [lineAddressBits, "line address of the accepted request"],
    request_word: [design.offsetBits - design.wordOffsetBits, "its word within the line"],
    request_write: ["bit", "the accepted request is a write"],
    request_data: [lineBits, "its word, repeated across the line"],
    request_strobes: [lineBytes, "the bytes of the line that it writes"],
    whole_line: ["bit", "it writes every byte of its line"],

    // Where to look
    first_set: [set, "set of the offered request's first probe"],
    first_tags: [ways, "tag ways of that probe"],
    first_data: [ways, "data ways of that probe"],
    buffered: ["bit", "a buffer answers that probe, so no array is read"],
    next_valid: ["bit", "there is another probe to try"],
    next_set: [set, "set of the next probe"],
    next_tags: [ways, "tag ways of the next probe"],
    next_data: [ways, "data ways of the next probe"],
    relocate: ["bit", "a line that this probe finds has to move"],

    // The lookup under way
    array_set: [set, "set that the SRAMs are read at"],
    probe_tags: [ways, "tag ways that a probe reads"],
    probe_data: [ways, "data ways that a probe reads"],
    probe_wanted: ["bit", "a probe needs its set"],
    probe_issued: ["bit", "a probe goes ahead"],
    probe_missed: ["bit", "a probe ends without a hit"],
    lookup_done: ["bit", "the last probe has its result"],
    hit_way: [ways, "the way that hit, if any"],
    hit_has_data: ["bit", "the data of that way was read"],

    // Where to put
    active_set: [set, "set into which the request's line goes"],
    candidates: [ways, "ways that may be replaced"],
    victim: [ways, "the replacement policy's choice"],
    pick_way: [ways, "way that receives a line in this set"],
    movers: [ways, "ways whose line, if displaced, moves on to another set"],
    onward_set: [set, "set to which the displaced line moves"],

    // What is awake
    set_wanted: ["bit", "a move needs its set"],
    set_released: ["bit", "no set needs to stay awake"],
    awake: ["bit", "the set that is needed can be used"],
    settled: ["bit", "no wake is under way"],
    bank_sleep: [design.banks, "banks that sleep"],
    bank_wake: [design.banks, "sleeping bank whose addressed row is woken"],

    // When to change
    change: ["bit", "a change is waiting, and starts in an idle cycle"],
    hold: ["bit", "accept no request along with this response"],
    purge: ["bit", "the change that starts needs a purge"],
    purge_ways: [ways, "ways of this set that the purge drops"],
    purge_last: ["bit", "this is the purge's last set"],

    // Steps of the controller
    idle: ["bit", "nothing is under way"],
    resetting: ["bit", "the clearing after reset is under way"],
    responded: ["bit", "a response is taken"],
    hit: ["bit", "the access being answered was found in the cache"],
    flush_start: ["bit", "a flush is accepted"],
    set: [set, "set being worked on"],
    way: [ways, "way being worked on"],
    move_tags: [ways, "tag ways that a move reads"],
    move_data: [ways, "data ways that a move reads"],
    hit_in_place: ["bit", "an access hits a line that stays where it is"],
    write_hit: ["bit", "a write hits a line that stays where it is"],
    found: ["bit", "an access hits a line that has to move"],
    picking: ["bit", "a way is picked"],
    take: ["bit", "the line leaves this way"],
    put: ["bit", "a line enters this way"],
    put_dirty: ["bit", "that line is dirty"],
    carrying: ["bit", "a displaced line is on its way to another set"],
    clean: ["bit", "this way's line is no longer dirty"],
    drop: ["bit", "the purge drops its ways of this set"],
    clear: ["bit", "all state of this set is cleared"],
    load_found: ["bit", "the fill register takes the stored line"],
    load_fetched: ["bit", "the fill register takes the line from memory"],
    load_victim: ["bit", "the victim register takes the stored line"],
    from_fill: ["bit", "the response comes from the fill register"],
    answering: ["bit", "a read's response is offered"],
    fetching: ["bit", "the memory request is a fetch"],
    storing: ["bit", "the memory request is a store"],
    writing_back: ["bit", "the memory request is a write-back"],

    // The arrays
    valid: [ways, "ways of this set that hold a line"],
    dirty: [ways, "ways of this set that differ from memory, if valid"],
    read_done: ["bit", "the last read has its result"],
    tag_match: [ways, "ways whose tag, as last read, is the request's"],
    way_homes: [ways * bankBits, "home bank of the line in each way"],
    stored_tag: [tagBits, "tag in this way, as last read"],
    stored_data: [lineBits, "data in this way, as last read"],
    write_tag: [tagBits, "tag of the line being put"],
    write_data: [lineBits, "data being written"],
    moved_home: [set, "home set of the line being taken or put"],

    // Buffers in front of the data arrays
    patch_data: [lineBits, "bytes of this way that are newer than the SRAM's output"],
    patch_strobes: [lineBytes, "which bytes those are"],
    drain: ["bit", "buffered bytes are written to this set"],
    drain_data: [ways * lineBits, "those bytes, for each way"],
    drain_strobes: [ways * lineBytes, "which bytes those are, for each way"],
  } satisfies Record<string, [Shape, string]>;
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
    const [shape, summary] = signals[name];
    const port = (direction === "i" ? input : output)(shape, summary);
    ports[`${name}_${direction}`] = present && (wanted === name ? port : optional(port));
  }
  return ports;
}

export const reads = (design: Design, ...selections: Selection[]): Ports => select(design, "i", selections);
export const drives = (design: Design, ...selections: Selection[]): Ports => select(design, "o", selections);
