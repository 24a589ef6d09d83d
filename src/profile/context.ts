import { InputError } from "../common/errors.js";
import type { Design } from "../config/design.js";
import type { ProfileContext, RecordEditor } from "../contracts/profile.js";
import type { Technology } from "../power/technology.js";
import { Batch, type Op } from "../trace/batch.js";
import { needPcs } from "../trace/needs.js";
import { BATCH_RECORDS, checkedGap, type Trace, withNotes } from "../trace/trace.js";
import type { Regions } from "./regions.js";
import { ModelReplay } from "./replay.js";

async function* edited(
  batches: AsyncIterable<Batch>,
  trace: Trace,
  edit: RecordEditor,
): AsyncIterable<Batch> {
  let output = new Batch(BATCH_RECORDS);
  const full: Batch[] = [];
  let gap = 0;
  let line = 0;
  function makeRoom(): void {
    if (output.count < output.capacity) return;
    full.push(output);
    output = new Batch(BATCH_RECORDS);
  }
  function insert(op: number, mode = 0): void {
    makeRoom();
    output.line[output.add(op as Op, 0, 0, mode)] = line;
  }
  for await (const batch of batches) {
    for (let index = 0; index < batch.count; index++) {
      gap += batch.gap[index];
      line = batch.line[index];
      if (!edit(batch, index, insert)) continue;
      makeRoom();
      output.gap[output.addCopy(batch, index)] = checkedGap(gap, trace, batch, index);
      gap = 0;
    }
    yield* full.splice(0);
  }
  if (output.count > 0) yield output;
}

/** `open` gives the trace afresh for each pass. */
export async function profileContext(
  cache: { design: Design; technology: Technology },
  open: () => Promise<Trace>,
  regions: Regions,
  onWarning?: (message: string) => void,
): Promise<ProfileContext> {
  const first = await open();
  let passes = 0;
  // Every pass meets the same things to warn of.
  const warned = new Set<string>();
  function warn(message: string): void {
    if (!warned.has(message)) onWarning?.(message);
    warned.add(message);
  }

  async function* pass({ needsPcs }: { needsPcs?: string } = {}): AsyncIterable<Batch> {
    const trace = passes++ === 0 ? first : await open();
    const pcs = needsPcs === undefined ? undefined : needPcs(needsPcs, trace, warn);
    for await (const batch of withNotes(trace, warn)) {
      pcs?.check(batch);
      yield batch;
    }
    pcs?.finish();
    if (regions.missedFunctions) {
      throw new InputError(
        `No PC of ${trace.name} is in a function of --symbols. List the program that was traced, and link it with -no-pie so that it runs at the listed addresses.`,
      );
    }
  }

  return {
    design: cache.design,
    trace: first.name,
    pass,
    editedPass: (edit) => edited(pass(), first, edit),
    replay: () => new ModelReplay(cache, first, warn),
    regionOf: (pc) => regions.of(pc),
    refuse(message) {
      throw new InputError(message);
    },
  };
}
