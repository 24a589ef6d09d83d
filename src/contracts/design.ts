import type { CoreConfig } from "./config.js";

/** The sizes that follow from the core's keys alone. Any width can be 0. */
export interface Geometry {
  readonly config: CoreConfig;
  readonly ways: number;
  readonly sets: number;
  readonly lineBytes: number;
  readonly lineBits: number;
  readonly wordBytes: number;
  readonly wordBits: number;
  /** A row of a data SRAM, and how many of them a line is. */
  readonly dataBytes: number;
  readonly dataBits: number;
  readonly rowsPerLine: number;
  readonly addressBits: number;
  /** Address bits that pick a byte in a word. */
  readonly wordOffsetBits: number;
  /** Address bits that pick a byte in a line. */
  readonly offsetBits: number;
  readonly lineAddressBits: number;
  readonly indexBits: number;
  /** The width of a set's number on a wire, which is 1 even in a cache of one set. */
  readonly setBits: number;
  readonly wayBits: number;
}

/** What techniques tell the core and one another about the cache. Each is false or 0 unless one says otherwise. */
export interface Traits {
  /** Software can ask for modes 1 to this. */
  modes: number;
  /** The cache also chooses among those modes by itself. */
  choosesModes: boolean;
  /** Software can push and pop modes of the lookup. */
  modeStack: boolean;
  /** The low bits of the PC that come with each request. */
  pcBits: number;
  /** Each request names the way in which its line is expected. */
  wayHints: boolean;
  /** Memory can answer with an error. */
  errors: boolean;
  /** The word that a miss is for can arrive ahead of its line. */
  wordsComeFirst: boolean;
  /** The memory port shows the last line that it read until it reads another. */
  keepsLine: boolean;
  /** Commands can clean or invalidate, and can name one line. */
  commands: boolean;
  /** Displaced lines move on to other ways. */
  movesLines: boolean;
  /** A hit leaves the order of ages as it is. */
  hitsKeepAge: boolean;
  /** A lookup reads only the ways that hold lines of the request's home set. */
  readsByHome: boolean;
  /** A read's lookup can hit a way of which it read only the tag. */
  readsTagsAlone: boolean;
  /** A write's lookup reads data, as a read's does. */
  writesReadData: boolean;
  /** Cycles that a sleeping bank takes to wake. */
  bankWakeCycles: number;
  /** One set of a sleeping bank can wake by itself. */
  wakesOneSet: boolean;
  /** The low-power state of single rows. */
  rowState: "sleep" | "off" | false;
  /** Cycles that a row takes to leave that state. */
  rowWakeCycles: number;
}

/** The sizes that a technique can decide. */
export interface Organisation {
  /** SRAM instances per way, for tags and for data. A set's high bits are its bank. */
  readonly banks: number;
  /** The high index bits that can be masked off. A tag holds them too, as its lowest bits. */
  readonly homeBits: number;
  /** Bytes in a beat on the memory port. */
  readonly busBytes: number;
}

/** A cache with every derived size. It is all that the Verilog and the golden model share. */
export interface Design extends Geometry, Organisation {
  /** Sets in a bank. */
  readonly rows: number;
  readonly bankBits: number;
  readonly rowBits: number;
  readonly tagBits: number;
  /** Lines can be dirty. */
  readonly writeBack: boolean;
  /** Some writes go straight to memory. */
  readonly stores: boolean;
  /** Work can go on behind a response, so the cache has `idle_o`. */
  readonly overlaps: boolean;
  readonly traits: Readonly<Traits>;
  /** Every count of a result, in order. One that does not apply stays 0. */
  readonly counterNames: readonly string[];
  /** For each `event_<name>_o` that techniques add and that pulses once for a count, that count. */
  readonly events: Readonly<Record<string, string>>;
}
