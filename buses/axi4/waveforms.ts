import type { Waveform } from "cachesmith/plugin";

export function waveforms(beats: number, burstType: "INCR" | "WRAP"): Waveform[] {
  /** The first beat and the last, or the only one. */
  const burst = (first: string, last: string): string =>
    beats === 1 ? last : `${first} ${beats > 2 ? "~ " : ""}${last}`;
  const data = burst("D0", `D${beats - 1}`);
  const [high, low, any, last] = [burst("1", "1"), burst("0", "0"), burst(".", "."), burst("0", "1")];
  const withFirst = (word: string, rest: string): string => (beats === 1 ? word : burst(word, rest));
  return [
    {
      title: "A refill",
      caption: `One ${burstType} burst, with ARLEN ${beats - 1}.`,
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
