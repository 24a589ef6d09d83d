import { type Design, input, type Port, slice } from "cachesmith/plugin";

/** The bank bits of a net that holds a set. */
export function bankOf({ rowBits, bankBits }: Design, net: string, summary: string): Port {
  return slice(net, rowBits, bankBits, summary);
}

export function awakeMask({ bankBits }: Design): Port {
  return input(bankBits, "bank bits in use in this mode; higher banks sleep");
}

export function requestHome({ indexBits }: Design): Port {
  return slice("request_line", 0, indexBits, "home set of the accepted request");
}
