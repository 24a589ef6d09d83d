import type { Access, ArrayLookup, Line, Observer } from "../../src/common/model.js";

const events = [
  "accepted",
  "hit",
  "used",
  "makingRoom",
  "lineWritten",
  "invalidated",
  "removed",
  "cleared",
  "interrupted",
  "resized",
] as const satisfies (keyof Observer)[];

type Listener = (one?: number | string | Access | ArrayLookup, two?: number | Access, three?: Line) => void;

/** Several observers as one. An event that none of them follows is undefined, and so costs nothing. */
export function joinObservers(observers: readonly Observer[]): Observer {
  const joined: Partial<Record<keyof Observer, Listener>> = {};
  for (const event of events) {
    joined[event] = undefined;
    for (const observer of observers) {
      const earlier: Listener | undefined = joined[event];
      const later = observer[event]?.bind(observer) as Listener | undefined;
      if (later !== undefined) joined[event] = earlier === undefined ? later : both(earlier, later);
    }
  }
  return joined as Observer;
}

function both(earlier: Listener, later: Listener): Listener {
  return (one, two, three) => {
    earlier(one, two, three);
    later(one, two, three);
  };
}
