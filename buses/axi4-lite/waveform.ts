import type { Waveform } from "cachesmith/plugin";

export const waveform: Waveform = {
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
