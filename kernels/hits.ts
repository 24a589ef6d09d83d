// The kernel of golden/short-cuts: accesses that only have to be counted.
export { prepare } from "./hits/cursor.js";
export { forget, play } from "./hits/plain.js";
export { repeat } from "./hits/repeat.js";
