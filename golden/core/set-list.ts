/** Some of a cache's sets, each listed once, so that work on them need not visit the others. */
export class SetList {
  length = 0;
  /** The first `length` are the list. */
  readonly sets: Int32Array;
  private readonly listed: Uint8Array;

  constructor(sets: number) {
    this.sets = new Int32Array(sets);
    this.listed = new Uint8Array(sets);
  }

  add(set: number): void {
    if (this.listed[set] === 1) return;
    this.listed[set] = 1;
    this.sets[this.length++] = set;
  }

  /** From `first` up to `end`. */
  addRange(first: number, end: number): void {
    for (let set = first; set < end; set++) this.add(set);
  }

  /** Visits every set, and keeps those for which `visit` returns true. */
  sweep(visit: (set: number) => boolean): void {
    const { sets, listed } = this;
    let kept = 0;
    for (let i = 0; i < this.length; i++) {
      const set = sets[i];
      if (visit(set)) sets[kept++] = set;
      else listed[set] = 0;
    }
    this.length = kept;
  }
}
