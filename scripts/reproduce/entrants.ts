import { applyOverrides, parseOverride } from "../../src/config/overrides.js";
import { presets } from "../../src/config/presets.js";
import { isValidConfig } from "../../src/config/resolve.js";

/** A row of a level's table: what is set on the plain preset. */
export interface Entrant {
  label: string;
  set: string[];
  profiled?: boolean;
  /** Only this level's table has the row. */
  level?: 1 | 2;
}

function entrant(label: string, set: string, more: Partial<Entrant> = {}): Entrant {
  return { label, set: set.split(" "), ...more };
}

const predicted = "lookup.kind=predicted";
const sequential = "lookup.kind=sequential";
const partialTag = "lookup.kind=partial-tag";
const setBuffer = "setBuffer=write-through";
const drowsy = "retention.kind=drowsy";
const banks = "retention.kind=banks";
const vsl = "levels.count=3 levels.directory=vsl";
const steered = `${vsl} levels.steer=true ${setBuffer}`;

/** Stands in for the default intervals, which the tables' windows are too short for. */
export const shortInterval = 4000;
/** The share of accesses that is DRI's bound with that interval. */
export const looseBound = 0.1;

const lookups = [
  entrant("Phased", "lookup.kind=phased"),
  entrant("Sequential", sequential),
  entrant("Sequential, priority", `${sequential} lookup.placement=priority`),
  entrant("Sequential, promote", `${sequential} lookup.placement=promote`),
  entrant("Predicted, mru", predicted),
  entrant("Predicted, mru, fallback-phased", `${predicted} lookup.probe=fallback-phased`),
  entrant("Predicted, mru, all-tags", `${predicted} lookup.probe=all-tags`),
  entrant("Predicted, pc", `${predicted} lookup.source=pc`, { level: 1 }),
  entrant("Predicted, counter", `${predicted} lookup.source=counter`),
  entrant("Predicted, hint", `${predicted} lookup.source=hint`, { level: 1, profiled: true }),
  entrant("Partial tags", partialTag),
  entrant("Limited", "lookup.kind=limited"),
  entrant("Limited, no victims", "lookup.kind=limited lookup.victims=0"),
  entrant("Switched", "lookup.kind=switched", { level: 1, profiled: true }),
  entrant("Line buffer", "lineBuffer=true"),
  entrant("Set buffer, write-through", setBuffer),
  entrant("Set buffer, write-back", "setBuffer=write-back"),
];

/** A second level's lines live far longer, so it has the window of `l2-decay`. */
const decay = { 1: "retention.kind=decay", 2: "retention.kind=decay retention.window=1048576" };

function leakage(level: 1 | 2): Entrant[] {
  const short = `resize.interval=${shortInterval}`;
  return [
    entrant("Drowsy", drowsy),
    entrant("Drowsy, noaccess", `${drowsy} retention.policy=noaccess`),
    entrant("Drowsy, tags too", `${drowsy} retention.tags=drowsy`),
    entrant("Drowsy, next-line", `${drowsy} retention.wakeAhead=next-line`),
    entrant("Decay", decay[level]),
    entrant("Banks, learned", banks),
    entrant("Banks, profile", banks, { profiled: true }),
    entrant(
      "DRI, short interval, loose bound",
      `resize.kind=sets ${short} resize.missBound=${looseBound * shortInterval}`,
    ),
    entrant("Miss tags", "resize.kind=miss-tags", { level: 2 }),
    entrant("Miss tags, short interval", `resize.kind=miss-tags ${short}`, { level: 1 }),
    entrant("Two levels, nod", "levels.count=2 levels.directory=nod", { level: 2 }),
    entrant("Three levels, nod", "levels.count=3 levels.directory=nod", { level: 2 }),
    entrant("Three levels, vsl", vsl),
    entrant("Three levels, steered", steered),
  ];
}

function combinations(level: 1 | 2): Entrant[] {
  return [
    entrant("Drowsy + phased", `${drowsy} lookup.kind=phased`),
    entrant("Drowsy + predicted", `${drowsy} ${predicted}`),
    entrant("Drowsy + partial tags", `${drowsy} ${partialTag}`),
    entrant("Drowsy + set buffer", `${drowsy} ${setBuffer}`),
    entrant("Decay + partial tags", `${decay[level]} ${partialTag}`),
    entrant("Banks + partial tags", `${banks} ${partialTag}`),
    entrant("Banks + set buffer", `${banks} ${setBuffer}`),
    entrant("Drowsy + three levels, vsl", `${drowsy} ${vsl}`),
  ];
}

const isBuilt = ({ set }: Entrant): boolean =>
  isValidConfig(applyOverrides(presets["l1-plain"], set.map(parseOverride)) as object);

/** The rows of a level's table, under their headings. */
export function entrantsOf(level: 1 | 2): [string, Entrant[]][] {
  const groups = {
    "Reading less": lookups,
    Replacement: [entrant("SRRIP", "replacement=srrip", { level: 1 })],
    "Leaking less": leakage(level),
    Combined: combinations(level),
  };
  return Object.entries(groups).flatMap(([heading, all]) => {
    const rows = all.filter((row) => (row.level ?? level) === level && isBuilt(row));
    return rows.length > 0 ? [[heading, rows] as [string, Entrant[]]] : [];
  });
}
