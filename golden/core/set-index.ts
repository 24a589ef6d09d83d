/** Which sets the addresses are spread over. Only resizing the sets changes it. */
export class SetIndex {
  mask: number;

  constructor(sets: number) {
    this.mask = sets - 1;
  }

  setOf(home: number): number {
    return home & this.mask;
  }
}
