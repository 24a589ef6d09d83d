import type { Batch } from "../../trace/batch.js";
import type { Trace } from "../../trace/open.js";

/** Hands each batch to all readers, and reads the next when every one that is left has asked for it. */
class Lockstep {
  private readonly waiting: ((next: Promise<IteratorResult<Batch>>) => void)[] = [];
  private readonly left = new Set<number>();
  failure: { error: unknown } | undefined;

  constructor(
    private readonly source: AsyncIterator<Batch>,
    private readonly readers: number,
  ) {}

  async *batches(reader: number): AsyncIterable<Batch> {
    try {
      for (let next = await this.ask(); !next.done; next = await this.ask()) yield next.value;
    } finally {
      this.leave(reader);
    }
  }

  leave(reader: number): void {
    this.left.add(reader);
    this.advance();
  }

  private ask(): Promise<IteratorResult<Batch>> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.advance();
    });
  }

  private advance(): void {
    if (this.waiting.length === 0 || this.waiting.length + this.left.size < this.readers) return;
    const next = this.failure ? Promise.reject(this.failure.error) : this.source.next();
    for (const resolve of this.waiting.splice(0)) resolve(next);
  }
}

/** Reads a trace once, as a pipe demands, for all of `readers`. The first to fail stops the others. */
export async function shareTrace<Outcome>(
  trace: Trace,
  readers: readonly ((trace: Trace) => Promise<Outcome>)[],
): Promise<Outcome[]> {
  const source = trace.batches[Symbol.asyncIterator]();
  const lockstep = new Lockstep(source, readers.length);
  const outcomes: Outcome[] = [];
  await Promise.all(
    readers.map(async (read, index) => {
      try {
        // Inheriting keeps whatever the trace learns of itself while it is read.
        outcomes[index] = await read(Object.create(trace, { batches: { value: lockstep.batches(index) } }));
      } catch (error) {
        lockstep.failure ??= { error };
      } finally {
        lockstep.leave(index);
      }
    }),
  );
  await source.return?.();
  if (lockstep.failure) throw lockstep.failure.error;
  return outcomes;
}
