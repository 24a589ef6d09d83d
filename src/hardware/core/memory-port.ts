import type { Design } from "../../contracts/design.js";
import type { Ports } from "../../contracts/hardware.js";
import type { CountMeter } from "../../contracts/meters.js";
import { event, input, output, pin } from "../module.js";

// The pins toward memory, which the engine has unless a write buffer or miss registers stand before it.

export const memoryHandshake: Ports = {
  mem_req_valid_o: output("bit", "a memory request is offered"),
  mem_req_ready_i: input("bit", "memory can accept it"),
  mem_req_write_o: output("bit", "1 writes, and gets no response; 0 reads a line"),
};

export function memoryPayload({ addressBits, lineBits, lineBytes }: Design): Ports {
  return {
    mem_req_addr_o: output(addressBits, "byte address of the line"),
    mem_req_wdata_o: output(lineBits, "line to write"),
    mem_req_wstrb_o: output(lineBytes, "bytes of the line to write"),
  };
}

export const lineHandshake: Ports = {
  mem_resp_valid_i: pin(input("bit", "memory returns the line")),
  mem_resp_ready_o: pin(output("bit", "high for as long as a read is outstanding")),
};

export function linePayload({ lineBits }: Design): Ports {
  return { mem_resp_rdata_i: input(lineBits, "the line that was read") };
}

export function writeBackEvents(writeBack: boolean, errors: boolean): Ports {
  return {
    event_writeback_o: writeBack && event("memory accepts a dirty line"),
    event_writeback_error_o:
      errors && event("memory refuses a write that no access waits for, which is lost"),
  };
}

export function memoryCounts({ writeBack }: Design): CountMeter[] {
  const accepted = "$.mem_req_valid_o && $.mem_req_ready_i";
  return [
    { name: "memoryReads", when: `${accepted} && !$.mem_req_write_o` },
    { name: "memoryWrites", when: `${accepted} && $.mem_req_write_o` },
    ...(writeBack ? [{ name: "writebacks", when: "$.event_writeback_o" }] : []),
  ];
}
