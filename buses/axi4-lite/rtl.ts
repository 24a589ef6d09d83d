import {
  clockAndReset,
  type Design,
  flops,
  input,
  type Module,
  output,
  type Port,
  type Ports,
  pin,
  reads,
} from "cachesmith/plugin";
import { waveform } from "./waveform.js";

function axiPins({ addressBits, wordOffsetBits, wordBits, wordBytes }: Design): Ports {
  const address: Port = pin({
    ...input(addressBits - wordOffsetBits, "byte address of the word"),
    lsb: wordOffsetBits,
  });
  return {
    s_axi_arvalid_i: pin(input("bit", "a read address is offered")),
    s_axi_arready_o: pin(output("bit", "its register is empty")),
    s_axi_araddr_i: address,
    s_axi_rvalid_o: pin(output("bit", "a read response is offered")),
    s_axi_rready_i: pin(input("bit", "the requester can take it")),
    s_axi_rdata_o: pin(output(wordBits, "the word that was read")),
    s_axi_rresp_o: pin(output(2, "OKAY, or SLVERR if memory failed")),
    s_axi_awvalid_i: pin(input("bit", "a write address is offered")),
    s_axi_awready_o: pin(output("bit", "its register is empty")),
    s_axi_awaddr_i: address,
    s_axi_wvalid_i: pin(input("bit", "write data is offered")),
    s_axi_wready_o: pin(output("bit", "its register is empty")),
    s_axi_wdata_i: pin(input(wordBits, "word to write")),
    s_axi_wstrb_i: pin(input(wordBytes, "bytes of the word to write")),
    s_axi_bvalid_o: pin(output("bit", "a write response is offered")),
    s_axi_bready_i: pin(input("bit", "the requester can take it")),
    s_axi_bresp_o: pin(output(2, "OKAY, or SLVERR if memory failed")),
  };
}

export function axi4LiteCpu(design: Design): Module {
  const { wordBits, wordBytes } = design;
  const wordAddressBits = design.addressBits - design.wordOffsetBits;
  return {
    template: "axi4-lite-cpu",
    summary: "Turns AXI4-Lite reads and writes into the core's requests.",
    ports: {
      ...clockAndReset,
      ...axiPins(design),
      core_req_valid_o: output("bit", "a whole request is waiting"),
      core_req_ready_i: input("bit", "the core can accept it"),
      core_req_write_o: output("bit", "it is a write"),
      core_req_addr_o: output(wordAddressBits, "address of its word"),
      core_req_wdata_o: output(wordBits, "word to write"),
      core_req_wstrb_o: output(wordBytes, "bytes of the word to write"),
      core_resp_valid_i: input("bit", "the core offers a response"),
      core_resp_ready_o: output("bit", "its channel can take it"),
      core_resp_rdata_i: input(wordBits, "the word that was read"),
      core_resp_error_i: design.traits.errors && input("bit", "memory failed this access"),
      ...reads(design, "response_write"),
    },
    waveforms: [waveform],
    values: { wordAddressBits },
    arrays: [
      flops("axi_read_address", 1, wordAddressBits, "$.takes_araddr", ["araddr_q"]),
      flops("axi_write_address", 1, wordAddressBits, "$.takes_awaddr", ["awaddr_q"]),
      flops("axi_write_data", 1, wordBits + wordBytes, "$.takes_wdata", ["wdata_q", "wstrb_q"]),
    ],
  };
}
