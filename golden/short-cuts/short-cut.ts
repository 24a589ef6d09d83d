import type { Cursor } from "../core/cursor.js";
import type { Request } from "../core/request.js";

/**
 * A way through hits that only counts them, for a model with no data and no stalls. The Predictor never takes
 * one, and the tests hold the two equal.
 */
export interface ShortCut {
  /** It lies in the memory of the short cut's kernel. */
  readonly cursor: Cursor;
  /** Call when a request can be accepted at once. Moves the cursor on while its accesses hit. */
  run(request: Request): void;
  /** Call after the core has accessed or maintained a line, or with none, maintained every line. */
  passedBy(line: Request | undefined): void;
  /** Brings every count up to date. Call before a command or the end of a window. */
  settle(): void;
}
