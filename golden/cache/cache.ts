import type { Access, BusAdapter, ModelParts, ModelPort, Reconfiguration } from "../../src/common/model.js";
import type { ActiveTechnique, Blueprint } from "../../src/contracts/technique.js";
import type { Counter } from "../arrays/activity-counters.js";
import type { Registers } from "../arrays/register-array.js";
import { newPort } from "../engine/port.js";
import type { Scheduler } from "../engine/scheduler.js";
import { Arbiter, type Command, type Units } from "./arbiter.js";
import { type CacheOptions, Context } from "./context.js";
import { Datapath } from "./datapath.js";
import { HitPipeline } from "./hit-pipeline.js";
import type { Intervals } from "./intervals.js";
import { MaintenanceUnit } from "./maintenance-unit.js";
import { MemoryInterface } from "./memory-interface.js";
import { MissUnit } from "./miss-unit.js";
import { Overlap, type Retirements } from "./overlap.js";
import { RefillUnit } from "./refill-unit.js";
import { DirectResponder } from "./responder.js";

/** Makes a technique's bases and then the technique, and adds the parts of each to `all`. */
function make(cache: Context, { technique, options, bases }: ActiveTechnique, all: ModelParts[]): ModelParts {
  const baseParts = Object.fromEntries(bases.map((base) => [base.technique.name, make(cache, base, all)]));
  const parts = technique.model?.(cache, options, baseParts) ?? { repeatable: true };
  all.push(parts);
  return parts;
}

/** One cache with its techniques and buses. Another can stand in front of it, or behind it. */
export class Cache implements Units, Retirements {
  /** Towards the requester. */
  readonly port: ModelPort;
  readonly commands: ModelPort<Command> = newPort();
  /** Each technique's, and what is left when each has replaced those before it. */
  readonly allParts: ModelParts[] = [];
  readonly parts: ModelParts;
  readonly path: Datapath;
  readonly arbiter: Arbiter;
  readonly intervals: Intervals;
  readonly pipeline: HitPipeline;
  readonly maintenance: MaintenanceUnit;
  /** Undefined in a cache that does one thing at a time. */
  readonly overlap: Overlap | undefined;
  /** Is told of each access that retires, and with none of each command that is done. */
  onRetire: ((access?: Access) => void) | undefined = undefined;
  private readonly refills: RefillUnit | undefined;
  private readonly ids: Registers | undefined;
  /** The one in hand. */
  private asked: Command | undefined = undefined;
  private readonly reads: Counter;
  private readonly writes: Counter;
  /** By outcome. */
  private readonly readOutcomes: Counter[];
  private readonly writeOutcomes: Counter[];

  /** `parts` are those of anyone else who wants to observe it. */
  constructor(
    design: Blueprint,
    scheduler: Scheduler,
    memory: ModelPort,
    options: CacheOptions = {},
    parts: ModelParts = {},
  ) {
    const core = newPort();
    this.arbiter = new Arbiter(scheduler, core, this.commands, this);
    const context = new Context(design, scheduler, this.arbiter, options);
    for (const technique of design.techniques) make(context, technique, this.allParts);
    const given = this.allParts
      .flatMap((each) => Object.entries(each))
      .filter(([, part]) => part !== undefined);
    this.parts = Object.fromEntries(given);
    this.path = new Datapath(context, this.parts, [...this.allParts, parts]);
    this.intervals = context.intervals;
    context.replacement = this.path.replacement;
    context.index.onResize = this.path.observer.resized;

    const { cpuBus, memoryBus } = this.parts;
    this.port = inFrontOf(core, cpuBus);
    const { path, arbiter } = this;
    const { fastWrites, idBits, missesInFlight } = design.config;
    const behind = inFrontOf(memory, memoryBus);
    const overlap =
      design.overlaps || fastWrites ? new Overlap(path, core, behind, arbiter, this) : undefined;
    const next = new MemoryInterface(path, behind, overlap?.writeBuffer);
    const responder = overlap?.queue ?? new DirectResponder(core, (access) => this.retire(access));
    const missUnit = new MissUnit(path, responder, next, overlap?.misses);
    this.overlap = overlap;
    arbiter.admission = overlap;
    this.pipeline = new HitPipeline(path, responder, next, missUnit, overlap?.delayedWrite);
    this.maintenance = new MaintenanceUnit(path, next, () => this.done());
    this.refills =
      overlap?.misses && new RefillUnit(path, overlap.misses, missUnit, () => arbiter.finish(false));
    const idRows = missesInFlight > 1 ? 2 * missesInFlight : 1;
    this.ids = idBits > 0 ? context.registers("request_id", idRows, idBits, { flips: false }) : undefined;

    const hits = ["primaryHits", "secondaryHits", "sleepHits"].map((name) => context.counter(name));
    this.reads = context.counter("reads");
    this.writes = context.counter("writes");
    this.readOutcomes = [...hits, context.counter("readMisses")];
    this.writeOutcomes = [...hits, context.counter("writeMisses")];
  }

  /** At the end of a cycle: whether `idle_o` is high in the next. */
  get isIdle(): boolean {
    return !this.arbiter.isBusy && this.overlap?.isEmpty !== false;
  }

  access(access: Access): void {
    this.ids?.writeRows(1);
    this.path.loadRequest(access);
    if (!this.overlap?.shares(access)) this.pipeline.accept(access);
  }

  refill(): void {
    this.refills?.start();
  }

  reconfigure(start: () => Reconfiguration): void {
    this.maintenance.reconfigure(start);
  }

  command(command: Command): void {
    const { maintenance } = this;
    const { modes, modeStack } = this.parts;
    this.asked = command;
    if (command.kind === "mode") {
      if (modes === undefined) throw new Error("This cache has no modes.");
      const { mode } = command;
      if (mode === modes.current || mode < 1 || mode > this.path.design.traits.modes)
        maintenance.acknowledge();
      else maintenance.reconfigure(() => modes.enter(mode));
    } else if (command.kind === "push" || command.kind === "pop") {
      if (modeStack === undefined) throw new Error("This cache has no stack of modes.");
      if (command.kind === "push") modeStack.push(command.mode);
      else modeStack.pop();
      maintenance.reconfigure(() => ({}));
    } else {
      maintenance.command(command.kind, command.line);
    }
  }

  retire(access: Access): void {
    this.count(access);
    this.arbiter.finish(!this.intervals.responded(access.outcome, 1));
  }

  retireShared(access: Access): void {
    this.count(access);
    this.arbiter.finish(false);
  }

  private count(access: Access): void {
    const { write, outcome } = access;
    (write ? this.writes : this.reads).add(1);
    (write ? this.writeOutcomes : this.readOutcomes)[outcome].add(1);
    this.onRetire?.(access);
  }

  private done(): void {
    const { asked } = this;
    this.asked = undefined;
    this.arbiter.finish(false);
    if (asked === undefined) return;
    this.onRetire?.();
    this.commands.responses.offer(asked);
  }
}

/** The port through which to reach another, over a bus if there is one. */
function inFrontOf(downstream: ModelPort, bus: BusAdapter | undefined): ModelPort {
  if (bus === undefined) return downstream;
  const upstream = newPort();
  bus(upstream, downstream);
  return upstream;
}
