// The kernel of golden/short-cuts: accesses that only have to be counted.
export { prepare } from "./hits/cursor.js";
export { play } from "./hits/find.js";
export { repeat } from "./hits/repeat.js";
export { forget, forgetAll } from "./hits/tallies.js";
