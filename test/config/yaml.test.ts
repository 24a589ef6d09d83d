import { expect, test } from "vitest";
import { parseYaml } from "../../src/config/readers/yaml.js";

test.each([
  ["vary:\n  - ways: [2]\n    ways: [4]", "a.yaml:3: vary.0.ways: is already set on line 2"],
  ["vary:\n  window: [4,096]", "a.yaml:2: vary.window: 4,096 reads as two values"],
  ["window: [512, 16,384]", "a.yaml:1: window: 16,384 reads as two values"],
  ["```yaml\nways: 2\n```", "a.yaml:1: is a Markdown fence"],
])("a slip is named, and not read as something else: %j", (text, message) => {
  expect(() => parseYaml("a.yaml", text)).toThrow(message);
});

test("a list needs no spaces", () => {
  expect(parseYaml("a.yaml", "a: [64,128,256]\nb: [[1,200], [3,4]]").value).toEqual({
    a: [64, 128, 256],
    b: [
      [1, 200],
      [3, 4],
    ],
  });
});
