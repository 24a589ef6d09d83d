// What differs between versions of the simulators. `make test-newest` runs this folder on the newest.
import { expect, test } from "vitest";
import { busyTrace, cosim, differenceWith, editedRtl, matches } from "../sim/support.js";
import { cachesmith, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";
import { pathWith } from "../support/stand-ins.js";

const simulators = ["icarus", "verilator"];
const plain = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4 };

test.runIf(has(["axi4", "axi4-lite", "control-port", "drowsy", "variable-level"]))(
  "both agree with the model on a cache with every kind of port and meter",
  async () => {
    const config = {
      ...{ size: 256, ways: 2, lineBytes: 16, wordBytes: 4, system: { memoryCycles: 3 } },
      ...{ cpuPort: "axi4-lite", memoryPort: "axi4", controlPort: true },
      ...{ levels: { count: 2 }, retention: { kind: "drowsy", window: 16 } },
    };
    expect((await cosim(config, 300, { simulators })).simulators).toEqual(matches(simulators));
  },
);

test("a check that edited Verilog fails is a difference in both", async () => {
  const check = "always @(posedge clk_i) if (resp_valid_o) `ifdef __ICARUS__ $fatal; `else $stop; `endif";
  const rtlDir = editedRtl(plain, ["wire at_once =", `${check}\nwire at_once =`]);
  for (const { difference } of (await cosim(plain, "r 0\nr 40", { simulators, rtlDir })).simulators)
    expect(difference).toMatchObject({ what: "simulator" });
});

test("so is a $finish", async () => {
  const edit = ["wire idle =", "initial #200 $finish;\nwire idle ="];
  expect(await differenceWith(plain, "r 0\nr 40\nr 0", edit)).toMatchObject({ what: "simulator" });
});

// vvp catches most of these, and ends as if the Verilog had asked it to.
test.each(["KILL", "TERM", "INT", "HUP"])("Icarus is a failed tool after SIG%s", async (signal) => {
  const cwd = scratchFolder({ "cache.json": JSON.stringify(plain), trace: busyTrace(plain, 20_000) });
  const PATH = pathWith({ vvp: `(sleep 0.4; kill -${signal} $$) >/dev/null 2>&1 &\nexec "$real" "$@"` });
  const rtl = editedRtl(plain, ["wire idle =", "initial if (0) $finish;\nwire idle ="]);
  const words = ["cosim", "cache.json", "trace", "--sim", "icarus", "--rtl", rtl];
  expect(await cachesmith(words, { cwd, env: { PATH } })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("says nothing of the Verilog"),
  });
});
