import assert from "node:assert/strict";
import { newLine } from "../../golden/arrays/lines.js";
import { Predictor } from "../../golden/predictor.js";
import { countOnes, hasWay, type Line } from "../../src/common/model.js";

/** A predictor whose state can be checked between steps. */
export class InspectedPredictor extends Predictor {
  /** From now on, touching a row that is not usable is an error. */
  guardRows() {
    const { lines, power } = this.bench.cache.path;
    const check = (set: number, ways: number) => {
      const unusable = power.reduce((all, policy) => all | (policy.waking?.(set) ?? 0), lines.state.low[set]);
      assert.equal(ways & unusable, 0, "a row is not usable");
    };
    const read = lines.read.bind(lines);
    lines.read = (set, tagWays, dataWays) => {
      check(set, lines.lowersTags ? tagWays | dataWays : dataWays);
      read(set, tagWays, dataWays);
    };
    for (const method of ["readLine", "writeLine", "writeBytes"] as const) {
      const write = lines[method].bind(lines);
      lines[method] = (set, way, value) => {
        check(set, 1 << way);
        write(set, way, value);
      };
    }
  }

  /** Checks where the lines are, and returns the addresses of all, and of those whose LAB bit is 0. */
  checkState() {
    const { path, allParts } = this.bench.cache;
    const { design, lines, buffer, victimCache, index } = path;
    const { sets, ways, config, traits } = design;
    const placesOf = (home: number) =>
      Array.from({ length: config.levels?.count ?? 1 }, (_, k) =>
        k === 0 ? home % (config.levels ? sets : index.sets) : (home % (sets >> (k - 1))) ^ (sets >> k),
      );
    const labZero = buffer?.key >= 0 ? buffer.key : undefined;
    const held = new Set<bigint>();
    const buffered = new Set<bigint>();
    const waysOfHome = new Int32Array(sets * sets);
    const line = newLine(design);
    const hold = ({ low, high }: Line) => {
      const address = ((BigInt(high >>> 0) << 32n) + BigInt(low >>> 0)) * BigInt(design.lineBytes);
      assert(!held.has(address), "a line is held twice");
      held.add(address);
      return address;
    };
    for (const entry of victimCache?.entries ?? []) if (entry.valid) hold(entry);
    for (let set = 0; set < sets; set++) {
      if (traits.rowState === "off")
        assert.equal(lines.validWays(set) & lines.state.low[set], 0, "a valid line is off");
      for (let way = 0; way < ways; way++) {
        if (!hasWay(lines.validWays(set), way)) continue;
        lines.copyOut(set, way, line);
        const address = hold(line);
        const home = line.low & (sets - 1);
        if (labZero === (traits.readsByHome ? home : set)) buffered.add(address);
        assert(placesOf(home).includes(set), "a line is in neither its home nor a partner");
        waysOfHome[home * sets + set] |= 1 << way;
      }
    }
    const kind = config.levels?.directory ?? "none";
    if (kind !== "none") {
      const words = Array.from({ length: sets }, (_, home) =>
        placesOf(home)
          .slice(traits.readsByHome ? 0 : 1)
          .map((set) => waysOfHome[home * sets + set])
          .map((mask) => (kind === "nod" ? countOnes(mask) : mask)),
      );
      const directory = allParts.find(({ modes }) => modes)?.observer;
      assert.deepEqual([...directory.words], words.flat(), "the directory is wrong");
    }
    return { held, labZero, buffered };
  }
}
