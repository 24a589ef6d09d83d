import type { Waveform } from "cachesmith/plugin";

export const waveform: Waveform = {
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
