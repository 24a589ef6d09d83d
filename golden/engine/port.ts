import {
  type Access,
  applyPatch,
  type Channel,
  type ModelPort,
  Outcome,
  type Patch,
} from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";

function ignore(): void {}

class Handshake<Message> implements Channel<Message> {
  offered: Message | undefined = undefined;
  onOffer: (message: Message) => void = ignore;
  onTake: (message: Message) => void = ignore;

  offer(message: Message): void {
    if (this.offered !== undefined) throw new Error("A channel holds one message at most.");
    this.offered = message;
    this.onOffer(message);
  }

  take(): Message {
    const message = this.offered;
    if (message === undefined) throw new Error("Nothing is on offer.");
    this.offered = undefined;
    this.onTake(message);
    return message;
  }
}

export function newPort<Message = Access>(): ModelPort<Message> {
  return { requests: new Handshake(), responses: new Handshake() };
}

/** Of every byte of a line. */
export function newPatch(lineBytes: number): Patch {
  const strobes = new Uint8Array(lineBytes).fill(1);
  return { first: 0, end: lineBytes, count: lineBytes, strobes, bytes: new Uint8Array(lineBytes) };
}

export function emptyPatch({ strobes, bytes }: Patch): void {
  bytes.fill(0);
  strobes.fill(0);
}

/** Adds a later patch's bytes to a patch that spans its line. */
export function mergePatch(into: Patch, patch: Patch): void {
  applyPatch(patch, into.bytes);
  for (let byte = patch.first; byte < patch.end; byte++) into.strobes[byte] |= patch.strobes[byte];
}

export function newAccess({ lineBytes }: Design): Access {
  const patch = newPatch(lineBytes);
  return {
    write: false,
    writeBack: false,
    low: 0,
    high: 0,
    word: 0,
    patch,
    pc: 0,
    hint: 0,
    faulty: false,
    faultyBeat: 0,
    onWord: undefined,
    outcome: Outcome.Primary,
    failed: false,
    data: patch.bytes,
  };
}

/** Aims an access at the line that holds a byte address. */
export function locate(access: Access, addressLow: number, addressHigh: number, offsetBits: number): void {
  // Two shifts, because one of 32 would shift nothing.
  access.low = (addressLow >>> offsetBits) | ((addressHigh << 1) << (31 - offsetBits));
  access.high = (addressHigh >>> offsetBits) | 0;
}
