import assert from "node:assert/strict";
import { CarriedLine } from "../../golden/core/registers.js";
import { hasWay } from "../../golden/core/way-mask.js";
import { Predictor } from "../../golden/predictor.js";
import { SetBuffer } from "../../golden/techniques/buffers/set-buffer.js";
import { VictimCache } from "../../golden/techniques/buffers/victim-cache.js";
import { NodCounter } from "../../golden/techniques/levels/nod-counter.js";
import { VslBitmap } from "../../golden/techniques/levels/vsl-bitmap.js";

/** A predictor whose state can be checked between steps. */
export class InspectedPredictor extends Predictor {
  /** From now on, touching a row that rests is an error. */
  guardRows() {
    const { lines, rows } = this.model.parts;
    if (rows === undefined) return;
    const check = (set: number, ways: number) =>
      assert.equal(ways & ~rows.usable(set), 0, "a row is not usable");
    const [read, put, writeBytes] = [
      lines.read.bind(lines),
      lines.put.bind(lines),
      lines.writeBytes.bind(lines),
    ];
    lines.read = (set, tagWays, dataWays) => {
      check(set, rows.tagsRest ? tagWays | dataWays : dataWays);
      read(set, tagWays, dataWays);
    };
    lines.put = (set, way, line) => {
      check(set, 1 << way);
      put(set, way, line);
    };
    lines.writeBytes = (set, way, patch) => {
      check(set, 1 << way);
      writeBytes(set, way, patch);
    };
  }

  /** Checks where the lines are, and returns the addresses of all, and of those whose LAB bit is 0. */
  checkState() {
    const { design, lines, buffer, reserve, index, rows } = this.model.parts;
    const { sets, ways, config } = design;
    const placesOf = (home: number) =>
      Array.from({ length: config.levels?.count ?? 1 }, (_, k) =>
        k === 0 ? home & index.mask : (home % (sets >> (k - 1))) ^ (sets >> k),
      );
    const labZero = buffer instanceof SetBuffer && buffer.held >= 0 ? buffer.held : undefined;
    const held = new Set<bigint>();
    const buffered = new Set<bigint>();
    const waysOfHome = new Int32Array(sets * sets);
    const line = new CarriedLine(design.lineBytes);
    const hold = ({ low, high }: CarriedLine) => {
      const address = ((BigInt(high >>> 0) << 32n) + BigInt(low >>> 0)) * BigInt(design.lineBytes);
      assert(!held.has(address), "a line is held twice");
      held.add(address);
      return address;
    };
    if (reserve instanceof VictimCache) for (const entry of reserve.entries) if (entry.valid) hold(entry);
    const switchesOff = config.retention?.kind === "decay" || config.resize?.kind === "miss-tags";
    for (let set = 0; set < sets; set++) {
      if (switchesOff) assert.equal(lines.valid[set] & ~(rows?.usable(set) ?? 0), 0, "a valid line is off");
      for (let way = 0; way < ways; way++) {
        if (!hasWay(lines.valid[set], way)) continue;
        lines.copyOut(set, way, line);
        const address = hold(line);
        const home = line.low & (sets - 1);
        if (labZero === (config.levels?.steer ? home : set)) buffered.add(address);
        assert(placesOf(home).includes(set), "a line is in neither its home nor a partner");
        waysOfHome[home * sets + set] |= 1 << way;
      }
    }
    const [directory] = lines.trackers;
    assert.equal(directory === undefined, (config.levels?.directory ?? "none") === "none");
    for (let home = 0; home < sets; home++) {
      for (const set of placesOf(home).slice(config.levels?.steer ? 0 : 1)) {
        const mask = waysOfHome[home * sets + set];
        if (directory instanceof VslBitmap) assert.equal(directory.waysToRead(home, set), mask);
        if (directory instanceof NodCounter) {
          assert.equal(directory.linesIn(home, set), (mask >>> 0).toString(2).replaceAll("0", "").length);
        }
      }
    }
    return { held, labZero, buffered };
  }
}
