import {
  bitsFor,
  clockAndReset,
  concat,
  type Design,
  drives,
  field,
  input,
  literal,
  type Module,
  output,
  type Port,
  type Ports,
  partialFlops,
  pin,
  reads,
  slice,
} from "cachesmith/plugin";
import { waveforms } from "./waveforms.js";

/** Whether a read starts at the word that is wanted. AXI4 wraps bursts of up to 16 beats. */
export function wraps({ traits, lineBytes, busBytes }: Design): boolean {
  return traits.wordsComeFirst && lineBytes / busBytes <= 16;
}

function addressChannel(design: Design, name: "ar" | "aw", kind: string): Ports {
  const { addressBits } = design;
  return {
    [`m_axi_${name}valid_o`]: pin(output("bit", `a ${kind} address is offered`)),
    [`m_axi_${name}ready_i`]: pin(input("bit", "memory can accept it")),
    [`m_axi_${name}addr_o`]: pin(output(addressBits, "byte address of the first beat")),
    [`m_axi_${name}len_o`]: pin(output(8, "beats, less one")),
    [`m_axi_${name}size_o`]: pin(output(3, "always the whole bus")),
    [`m_axi_${name}burst_o`]: pin(output(2, name === "ar" && wraps(design) ? "always WRAP" : "always INCR")),
    [`m_axi_${name}cache_o`]: pin(
      output(4, `always normal, not cacheable, ${name === "ar" ? "" : "not "}bufferable`),
    ),
    [`m_axi_${name}prot_o`]: pin(output(3, "always 0")),
  };
}

function axiPins(design: Design): Ports {
  const { busBytes } = design;
  return {
    ...addressChannel(design, "ar", "read"),
    m_axi_rvalid_i: pin(input("bit", "a read beat is offered")),
    m_axi_rready_o: pin(output("bit", "high for as long as a read is outstanding")),
    m_axi_rdata_i: pin(input(8 * busBytes, "its data")),
    m_axi_rresp_i: pin(input(2, "anything but OKAY fails the refill")),
    m_axi_rlast_i: pin(input("bit", "it is the last")),
    ...addressChannel(design, "aw", "write"),
    m_axi_wvalid_o: pin(output("bit", "a write beat is offered")),
    m_axi_wready_i: pin(input("bit", "memory can accept it")),
    m_axi_wdata_o: pin(output(8 * busBytes, "its data")),
    m_axi_wstrb_o: pin(output(busBytes, "its bytes to write")),
    m_axi_wlast_o: pin(output("bit", "it is the last")),
    m_axi_bvalid_i: pin(input("bit", "a write response is offered")),
    m_axi_bready_o: pin(output("bit", "high for as long as a write is under way")),
    m_axi_bresp_i: pin(input(2, "anything but OKAY fails the write")),
  };
}

function corePorts({ addressBits, lineBits, lineBytes }: Design): Ports {
  return {
    core_mem_req_valid_i: input("bit", "the core offers a request"),
    core_mem_req_ready_o: output("bit", "a read's address is accepted, or a write has its response"),
    core_mem_req_write_i: input("bit", "it is a write"),
    core_mem_req_addr_i: input(addressBits, "byte address of its line"),
    core_mem_req_wdata_i: input(lineBits, "line to write"),
    core_mem_req_wstrb_i: input(lineBytes, "bytes of the line to write"),
    core_mem_resp_valid_o: output("bit", "the last beat is offered"),
    core_mem_resp_ready_i: input("bit", "a read is outstanding"),
    core_mem_resp_rdata_o: output(lineBits, "the whole line"),
    refill_failed_o: output("bit", "one of its beats was an error"),
    write_failed_o: output("bit", "the write response is an error"),
  };
}

export function axi4Memory(design: Design): Module {
  const { busBytes, lineBytes, wordBytes, addressBits, offsetBits, wordOffsetBits } = design;
  const busBits = 8 * busBytes;
  const beats = lineBytes / busBytes;
  const beatBits = bitsFor(beats - 1);
  const storeBeats = Math.max(1, wordBytes / busBytes);
  const shortStores = design.stores && design.config.writeBuffer === 0 && storeBeats < beats;
  // The address bits that choose a store's first beat are the highest of its word's number.
  const choosingBits = beatBits - bitsFor(storeBeats - 1);
  const zeros = (width: number): string => (width > 0 ? literal(width, 0) : "");
  const wordIndexBits = offsetBits - wordOffsetBits;
  const { wordsComeFirst } = design.traits;
  const place = (net: string, summary: string): Port =>
    slice(net, wordIndexBits - choosingBits, choosingBits, summary);
  const firstBeatOf = (port: string): string => concat(port, zeros(beatBits - choosingBits));
  const offsetOf = (beat: string): string =>
    concat(zeros(addressBits - offsetBits), beat, zeros(offsetBits - beatBits));
  const keptBeats = wordsComeFirst || design.traits.keepsLine ? beats : beats - 1;
  return {
    template: "axi4-memory",
    summary: `Turns the core's memory port into AXI4, with ${beats} beats of ${busBytes} bytes to a line.`,
    ports: {
      ...clockAndReset,
      ...axiPins(design),
      ...corePorts(design),
      ...reads(design, { storing: shortStores }),
      word_place_i:
        (shortStores || wraps(design)) && place("request_word", "where in the line the request's word lies"),
      awaited_place_i:
        wordsComeFirst &&
        place(
          design.config.missesInFlight > 1 ? "awaited_word" : "request_word",
          "the same, for the line that comes next",
        ),
      ...drives(design, { word_arrived: wordsComeFirst }),
    },
    waveforms: waveforms(beats, wraps(design) ? "WRAP" : "INCR"),
    values: {
      busBits,
      bursts: beats > 1,
      beats,
      keptBeats,
      earlierBits: (beats - 1) * busBits,
      wordsComeFirst,
      beatBits,
      storeBeats,
      size: bitsFor(busBytes - 1),
      wraps: wraps(design),
      wordBeat: firstBeatOf("word_place_i"),
      awaitedBeat: firstBeatOf("awaited_place_i"),
      wordOffset: offsetOf(firstBeatOf("word_place_i")),
      beatOffset: offsetOf("first_beat"),
      lastSent: field("m_axi_awlen_o", 0, beatBits),
    },
    arrays: [
      beats > 1 &&
        partialFlops("axi_read_beats", [keptBeats, busBits], ["beats_q"], { "$.keeps_beat": busBits }),
    ],
  };
}
