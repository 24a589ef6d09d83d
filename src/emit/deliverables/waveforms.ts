import type { Waveform } from "../../contracts/hardware.js";
import type { Hardware } from "../../hardware/cache.js";

const nativeRequests: Waveform = {
  title: "A read and a write",
  caption: "The read waits for ready. The write can be accepted as the read's response is taken.",
  lanes: {
    req_valid_i: "1 1 ~ 1 ~ 0 0",
    req_ready_o: "0 1 ~ 1 ~ 0 .",
    req_write_i: "0 0 ~ 1 ~ . .",
    req_addr_i: "A A ~ B ~ . .",
    req_wdata_i: ". . ~ W ~ . .",
    resp_valid_o: "0 0 ~ 1 ~ 1 1",
    resp_ready_i: ". . ~ 1 ~ 0 1",
    resp_rdata_o: ". . ~ R ~ . .",
  },
};

const nativeMemory: Waveform = {
  title: "A refill, and a write to memory",
  caption: "A write gets no response. A write-back can also come between a read and its line.",
  lanes: {
    mem_req_valid_o: "1 1 0 ~ 0 ~ 1 1",
    mem_req_ready_i: "0 1 . ~ . ~ 0 1",
    mem_req_write_o: "0 0 . ~ . ~ 1 1",
    mem_req_addr_o: "A A . ~ . ~ B B",
    mem_req_wdata_o: ". . . ~ . ~ W W",
    mem_resp_valid_i: "0 0 0 ~ 1 ~ 0 0",
    mem_resp_ready_o: ". . 1 ~ 1 ~ 0 0",
    mem_resp_rdata_i: ". . . ~ R ~ . .",
  },
};

const flushPins: Waveform = {
  title: "A flush",
  caption: "It waits until the cache is idle, and `done_o` marks its last cycle.",
  lanes: { flush_valid_i: "1 1 0 ~ 0 0", flush_ready_o: "0 1 . ~ . .", done_o: "0 0 0 ~ 1 0" },
};

const sramAccess: Waveform = {
  title: "The SRAM",
  caption: "A read takes one cycle, and its output holds across a write and while the SRAM is idle.",
  lanes: {
    en_i: "1 1 0 1 0",
    we_i: "0 1 . 0 .",
    addr_i: "A B . B .",
    wdata_i: ". W . . .",
    rdata_o: ". R R R W",
  },
};

const cycleWidth = 6;

function draw(lanes: Waveform["lanes"]): string {
  const levels: Record<string, string> = { "1": "‾", "0": "_", ".": "·" };
  const cell = (word: string, before: string | undefined): string => {
    if (word === "~") return " ~ ";
    if (!levels[word]) return `<${` ${word}`.slice(2 - cycleWidth).padEnd(cycleWidth - 2)}>`;
    const edge = { "01": "/", "10": "\\" }[`${before}${word}`] ?? "";
    return edge.padEnd(cycleWidth, levels[word]);
  };
  const rows = Object.entries(lanes).map(([pin, lane]) => ({ pin, words: lane.split(" ") }));
  const width = Math.max(...rows.map(({ pin }) => pin.length)) + 2;
  const clock = rows[0].words.map((word) => (word === "~" ? " ~ " : "/‾‾\\__")).join("");
  return [
    "clk_i".padEnd(width) + clock,
    ...rows.map(
      ({ pin, words }) => pin.padEnd(width) + words.map((word, at) => cell(word, words[at - 1])).join(""),
    ),
  ].join("\n");
}

/** A picture of each handshake that this cache has, in the order of its pins. */
export function waveforms({ ports, instances }: Hardware["top"]): object[] {
  const pins = Object.keys(ports);
  const place = ({ lanes }: Waveform): number => pins.indexOf(Object.keys(lanes)[0]);
  const ofPorts = [
    nativeRequests,
    nativeMemory,
    flushPins,
    ...instances.flatMap(({ module }) => module.waveforms ?? []),
  ]
    .filter((waveform) => place(waveform) >= 0)
    .sort((a, b) => place(a) - place(b));
  return [...ofPorts, sramAccess].map(({ title, caption, lanes }) => ({
    title,
    caption,
    picture: draw(lanes),
  }));
}
