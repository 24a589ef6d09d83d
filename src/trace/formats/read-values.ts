import type { Batch } from "../batch.js";
import { MAX_CHECKED_PAGES, MemoryImage } from "../memory-image.js";

/**
 * A tracer does not see what the system or a device writes, so some of its reads contradict the records before
 * them. Those lose their values, and the trace stays one that a run with data accepts.
 */
export class ReadValues {
  private readonly image = new MemoryImage();

  constructor(private readonly passOver: (what: string) => void) {}

  /** Takes each read and write, once it has its value or is known to have none. */
  check(batch: Batch, index: number): void {
    const hasValue = Boolean(batch.extras?.dataAt[index]);
    const isFull = this.image.pageCount > MAX_CHECKED_PAGES;
    if (isFull ? !hasValue : this.image.apply(batch, index) === undefined) return;
    batch.withExtras().dataAt[index] = 0;
    this.passOver(
      isFull
        ? `a value after the first ${MAX_CHECKED_PAGES} pages, which are all that are kept`
        : "the value of a read from memory that something outside the trace has changed",
    );
  }
}
