import { type HandshakeWatcher, repeatedWord } from "../../src/common/model.js";
import type { Datapath } from "../cache/datapath.js";
import type { Signals } from "./signal.js";

/** The memory port. Memory is ready except while it stalls a request. */
export function memoryPins({ design, scheduler }: Datapath, signals: Signals): HandshakeWatcher {
  const { addressBits, lineBits, lineBytes } = design;
  const valid = signals.add("mem_req_valid_o");
  const ready = signals.add("mem_req_ready_i", 1, 1);
  const write = signals.add("mem_req_write_o");
  const address = signals.add("mem_req_addr_o", addressBits);
  const writeData = signals.add("mem_req_wdata_o", lineBits);
  const writeStrobes = signals.add("mem_req_wstrb_o", lineBytes);
  const responseValid = signals.add("mem_resp_valid_i");
  const responseReady = signals.add("mem_resp_ready_o");
  const responseData = signals.add("mem_resp_rdata_i", lineBits);
  return {
    transfer(request, offered, answered) {
      const accepted = scheduler.now;
      valid.pulse(offered, accepted);
      address.pulse(offered, accepted, [request.low, request.high]);
      ready.set(offered, 0);
      ready.set(accepted, 1);
      if (request.write) {
        write.pulse(offered, accepted);
        writeData.pulse(offered, accepted, repeatedWord(request.patch));
        writeStrobes.pulse(offered, accepted, request.patch.strobes.slice());
      } else {
        responseReady.pulse(accepted + 1, answered);
        responseValid.pulse(answered);
        responseData.set(answered, Uint8Array.from(request.data));
      }
    },
  };
}
