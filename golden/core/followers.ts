import type { Probe } from "./probe.js";
import type { CarriedLine } from "./registers.js";
import type { Request } from "./request.js";
import type { Follower } from "./seams.js";

/** Tells each event to the techniques that follow it. See `Follower` for what the events are. */
export class Followers {
  private readonly list: Follower[] = [];

  add<Technique extends Follower>(follower: Technique): Technique {
    this.list.push(follower);
    return follower;
  }

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  accepted(request: Request): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) list[i].accepted?.(request);
  }

  /** Kept this small so that a cache with no followers pays next to nothing on each hit. */
  hit(found: Probe, request: Request): void {
    if (this.list.length > 0) this.tellHit(found, request);
  }

  /** In place of `hit`, where no follower has that. */
  used(set: number, way: number): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) list[i].used?.(set, way);
  }

  usedAgain(times: number): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) list[i].usedAgain?.(times);
  }

  picked(): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) list[i].picked?.();
  }

  put(set: number, way: number, line: CarriedLine): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) {
      list[i].used?.(set, way);
      list[i].put?.(set, way, line);
    }
  }

  installed(way: number, line: CarriedLine): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) list[i].installed?.(way, line);
  }

  cleared(set: number): void {
    for (const follower of this.list) follower.cleared?.(set);
  }

  removed(set: number, way: number): void {
    for (const follower of this.list) follower.removed?.(set, way);
  }

  interrupted(by: "command" | "change"): void {
    for (const follower of this.list) follower.interrupted?.(by);
  }

  modeChanged(awakeSets: number): void {
    for (const follower of this.list) follower.modeChanged?.(awakeSets);
  }

  private tellHit(found: Probe, request: Request): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) {
      list[i].used?.(found.set, found.way);
      list[i].hit?.(found, request);
    }
  }
}
