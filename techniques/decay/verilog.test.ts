import { expect, test } from "vitest";
import { onSram, shown } from "../../test/directed/bench.js";

test("a row that was off reads as garbage until it is written whole", async () => {
  const script = `
    cycles(2); write(1, 11, 15); write(2, 22, 15);
    row_off_i <= 2; cycles(1); row_off_i <= 0; cycles(1);
    read(1); show("lost", rdata_o); read(2); show("neighbour", rdata_o);
    write(1, 33, 7); read(1); show("partly", rdata_o);
    write(1, 44, 15); read(1); show("whole", rdata_o);`;
  const { lost, partly, ...sound } = shown(await onSram({ retention: { kind: "decay" } }, script));
  expect(lost).not.toBe(11);
  expect(partly).not.toBe(33);
  expect(sound).toEqual({ neighbour: 22, whole: 44 });
});
