import { expect, test } from "vitest";
import { input, instantiate, optional, output, pin, slice } from "../../src/hardware/module.js";
import { wire } from "../../src/hardware/wiring.js";

const part = (template, ports) => ({ template, summary: "", ports });
const source = part("source", { way_o: output(4, "") });

test("ports of one name share a net, and a slice takes some of its bits", () => {
  const sink = part("sink", {
    way_i: input(4, ""),
    high_i: slice("way", 2, 2, ""),
    led_o: pin(output("bit", "")),
  });
  const { ports, nets, instances } = wire([source, sink]);
  expect(Object.keys(ports)).toEqual(["led_o"]);
  expect(Object.keys(nets)).toEqual(["way"]);
  expect(instances[1].pins).toEqual({ way_i: "way", high_i: "way[3:2]", led_o: "led_o" });
});

test("optional ports with no other end are left out", () => {
  const { instances } = wire([part("lonely", { a_i: optional(input(1, "")), b_o: optional(output(1, "")) })]);
  expect(instances[0].module.ports).toEqual({ a_i: false, b_o: false });
});

test.each([
  ["unequal widths", { way_i: input(3, "") }, "sink.way_i has 3 bits, but way has 4"],
  ["a slice past the end", { top_i: slice("way", 3, 2, "") }, "sink.top_i has 2 bits, but way has 4"],
  [
    "an input with no driver",
    { way_i: input(4, ""), set_i: input(4, "") },
    "sink.set_i is connected to nothing",
  ],
  ["an output with no reader", {}, "source.way_o is connected to nothing"],
  ["two drivers", { way_o: output(4, "") }, "two parts drive way"],
])("%s is an error", (_, ports, message) => {
  expect(() => wire([source, part("sink", ports)])).toThrow(message);
});

test("an instance must connect every port", () => {
  expect(() => instantiate(source, "u_x", { parameters: {}, pins: {} })).toThrow(
    "u_x leaves way_o unconnected",
  );
});
