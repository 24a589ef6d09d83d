import type { Instance, Module, RegisterMap } from "../contracts/hardware.js";
import type { ArrayMeter, CountMeter } from "../contracts/meters.js";
import type { Blueprint } from "../contracts/technique.js";
import { arbiter } from "./core/arbiter.js";
import { control } from "./core/control.js";
import { datapath } from "./core/datapath.js";
import { delayedWrite } from "./core/delayed-write.js";
import { type Features, featuresFor } from "./core/features.js";
import { lineReader } from "./core/line-reader.js";
import { lineState } from "./core/line-state.js";
import { missRegisters } from "./core/miss-registers.js";
import { prober } from "./core/prober.js";
import { request } from "./core/request.js";
import { responder } from "./core/responder.js";
import { responseQueue } from "./core/response-queue.js";
import { storage } from "./core/storage.js";
import { writeBuffer } from "./core/write-buffer.js";
import { coreTemplates, inFolder } from "./module.js";
import { orderPins, type Pin } from "./pin-order.js";
import { blamingPlugins, checkModuleNames } from "./plugin-faults.js";
import { partsOf } from "./technique-parts.js";
import { type Wiring, wire } from "./wiring.js";

/** A whole cache: a top module that only joins its parts, and what a bench should measure on it. */
export interface Hardware {
  top: Wiring & { name: string; ports: Record<string, Pin> };
  features: Features;
  arrays: ArrayMeter[];
  counts: CountMeter[];
  registers: RegisterMap | undefined;
}

function coreParts(design: Blueprint, features: Features): Module[] {
  const { parks, narrow, readsVictims } = features;
  return [
    ...[request, arbiter, responder, control, prober, datapath, storage, lineState],
    ...(narrow && readsVictims ? [lineReader] : []),
    ...(features.delaysWrites ? [delayedWrite] : []),
    ...(parks ? [missRegisters, responseQueue] : []),
    ...(features.buffersWrites ? [writeBuffer] : []),
  ]
    .map((part) => part(design, features))
    .map((part) => inFolder(coreTemplates, { ...part, values: { ...features, ...part.values } }));
}

function metersOf({ name, module }: Instance): ArrayMeter[] {
  const meters = (module.arrays ?? []).filter((meter) => meter !== false);
  return meters.map((meter) => ({ ...meter, path: meter.path ? `${name}.${meter.path}` : name }));
}

/** A technique's meter replaces the core's meter of the same name. */
function countsOf({ events }: Blueprint, parts: readonly Module[]): CountMeter[] {
  const ofEvents = Object.entries(events).map(([event, name]) => ({ name, when: `$.event_${event}_o` }));
  const meters = [...ofEvents, ...parts.flatMap(({ counts }) => counts ?? [])];
  return [...new Map(meters.map((meter) => [meter.name, meter])).values()];
}

export function describeHardware(design: Blueprint): Hardware {
  return blamingPlugins(design, () => joinParts(design));
}

function joinParts(design: Blueprint): Hardware {
  const techniques = design.techniques.map((one) => ({ ...one, parts: partsOf(design, one) }));
  const added = techniques.flatMap(({ parts }) => parts);
  const readsWholeSets = techniques.some(({ provides }) => provides.includes("whole-set-lookup"));
  const features = featuresFor(design, added, readsWholeSets);
  const parts = [...coreParts(design, features), ...added];
  checkModuleNames(parts);
  const wiring = wire(parts);
  const ports = orderPins(
    wiring.ports,
    (pin) => techniques.find(({ parts }) => parts.some((part) => part.ports[pin]))?.provides ?? [],
  );
  return {
    top: { ...wiring, name: design.config.name, ports },
    features,
    arrays: wiring.instances.flatMap(metersOf),
    counts: countsOf(design, parts),
    registers: parts.find(({ registers }) => registers)?.registers,
  };
}
