import type { Reach } from "./probe.js";
import type { Controller } from "./seams.js";

/** A cache's controllers as one, the most urgent first. See `Controller` for the questions. */
export class Controllers {
  private readonly list: Controller[] = [];

  add<Technique extends Controller>(controller: Technique): Technique {
    this.list.push(controller);
    return controller;
  }

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  responded(outcome: Reach): boolean {
    const { list } = this;
    let takesRequest = true;
    for (let i = 0; i < list.length; i++) if (!list[i].responded(outcome)) takesRequest = false;
    return takesRequest;
  }

  /** At most `limit`, as is `quietResponses`. */
  quietCycles(limit: number): number {
    const { list } = this;
    let cycles = limit;
    for (let i = 0; i < list.length; i++) cycles = Math.min(cycles, list[i].quietCycles());
    return cycles | 0;
  }

  quietResponses(limit: number): number {
    const { list } = this;
    let responses = limit;
    for (let i = 0; i < list.length; i++) responses = Math.min(responses, list[i].quietResponses());
    return responses | 0;
  }

  quietHits(hits: number): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) list[i].quietHits(hits);
  }

  get takesQuietMisses(): boolean {
    return this.list.every((controller) => controller.quietMisses !== undefined);
  }

  quietMisses(outcome: Reach, responses: number): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) list[i].quietMisses?.(outcome, responses);
  }

  /** The one whose change is to start now. */
  pending(): Controller | undefined {
    const { list } = this;
    for (let i = 0; i < list.length; i++) if (list[i].isPending()) return list[i];
    return undefined;
  }

  /** The most urgent is asked last, because only it may pass over changes, and so must know the true limit. */
  idleUntil(limit: number): number {
    const { list } = this;
    let until = limit;
    for (let i = list.length - 1; i >= 0; i--) until = list[i].idleUntil(until);
    return until;
  }
}
