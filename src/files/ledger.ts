/**
 * What one command reads and writes. The ledger follows the command's asynchronous calls, so a reader at any
 * depth needs no argument to reach it, and commands that run at once in one process each have their own.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import { sep } from "node:path";
import { InputError } from "../common/errors.js";
import { identityOf } from "./paths.js";

/** A file that the command means to write. */
export interface Claim {
  /** What asked for it: "--csv". */
  flag: string;
  /** As the user gave it. */
  path: string;
  /** With every link followed. */
  place: string;
  /** Of the file that is there now. */
  identity?: string;
}

/** An output that waits under another name for the command to succeed. */
export interface Pending {
  check(): void;
  install(): void;
  discard(): void;
}

interface Ledger {
  force: boolean;
  /** The name under which each file was read, by its identity. */
  inputs: Map<string, string>;
  claims: Claim[];
  pending: Pending[];
}

const ledgers = new AsyncLocalStorage<Ledger>();
let running = 0;

/** Runs a command that writes. Its outputs appear when `work` has succeeded, and otherwise not at all. */
export async function guardFiles<Outcome>(
  { force = false }: { force?: boolean },
  work: () => Promise<Outcome>,
): Promise<Outcome> {
  const ledger: Ledger = { force, inputs: new Map(), claims: [], pending: [] };
  running++;
  try {
    const outcome = await ledgers.run(ledger, work);
    for (const output of ledger.pending) output.check();
    for (const output of ledger.pending) output.install();
    return outcome;
  } finally {
    for (const output of ledger.pending) output.discard();
    // A timer that a callback has set may outlive the command, and still sees its ledger.
    ledger.claims = [];
    // While it is enabled, every promise of the caller's program is a little slower.
    if (--running === 0) ledgers.disable();
  }
}

export function currentLedger(): Ledger {
  const ledger = ledgers.getStore();
  if (!ledger) throw new Error("Files are written only inside guardFiles.");
  return ledger;
}

function wouldBeLost(output: string, input: string): InputError {
  const alias = input === output ? "" : ` (${input})`;
  return new InputError(`${output} is also an input${alias}, and would be lost. Write somewhere else.`);
}

/** Every reader of a user's file calls this first, with its path, or with 0 for standard input. */
export function noteInput(file: string | 0): void {
  const ledger = ledgers.getStore();
  const identity = ledger && identityOf(file);
  if (!ledger || !identity) return;
  const name = file === 0 ? "standard input" : file;
  const claim = ledger.claims.find((other) => other.identity === identity);
  if (claim) throw wouldBeLost(claim.path, name);
  if (!ledger.inputs.has(identity)) ledger.inputs.set(identity, name);
}

/** Work that writes no output, such as a soak, runs with no ledger. */
export function isInput(path: string): boolean {
  return ledgers.getStore()?.inputs.has(identityOf(path) ?? "") ?? false;
}

export function refuseIfInput({ path, identity }: Pick<Claim, "path" | "identity">): void {
  const input = currentLedger().inputs.get(identity ?? "");
  if (input !== undefined) throw wouldBeLost(path, input);
}

function collide(a: Claim, b: Claim): boolean {
  const holds = (outer: Claim, inner: Claim): boolean => (inner.place + sep).startsWith(outer.place + sep);
  return holds(a, b) || holds(b, a) || (a.identity !== undefined && a.identity === b.identity);
}

/** Refuses a file that the command reads, now or later, or that it writes for another purpose. */
export function addClaim(claim: Claim): void {
  refuseIfInput(claim);
  const { claims } = currentLedger();
  const rival = claims.find((other) => collide(other, claim));
  if (rival) {
    const alias = rival.path === claim.path ? "" : `, as ${rival.path}`;
    throw new InputError(
      `${claim.flag} cannot write ${claim.path}: ${rival.flag} writes it too${alias}. Choose another name.`,
    );
  }
  claims.push(claim);
}
