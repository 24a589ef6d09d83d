// The kernel of golden/fast-path: accesses that only have to be counted.
export { prepare } from "./hits/cursor.js";
export { play, remember } from "./hits/find.js";
export { forget, forgetAll } from "./hits/tallies.js";
