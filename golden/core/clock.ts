/**
 * The cycle that the work in hand has reached. It is shared, not passed from step to step, because
 * a number past 2^31 is allocated each time it crosses a call.
 */
export class Clock {
  /** Nothing has finished yet, and cycle 0 is the first idle one. */
  now = -1;
}
