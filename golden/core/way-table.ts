/** Some ways of each set: those whose rows are usable, or else those whose rows rest. */
export class WayTable {
  bySet: Int32Array;

  constructor(
    sets: number,
    readonly marks: "usable" | "resting",
  ) {
    this.bySet = new Int32Array(sets);
  }

  /** Moves it to this place in a kernel's memory. */
  keepIn(memory: ArrayBuffer, start: number): void {
    const moved = new Int32Array(memory, start, this.bySet.length);
    moved.set(this.bySet);
    this.bySet = moved;
  }
}
