import { expect, it } from "vitest";
import { full, mark, play, r } from "../../test/golden/small-cache.js";

const srrip = { replacement: "srrip" };
const reads = (...tags) => tags.map((tag) => r(tag));

it("gives up the first distant way, and ages the set only if there is none", () => {
  // The values start as 2222, and the hit makes them 0222. Tag 4 ages them to 1333 and takes way 1: 1233.
  // Tag 1 takes way 2 and tag 2 way 3: 1222. Tag 3 ages them to 2333 and takes way 1, from tag 4.
  const { outcomes, counts, arrays } = play(srrip, [...full, mark, ...reads(0, 4, 1, 2, 3, 0, 1, 2)]);
  expect(outcomes).toBe("PMMMMPPP");
  expect(counts.srripAgings).toBe(2);
  expect(arrays.rrpv).toMatchObject({ rows: 4, bits: 8, writes: 4 + 4 + 2 });
});

it("ages by as much as it takes in one write", () => {
  // 0000 becomes 3333, which flips eight bits, and then 2333.
  const { counts, arrays } = play(srrip, [...full, ...full, mark, r(4)]);
  expect(counts.srripAgings).toBe(1);
  expect(arrays.rrpv).toMatchObject({ writes: 2, flips: 8 + 1 });
});

// Two lines that have hit are at 0, and age by 1 for every two lines of a scan. At 2^bits - 1 they go first.
it.each([
  [{ replacement: "lru" }, 2],
  [{ ...srrip, rrpvBits: 1 }, 0],
  [srrip, 4],
  [{ ...srrip, rrpvBits: 3 }, 12],
])("with %o, two lines in use outlast a scan of %i lines and no more", (keys, longest) => {
  const afterScan = (lines) => {
    const scan = Array.from({ length: lines }, (_, line) => r(10 + line));
    return play(keys, [...full, ...reads(0, 1), ...scan, mark, ...reads(0, 1)]).outcomes;
  };
  expect(afterScan(longest)).toBe("PP");
  expect(afterScan(longest + 1)).toMatch(/^M/);
});
