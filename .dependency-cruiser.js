// Imports point one way. docs/architecture.md draws the floors.

const model = ["golden", "kernels"];
const hardware = ["src/hardware", "src/emit"];
const folders = ["techniques", "buses"];

/** From the bottom up. A file may import from its own floor and from those below. */
const floors = [
  ["src/contracts", "src/common"],
  ["src/files"],
  ["src/trace", "src/power"],
  [...model, ...hardware],
  ["src/plugin", "cachesmith/plugin"],
  [...folders, "src/defaults"],
  ["src/registry"],
  ["src/config"],
  ["src/samples", "src/result"],
  ["sim", "src/profile"],
  ["src/report", "src/sweep"],
  ["src/api"],
  ["src/cli", "src/index"],
  ["verify", "scripts", "bench"],
];

const within = (places) => `^(${places.join("|")})([/.]|$)`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });
const keepOut = (name, from, to) => forbid(name, { path: within(from) }, { path: within(to) });

export default {
  forbidden: [
    forbid("circle", {}, { circular: true }),
    ...floors.map((floor, level) => keepOut("upward", floor, [...floors.slice(level + 1).flat(), "test"])),
    keepOut("model-and-verilog-share-nothing", model, hardware),
    keepOut("model-and-verilog-share-nothing", hardware, model),
    forbid(
      "only-the-plugin-interface",
      { path: `^((?:${folders.join("|")})/[^/]+/)` },
      { pathNot: "^$1|^cachesmith/plugin$" },
    ),
    forbid("on-no-floor", { path: "^src/", pathNot: within(floors.flat()) }, {}),
    forbid("on-no-floor", {}, { path: "^src/", pathNot: within(floors.flat()) }),
  ],
  options: {
    // TypeScript 7 has no parser to lend. This one sees imports of types too.
    parser: "swc",
    doNotFollow: "node_modules|^dist/",
    exclude: "[/.]test\\.ts$",
  },
};
