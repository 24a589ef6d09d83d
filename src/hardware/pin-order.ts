import type { Port } from "../contracts/hardware.js";
import type { Capability } from "../contracts/technique.js";

/**
 * The groups of a cache's pins, in order. The core's own and the events go by the start of their names, and
 * the rest by what their technique provides.
 */
const groups = [
  ...["clk_", "rst_", "req_", "resp_", "cpu-port"],
  ...["mem_req_", "mem_resp_", "memory-port", "command-port"],
  ...["flush_", "other", "done_", "event_"],
];

export interface Pin extends Port {
  /** A design can tie it off or leave it open. */
  spare: boolean;
}

function groupOf(name: string, provided: readonly Capability[]): number {
  const group = groups.find((start) => start.endsWith("_") && name.startsWith(start));
  return groups.indexOf(group ?? groups.find((role) => provided.includes(role)) ?? "other");
}

/** Each port's pins together, whichever parts they come from, with the handshake first. */
export function orderPins(
  ports: Record<string, Port>,
  providedWith: (pin: string) => readonly Capability[],
): Record<string, Pin> {
  const pins = Object.entries(ports).map(([name, port]) => {
    const group = groupOf(name, providedWith(name));
    const rank = 2 * group + (/_(valid|ready)_/.test(name) ? 0 : 1);
    return { name, rank, pin: { ...port, spare: group >= groups.indexOf("flush_") } };
  });
  return Object.fromEntries(pins.sort((a, b) => a.rank - b.rank).map(({ name, pin }) => [name, pin]));
}
