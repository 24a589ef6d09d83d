import type { Access } from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import type { MemoryWatcher } from "../bench/main-memory.js";
import type { Signals } from "./signal.js";

/** The memory port. Memory is ready except while it stalls a request. */
export function memoryPins({ addressBits, lineBits, lineBytes }: Design, signals: Signals): MemoryWatcher {
  const valid = signals.add("mem_req_valid_o");
  const ready = signals.add("mem_req_ready_i", 1, 1);
  const write = signals.add("mem_req_write_o");
  const address = signals.add("mem_req_addr_o", addressBits);
  const writeData = signals.add("mem_req_wdata_o", lineBits);
  const writeStrobes = signals.add("mem_req_wstrb_o", lineBytes);
  const responseValid = signals.add("mem_resp_valid_i");
  const responseReady = signals.add("mem_resp_ready_o");
  const responseData = signals.add("mem_resp_rdata_i", lineBits);
  return (request: Access, offered, accepted, answered) => {
    valid.pulse(offered, accepted);
    address.pulse(offered, accepted, [request.low, request.high]);
    ready.set(offered, 0);
    ready.set(accepted, 1);
    if (request.write) {
      const { bytes, strobes, first, end } = request.patch;
      const repeatedWord = bytes.map((_, byte) => bytes[first + (byte % (end - first))]);
      write.pulse(offered, accepted);
      writeData.pulse(offered, accepted, repeatedWord);
      writeStrobes.pulse(offered, accepted, strobes.slice());
    } else {
      responseReady.pulse(accepted + 1, answered);
      responseValid.pulse(answered);
      responseData.set(answered, Uint8Array.from(request.data));
    }
  };
}
