import type { Step } from "../../golden/prediction.js";
import { Predictor } from "../../golden/predictor.js";
import { arraysByName, designOf, FlatMemory, outcomeLetters } from "./support.js";

export const [H, K, M] = [3, 5, 20];
export const MISS = H + M + 3;

/** Four sets of four ways. */
const cache = { size: 256, ways: 4, lineBytes: 16, wordBytes: 4, hitCycles: H, system: { memoryCycles: M } };

const access =
  (write: boolean) =>
  (tag: number, { set = 0, ...more } = {}): Step => ({
    kind: "access",
    gap: 0,
    write,
    address: BigInt(64 * tag + 16 * set),
    strobes: 15n,
    data: 0x12345678n,
    ...more,
  });

/** A read or write of the line with this tag, in set 0 unless another is given. */
export const [r, w] = [access(false), access(true)];
/** Tags 0 to 3 in ways 0 to 3 of set 0. */
export const full = [r(0), r(1), r(2), r(3)];
export const flush: Step = { kind: "flush", gap: 0 };
export const mark = "mark";

/** Runs steps on that cache with some keys changed. The figures are of the steps after the last `mark`. */
export function play(keys: object, steps: (Step | typeof mark)[], stall = 0) {
  const design = designOf({ ...cache, ...keys });
  const memory = new FlatMemory(design.lineBytes);
  const predictor = new Predictor(design, { stall, seed: 1, memory, toggles: true });
  const predictions = [];
  for (const step of steps) {
    if (step === mark) {
      predictor.mark();
      predictions.length = 0;
    } else {
      predictions.push(predictor.step(step));
    }
  }
  const activity = predictor.mark();
  return {
    predictions,
    costs: predictions.map(({ accepted, finished }) => finished - accepted),
    starts: predictions.map(({ accepted }) => accepted),
    outcomes: outcomeLetters(predictions),
    cycles: activity.cycles,
    counts: activity.counts,
    arrays: arraysByName(activity),
  };
}
