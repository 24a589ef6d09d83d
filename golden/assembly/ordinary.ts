import type { LookupConfig } from "../../src/config/types.js";
import type { Basics } from "../core/parts.js";
import type { RowPower } from "../core/seams.js";
import { LineBuffer } from "../techniques/buffers/line-buffer.js";
import { VictimCache } from "../techniques/buffers/victim-cache.js";
import { HomeLookup } from "../techniques/home/home-lookup.js";
import { HomePlacement } from "../techniques/home/home-placement.js";
import { LimitFlags } from "../techniques/lookups/limit-flags.js";
import { LimitedLookup } from "../techniques/lookups/limited-lookup.js";
import { MruTable } from "../techniques/lookups/mru-table.js";
import { PartialTags } from "../techniques/lookups/partial-tags.js";
import { PcTable } from "../techniques/lookups/pc-table.js";
import { PhasedLookup } from "../techniques/lookups/phased-lookup.js";
import { PredictedLookup, type WaySource } from "../techniques/lookups/predicted-lookup.js";
import { SequentialLookup } from "../techniques/lookups/sequential-lookup.js";
import { SequentialPlacement } from "../techniques/lookups/sequential-placement.js";
import { SwitchedLookup } from "../techniques/lookups/switched-lookup.js";
import { WayCounters } from "../techniques/lookups/way-counters.js";
import { WayHint } from "../techniques/lookups/way-hint.js";
import { Fifo } from "../techniques/replacement/fifo.js";
import { Flag } from "../techniques/replacement/flag.js";
import { Lru } from "../techniques/replacement/lru.js";
import { Plru } from "../techniques/replacement/plru.js";
import { Random } from "../techniques/replacement/random.js";
import type { Organisation } from "./organisation.js";

/** A lookup, and whatever else it brings in place of the usual. */
type Choice = Pick<Organisation, "lookup"> & Partial<Organisation>;

/** `flag` is the limited lookup's to build. With one way the configuration is always `lru`. */
const replacements = { lru: Lru, fifo: Fifo, plru: Plru, random: Random, flag: Random };

function sequential(basics: Basics, { placement }: LookupConfig<"sequential">): Choice {
  const lookup = new SequentialLookup(basics);
  if (placement === "none") return { lookup };
  const { design, ledger } = basics;
  const replacement = new (design.config.replacement === "fifo" ? Fifo : Lru)(design, ledger);
  return {
    lookup,
    replacement,
    placement: new SequentialPlacement(basics, replacement, placement === "promote"),
  };
}

function sourceOf(basics: Basics, { source, entries, interval }: LookupConfig<"predicted">): WaySource {
  const { design, followers, controllers } = basics;
  if (source === "mru") return followers.add(new MruTable(basics));
  if (source === "pc") return followers.add(new PcTable(basics, entries));
  if (source === "counter") return followers.add(controllers.add(new WayCounters(basics, interval)));
  return new WayHint(design.ways);
}

function limited(basics: Basics, { interval, victims }: LookupConfig<"limited">): Choice {
  const { followers, controllers } = basics;
  const flags = followers.add(controllers.add(new LimitFlags(basics, interval)));
  return {
    lookup: new LimitedLookup(basics, flags),
    replacement: new Flag(basics, flags.use),
    reserve: victims > 0 ? followers.add(new VictimCache(basics, victims)) : undefined,
  };
}

function switched(basics: Basics, { bits }: LookupConfig<"switched">): Choice {
  const { ledger, followers } = basics;
  const lookups = [
    new HomeLookup(basics),
    new PredictedLookup(basics, followers.add(new MruTable(basics)), "way"),
    followers.add(new PartialTags(basics, bits)),
  ];
  const latch = followers.add(new LineBuffer(basics));
  const lookup = new SwitchedLookup(ledger, lookups, latch);
  return { lookup, latch, stack: lookup };
}

function choose(basics: Basics): Choice {
  const { lookup: config } = basics.design.config;
  switch (config.kind) {
    case "parallel":
      return { lookup: new HomeLookup(basics) };
    case "phased":
      return { lookup: new PhasedLookup(basics) };
    case "sequential":
      return sequential(basics, config);
    case "predicted":
      return { lookup: new PredictedLookup(basics, sourceOf(basics, config), config.probe) };
    case "partial-tag":
      return { lookup: basics.followers.add(new PartialTags(basics, config.bits)) };
    case "limited":
      return limited(basics, config);
    case "switched":
      return switched(basics, config);
  }
}

/** A cache whose lines stay in their home set. */
export function ordinaryCache(basics: Basics, waysOn: RowPower | undefined): Organisation {
  const { design, ledger } = basics;
  const choice = choose(basics);
  const replacement = choice.replacement ?? new replacements[design.config.replacement](design, ledger);
  const placement = choice.placement ?? new HomePlacement(basics, replacement, waysOn);
  return { ...choice, commandLookup: new HomeLookup(basics), replacement, placement };
}
