import { expect, test } from "vitest";
import { isValidConfig } from "../../src/config/resolve.js";
import { configurations } from "../../verify/formal/configurations.js";
import { catchFault, faults, withFault } from "../../verify/formal/faults.js";
import { prove } from "../../verify/formal/prove.js";
import { subjectOf } from "../../verify/subject.js";
import { has } from "../support/registered.js";

const plain = { size: 2, ways: 1, lineBytes: 1, addressBits: 3 };

test.runIf(has("l2-steered"))(
  "all six properties are proved of a steered cache with a write-back set buffer",
  async () => {
    const { config } = configurations["steered, buffer write-back"];
    const twoLevels = { ...config, size: 4, addressBits: 3, levels: { ...config.levels, count: 2 } };
    const findings = await prove(subjectOf("steered", twoLevels), {});
    expect(findings.map(({ label, verdict }) => [label, verdict])).toEqual(
      Object.keys(faults)
        .slice(0, 6)
        .map((label) => [label, "proved"]),
    );
  },
);

test.runIf(has("set-buffer"))(
  "a lost drain fails the proof, and a run from reset reads the wrong value",
  async () => {
    expect(await catchFault("read_returns_last_write")).toMatchObject({ good: true });
  },
);

test("a cache with two misses in flight and a write buffer is proved, with its bounds", async () => {
  const { config } = configurations["overlap, in order"];
  const findings = await prove(subjectOf("overlap", { ...config, size: 1, ways: 1, addressBits: 2 }), {});
  expect(findings.map(({ verdict }) => verdict.split(":")[0])).toEqual(Array(5).fill("proved"));
});

test("every fault still has its place in the Verilog", () => {
  for (const label of Object.keys(faults).filter((label) => has(faults[label])))
    expect(() => withFault(label)).not.toThrow();
});

test("a bounded check gives its depth, and fails if that is too shallow for its cover", async () => {
  const findings = await prove(subjectOf("plain", plain), { depth: 6 });
  expect(findings[0]).toEqual({
    label: "read_returns_last_write",
    verdict: "bounded to depth 6",
    good: true,
  });
  expect(findings.at(-1)).toMatchObject({ label: "cover_read_of_a_write", good: false });
});

test("a renamed register is an error, and not a free signal", async () => {
  const subject = subjectOf("plain", plain);
  const files = new Map(
    [...subject.files].map(([name, text]) => [name, text.replaceAll("hit_q", "was_hit_q")]),
  );
  await expect(prove({ ...subject, files }, {})).rejects.toThrow(/hit.* has no driver/);
});

test("`make formal` leaves out no cache", () => {
  const rows = [...Object.values(configurations), ...Object.values(faults)].filter(has);
  expect(rows.filter(({ config }) => !isValidConfig(config))).toEqual([]);
});
