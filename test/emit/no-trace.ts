import { expect, test } from "vitest";
import { presets } from "../../src/config/presets.js";
import { verilogOf } from "../support/verilog.js";

/** The preset must have each word, so that a word that the templates give up cannot pass for absent. */
export function testNoTrace(preset: string, words: string) {
  test(`the technique of ${preset} leaves no trace when it is off`, () => {
    const [on, off] = [preset, "l1-plain"].map((name) => [...verilogOf(presets[name]).values()].join(""));
    for (const word of words.split(" ").map((text) => new RegExp(`^.*(${text}).*`, "im"))) {
      expect(word.test(on), `${preset} has ${word}`).toBe(true);
      expect(word.exec(off)?.[0]).toBeUndefined();
    }
  });
}
