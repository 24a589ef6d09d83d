import { expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { has } from "../support/registered.js";

export const base = { size: "32KiB", ways: 4, lineBytes: 32 };

/** Tests that each change to `base` is refused, with these words in its message. */
export function testRefusals(rows: [change: object, message: string][]) {
  test.each(rows.filter(has))("%j is refused", (change, message) => {
    const attempt = () => resolveConfig({ ...base, ...change });
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(InputError);
  });
}
