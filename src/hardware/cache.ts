import type { Design } from "../config/design.js";
import { busParts } from "./buses/index.js";
import { control } from "./core/control.js";
import { datapath } from "./core/datapath.js";
import { lineState } from "./core/line-state.js";
import { prober } from "./core/prober.js";
import { request } from "./core/request.js";
import { storage } from "./core/storage.js";
import { levelParts } from "./levels/index.js";
import { lookupParts } from "./lookup/index.js";
import { lineBufferParts } from "./lookup/line-buffer.js";
import type { ArrayMeter, CountMeter } from "./meters.js";
import type { Instance, Module, Port } from "./module.js";
import { replacementParts } from "./replacement/index.js";
import { resizeParts } from "./resize/index.js";
import { retentionParts } from "./retention/index.js";
import { setBufferParts } from "./set-buffer/index.js";
import { type Wiring, wire } from "./wiring.js";

/** A whole cache: a top module that only joins its parts, and what a bench should measure on it. */
export interface Hardware {
  top: Wiring & { name: string };
  arrays: ArrayMeter[];
  counts: CountMeter[];
}

function partsOf(design: Design): Module[] {
  const { levels } = design.config;
  return [
    ...[request, control, prober, datapath, storage, lineState].map((part) => part(design)),
    ...(levels ? levelParts(design, levels) : lookupParts(design)),
    ...[replacementParts, setBufferParts, lineBufferParts, retentionParts, resizeParts, busParts].flatMap(
      (parts) => parts(design),
    ),
  ];
}

const pinGroups =
  "clk_ rst_ req_ resp_ s_axi_ mem_req_ mem_resp_ m_axi_ ctl_ flush_ mode_ lookup_ done_ event_".split(" ");

/** Each port's pins together, whichever parts they come from, with the handshake first. */
function groupPins(ports: Record<string, Port>): Record<string, Port> {
  const rank = (name: string): number =>
    2 * pinGroups.findIndex((group) => name.startsWith(group)) + (/_(valid|ready)_/.test(name) ? 0 : 1);
  return Object.fromEntries(Object.entries(ports).sort(([a], [b]) => rank(a) - rank(b)));
}

function metersOf({ name, module }: Instance): ArrayMeter[] {
  const meters = (module.arrays ?? []).filter((meter) => meter !== false);
  return meters.map((meter) => ({ ...meter, path: meter.path ? `${name}.${meter.path}` : name }));
}

export function describeCache(design: Design): Hardware {
  const { ports, nets, merges, instances } = wire(partsOf(design));
  const counts = instances.flatMap(({ module }) => module.counts ?? []);
  return {
    top: { name: design.config.name, ports: groupPins(ports), nets, merges, instances },
    arrays: instances.flatMap(metersOf),
    // A technique's meter replaces the core's meter of the same name.
    counts: [...new Map(counts.map((meter) => [meter.name, meter])).values()],
  };
}
