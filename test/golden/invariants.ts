import assert from "node:assert/strict";
import { CarriedLine } from "../../golden/core/registers.js";
import { hasWay } from "../../golden/core/way-mask.js";
import { Predictor } from "../../golden/predictor.js";
import { SetBuffer } from "../../golden/techniques/buffers/set-buffer.js";
import { NodCounter } from "../../golden/techniques/levels/nod-counter.js";
import { VslBitmap } from "../../golden/techniques/levels/vsl-bitmap.js";

/** A predictor whose state can be checked between steps. */
export class InspectedPredictor extends Predictor {
  /** Checks where the lines are, and returns their byte addresses. */
  checkState() {
    const { design, lines, buffer } = this.model.parts;
    const { sets, ways, config } = design;
    const placesOf = (home: number) =>
      Array.from({ length: config.levels?.count ?? 1 }, (_, k) =>
        k === 0 ? home : (home % (sets >> (k - 1))) ^ (sets >> k),
      );
    const held = new Set<bigint>();
    const waysOfHome = new Int32Array(sets * sets);
    const line = new CarriedLine(design.lineBytes);
    for (let set = 0; set < sets; set++) {
      for (let way = 0; way < ways; way++) {
        if (!hasWay(lines.valid[set], way)) continue;
        lines.copyOut(set, way, line);
        const address =
          ((BigInt(line.high >>> 0) << 32n) + BigInt(line.low >>> 0)) * BigInt(design.lineBytes);
        const home = line.low & (sets - 1);
        assert(!held.has(address), "a line is held twice");
        assert(placesOf(home).includes(set), "a line is in neither its home nor a partner");
        held.add(address);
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
    const labZeros = Array.from(
      { length: sets },
      (_, index) => buffer instanceof SetBuffer && buffer.held === index,
    );
    return { held, labZeros: labZeros.filter(Boolean).length };
  }
}
