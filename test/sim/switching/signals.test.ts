import { expect, test } from "vitest";
import { power } from "../../../src/index.js";
import { has } from "../../support/registered.js";

test.runIf(has("line-buffer"))("an array whose flips the model does not count is no difference", async () => {
  const { difference, signals, arrays, modules } = await power("l1-line-buffer", "gcc-l1", {
    set: ["size=1KiB"],
    limit: 300,
    rtl: true,
  });
  expect(difference).toBeUndefined();
  expect(signals.map(({ name }) => name)).not.toContain("line_buffer");
  expect(arrays.find(({ name }) => name === "line_buffer").dynamicPj).toBeGreaterThan(0);
  expect(modules.find(({ module }) => module === "u_line_buffer").toggles).toBeGreaterThan(0);
});
