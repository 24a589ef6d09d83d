import { type Access, type HandshakeWatcher, registerBits, wordOf } from "../../src/common/model.js";
import type { Datapath } from "../cache/datapath.js";
import type { Signals } from "./signal.js";

/** The native ports of requests and responses. The requester is ready except while it stalls a response. */
export function requestPins({ design, scheduler }: Datapath, signals: Signals): HandshakeWatcher {
  const { addressBits, wordOffsetBits, wordBits, wordBytes, traits, config } = design;
  const valid = signals.add("req_valid_i");
  const write = signals.add("req_write_i");
  const address = signals.add("req_addr_i", addressBits - wordOffsetBits);
  const data = signals.add("req_wdata_i", wordBits);
  const strobes = signals.add("req_wstrb_i", wordBytes);
  const id = signals.add("req_id_i", config.idBits);
  const responseValid = signals.add("resp_valid_o");
  const responseReady = signals.add("resp_ready_i", 1, 1);
  const responseData = signals.add("resp_rdata_o", wordBits);
  const responseId = signals.add("resp_id_o", config.idBits);
  const error = signals.add("resp_error_o", Number(traits.errors));
  const queues = config.missesInFlight > 1;
  const ids = new Map<Access, number>();
  let nextId = 0;
  return {
    request(access, offered) {
      const { word, low, high, patch } = access;
      valid.pulse(offered, scheduler.now);
      write.set(offered, Number(access.write));
      address.set(offered, [word, low, high]);
      id.set(offered, nextId);
      // With no queue, the response's ID is the register that holds the request's.
      if (queues) ids.set(access, nextId);
      else responseId.set(scheduler.now + 1, nextId);
      nextId = (nextId + 1) % 2 ** config.idBits;
      if (!access.write) return;
      data.set(offered, patch.bytes.slice(patch.first, patch.end));
      strobes.set(offered, patch.strobes.slice(patch.first, patch.end));
    },
    response(access, offered) {
      const { now } = scheduler;
      responseValid.pulse(offered, now);
      responseReady.set(offered, 0);
      responseReady.set(now, 1);
      if (queues) responseId.pulse(offered, now, ids.get(access));
      if (access.failed) error.pulse(offered, now);
      if (!access.write) responseData.pulse(offered, now, wordOf(access, wordBytes));
    },
  };
}

/** The inputs that ask for a flush or a mode, unless a bus takes their place. */
export function commandPins({ design: { traits }, scheduler }: Datapath, signals: Signals): HandshakeWatcher {
  const hasModePins = Number(!traits.commands && traits.modes > 0);
  const flushValid = signals.add("flush_valid_i", Number(!traits.commands));
  const modeValid = signals.add("mode_valid_i", hasModePins);
  const mode = signals.add("mode_i", hasModePins * registerBits(traits.modes));
  return {
    command(command, offered) {
      if (command.kind === "flush") flushValid.pulse(offered, scheduler.now);
      if (command.kind !== "mode") return;
      modeValid.pulse(offered, scheduler.now);
      mode.set(offered, command.mode);
    },
  };
}
