// All that is built in, a line each. Nothing else outside a folder names what is in it.

export { default as axi4 } from "../buses/axi4/index.js";
export { default as axi4Lite } from "../buses/axi4-lite/index.js";
export { default as controlPort } from "../buses/control-port/index.js";
export { default as activeBanks } from "../techniques/active-banks/index.js";
export { default as decay } from "../techniques/decay/index.js";
export { default as drowsy } from "../techniques/drowsy/index.js";
export { default as fifo } from "../techniques/fifo/index.js";
export { default as limited } from "../techniques/limited/index.js";
export { default as lineBuffer } from "../techniques/line-buffer/index.js";
export { default as missTags } from "../techniques/miss-tags/index.js";
export { default as partialTag } from "../techniques/partial-tag/index.js";
export { default as phased } from "../techniques/phased/index.js";
export { default as plru } from "../techniques/plru/index.js";
export { default as predicted } from "../techniques/predicted/index.js";
export { default as random } from "../techniques/random/index.js";
export { default as resizeSets } from "../techniques/resize-sets/index.js";
export { default as sequential } from "../techniques/sequential/index.js";
export { default as setBuffer } from "../techniques/set-buffer/index.js";
export { default as srrip } from "../techniques/srrip/index.js";
export { default as switched } from "../techniques/switched/index.js";
export { default as variableLevel } from "../techniques/variable-level/index.js";
