import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { power } from "../../../src/api/power.js";
import { scratchFolder } from "../../support/cli.js";
import { has } from "../../support/registered.js";
import { busyTrace, cosim, editedRtl, matches } from "../support.js";
import { activityIn, entries, parseSaif, parseVcd, saifNets } from "./readers.js";

const config = {
  size: 256,
  ways: 2,
  lineBytes: 8,
  wordBytes: 4,
  addressBits: 12,
  setBuffer: "write-back",
  levels: { count: 2, wakeCycles: 2 },
  system: { memoryCycles: 3, clockMHz: 100 },
};
// The bench's cycle is 10 units of the VCD, and 10,000 ps at this clock.
const psPerUnit = 1000;

test.runIf(has(["set-buffer", "variable-level"]))(
  "a SAIF file is well formed, and its figures are those of a VCD from Icarus",
  async () => {
    const trace = busyTrace(config, 500);
    const folder = scratchFolder({ trace });
    const [saif, wave] = [join(folder, "run.saif"), join(folder, "run.vcd")];
    const result = await power(config, join(folder, "trace"), { warmup: 200, saif });
    expect(result.difference).toBeUndefined();

    const file = parseSaif(readFileSync(saif, "utf8"));
    const duration = result.cycles * 10 * psPerUnit;
    expect(file[0]).toBe("SAIFILE");
    expect(file).toEqual(
      expect.arrayContaining([
        ["SAIFVERSION", '"2.0"'],
        ["DIRECTION", '"backward"'],
        ["TIMESCALE", "1", "ps"],
        ["DURATION", String(duration)],
      ]),
    );
    expect(entries(file, "INSTANCE").map(([, name]) => name)).toEqual(["cache"]);
    const nets = saifNets(entries(file, "INSTANCE")[0]);
    expect([...nets].filter(([, { T0, T1, TX }]) => T0 < 0 || T1 < 0 || T0 + T1 + TX !== duration)).toEqual(
      [],
    );
    expect(nets.get("clk_i")).toMatchObject({ TC: 2 * result.cycles, T1: duration / 2 });
    expect(nets.get("rst_ni")).toMatchObject({ TC: 0, T1: duration });
    expect(nets.get("u_line_state/valid_q[15][1]").TC).toBeGreaterThan(0);

    // Under Icarus a row that was never written would be X, where it was 0 under Verilator.
    const cleared = "integer r; initial for (r = 0; r < 8; r = r + 1) rows_q[r] = 0;";
    const rtlDir = editedRtl(config, ["assign rdata_o =", `${cleared}\nassign rdata_o =`]);
    const { simulators } = await cosim(config, trace, { rtlDir, warmup: 200, stall: 0, quiet: true, wave });
    expect(simulators).toEqual(matches(["icarus"]));
    const histories = parseVcd(readFileSync(wave, "utf8"));
    const bench = "cachesmith_tb_clock/cachesmith_tb/";
    const [start, end] = histories
      .get(`${bench}driver/window_opens`)
      .flatMap(([time, value]) => (value === "1" ? [time] : []))
      .slice(-2);
    expect((end - start) * psPerUnit).toBe(duration);

    const insideSram = /\/u_(tag|data)\/(?!\w+_[io]\b)/;
    const dumped = [...histories]
      .filter(([path]) => path.startsWith(`${bench}dut/`) && !insideSram.test(path))
      .map(([path, history]) => [path.slice(`${bench}dut/`.length), activityIn(history, start, end)]);
    // Icarus gives a vector of one bit no range.
    const inSaif = (path) => nets.get(path) ?? nets.get(`${path}[0]`);
    expect(dumped.filter(([path]) => !inSaif(path))).toEqual([]);
    // It dumps no arrays either, and those are all that the SAIF file has besides.
    expect([...nets.keys()].filter((path) => !path.includes("][")).length).toBe(dumped.length);
    const known = dumped.filter(([, activity]) => activity);
    expect(known.length).toBeGreaterThan(0.95 * dumped.length);
    expect(known.map(([path]) => [path, inSaif(path).TC, inSaif(path).T1])).toEqual(
      known.map(([path, { toggles, high }]) => [path, toggles, high * psPerUnit]),
    );
  },
);
