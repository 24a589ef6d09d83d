import { expect, test, vi } from "vitest";
import { cornersOf } from "../../src/samples/fixed.js";
import { inFolder, subjectOf, verilogFiles } from "../../verify/subject.js";
import { yosys } from "../../verify/yosys.js";

vi.setConfig({ maxConcurrency: 2 });

/** Synthesis as far as word-level cells, flattened so that `check` sees loops through several modules. */
function synthesize(subject) {
  const commands = [
    `read_verilog -defer -noautowire ${verilogFiles(subject).join(" ")}`,
    `hierarchy -check -top ${subject.design.config.name}`,
    "proc -norom -noopt; select -assert-none t:$*latch* t:$sr",
    "opt_clean -purge; flatten; check -assert",
  ];
  return inFolder(subject.files, (folder) => yosys(commands, folder));
}

test.concurrent.each(cornersOf())(
  "$name synthesizes with no latch and no warning",
  async ({ name, config }) => {
    expect(await synthesize(subjectOf(name, config))).toBe("");
  },
);

test.each([
  ["a latch", "    way_d = way_q;\n", "", /selection is not empty/],
  ["a net with no driver", "  assign set_o = set_q;\n", "", /has no driver/],
  ["a loop through two modules", "assign set_o = set_q;", "assign set_o = array_set_i;", /logic loop/],
])("%s is found", async (_, from, to, complaint) => {
  const subject = subjectOf("broken", { size: 4, ways: 2, lineBytes: 1, addressBits: 4 });
  const files = new Map([...subject.files].map(([name, text]) => [name, text.replace(from, to)]));
  await expect(synthesize({ ...subject, files })).rejects.toThrow(complaint);
});
