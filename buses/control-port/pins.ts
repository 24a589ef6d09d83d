import type { Command, ModelContext, Pins } from "cachesmith/plugin";
import { controlRegisters, registerBits, registerIndexBits } from "./registers.js";

/** The register that gives a command, and the value that is written to it. */
function transferOf(command: Command) {
  if (command.kind === "push" || command.kind === "pop") return undefined;
  if (command.kind === "mode") return { register: "MODE", value: command.mode };
  const { kind, address } = command;
  return { register: `${kind.toUpperCase()}_${address === undefined ? "ALL" : "LINE"}`, value: address ?? 0 };
}

/** Software only writes commands and modes, and the last register that it wrote stays addressed. */
export function watchPins(cache: ModelContext, pins: Pins): void {
  const { design } = cache;
  const indices = new Map(controlRegisters(design).map(({ name, index }) => [name, index]));
  const valid = pins.add("ctl_valid_i");
  const ready = pins.add("ctl_ready_o", 1, 1);
  pins.add("ctl_write_i", 1, 1);
  const address = pins.add("ctl_addr_i", registerIndexBits);
  const writeData = pins.add("ctl_wdata_i", registerBits(design));
  const readData = pins.add("ctl_rdata_o", registerBits(design));
  pins.watch({
    command(command, offered) {
      const transfer = transferOf(command);
      if (transfer === undefined) return;
      const isMode = command.kind === "mode";
      valid.pulse(offered, cache.now);
      ready.set(offered, 0);
      ready.set(cache.now, 1);
      address.set(offered, indices.get(transfer.register) ?? 0);
      writeData.set(offered, transfer.value);
      readData.follow(offered, isMode ? "mode_o" : undefined);
      if (!isMode) readData.set(offered, 0);
    },
  });
}
