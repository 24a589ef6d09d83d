import type { Design } from "../../config/design.js";

/** For each pin, a word for each cycle: 1, 0, `.` for a value that does not matter, or a label. `~` is a break in time. */
type Lanes = Record<string, string>;

interface Waveform {
  title: string;
  caption: string;
  lanes: Lanes;
}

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

const liteRequests: Waveform = {
  title: "A read and a write",
  caption:
    "A write's address and data can come in either order. Each ready is low while its register is full.",
  lanes: {
    s_axi_arvalid_i: "1 0 ~ 0 0 0 ~ 0",
    s_axi_arready_o: "1 0 ~ 1 1 1 ~ 1",
    s_axi_araddr_i: "A . ~ . . . ~ .",
    s_axi_rvalid_o: "0 0 ~ 1 0 0 ~ 0",
    s_axi_rready_i: ". . ~ 1 . . ~ .",
    s_axi_rdata_o: ". . ~ R . . ~ .",
    s_axi_awvalid_i: "0 0 ~ 0 1 0 ~ 0",
    s_axi_awready_o: "1 1 ~ 1 1 0 ~ 1",
    s_axi_awaddr_i: ". . ~ . B . ~ .",
    s_axi_wvalid_i: "0 0 ~ 0 0 1 ~ 0",
    s_axi_wready_o: "1 1 ~ 1 1 1 ~ 1",
    s_axi_wdata_i: ". . ~ . . W ~ .",
    s_axi_bvalid_o: "0 0 ~ 0 0 0 ~ 1",
    s_axi_bready_i: ". . ~ . . . ~ 1",
  },
};

const nativeMemory: Waveform = {
  title: "A fetch, and a write to memory",
  caption: "A write gets no response. A write-back can also come between a fetch and its line.",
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

function axiMemory({ lineBytes, busBytes }: Design): Waveform[] {
  const beats = lineBytes / busBytes;
  /** The first beat and the last, or the only one. */
  const burst = (first: string, last: string): string =>
    beats === 1 ? last : `${first} ${beats > 2 ? "~ " : ""}${last}`;
  const data = burst("D0", `D${beats - 1}`);
  const [high, low, any, last] = [burst("1", "1"), burst("0", "0"), burst(".", "."), burst("0", "1")];
  const withFirst = (word: string, rest: string): string => (beats === 1 ? word : burst(word, rest));
  return [
    {
      title: "A fetch",
      caption: `One INCR burst, with ARLEN ${beats - 1}.`,
      lanes: {
        m_axi_arvalid_o: `1 1 ~ ${low}`,
        m_axi_arready_i: `0 1 ~ ${any}`,
        m_axi_araddr_o: `A A ~ ${any}`,
        m_axi_rvalid_i: `0 0 ~ ${high}`,
        m_axi_rready_o: `. . ~ ${high}`,
        m_axi_rdata_i: `. . ~ ${data}`,
        m_axi_rlast_i: `. . ~ ${last}`,
      },
    },
    {
      title: "A write of a line",
      caption: "The address and the first beat are offered together. A store has only the beats of its word.",
      lanes: {
        m_axi_awvalid_o: `${withFirst("1", "0")} ~ 0`,
        m_axi_awready_i: `${withFirst("1", ".")} ~ .`,
        m_axi_awaddr_o: `${withFirst("A", ".")} ~ .`,
        m_axi_wvalid_o: `${high} ~ 0`,
        m_axi_wready_i: `${high} ~ .`,
        m_axi_wdata_o: `${data} ~ .`,
        m_axi_wlast_o: `${last} ~ .`,
        m_axi_bvalid_i: `${low} ~ 1`,
        m_axi_bready_o: `${high} ~ 1`,
      },
    },
  ];
}

const flushPins: Waveform = {
  title: "A flush",
  caption: "It waits until the cache is idle, and `done_o` marks its last cycle.",
  lanes: { flush_valid_i: "1 1 0 ~ 0 0", flush_ready_o: "0 1 . ~ . .", done_o: "0 0 0 ~ 1 0" },
};

const controlPort: Waveform = {
  title: "A command, and a read of a register",
  caption: "The write waits until the command can start. A read is answered in its own cycle.",
  lanes: {
    ctl_valid_i: "1 1 1 ~ 0",
    ctl_ready_o: "0 1 1 ~ .",
    ctl_write_i: "1 1 0 ~ .",
    ctl_addr_i: "CMD CMD REG ~ .",
    ctl_rdata_o: ". . R ~ .",
    done_o: "0 0 0 ~ 1",
  },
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

function draw(lanes: Lanes): string {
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

/** A picture of each handshake that this cache has. */
export function waveforms(design: Design): { title: string; caption: string; picture: string }[] {
  const { config } = design;
  return [
    config.cpuPort === "native" ? nativeRequests : liteRequests,
    ...(config.memoryPort === "native" ? [nativeMemory] : axiMemory(design)),
    config.controlPort ? controlPort : flushPins,
    sramAccess,
  ].map(({ title, caption, lanes }) => ({ title, caption, picture: draw(lanes) }));
}
