import { InputError } from "../../common/errors.js";
import { longKey, maxKeyLength } from "../bounds.js";

/** What a configuration file holds, unchecked. */
export interface ConfigDocument {
  value: unknown;
  /** The line of each dotted key, where the file's form has lines to give. */
  lines?: ReadonlyMap<string, number>;
}

/** Collects the line of each key of a text file, and refuses a key that comes twice. */
export class KeyLines {
  readonly lines = new Map<string, number>();
  private reached = { offset: 0, line: 1 };

  constructor(
    private readonly path: string,
    private readonly text: string,
  ) {}

  add(keyPath: readonly (string | number)[], offset: number): void {
    const key = keyPath.join(".");
    if (key.length > maxKeyLength) {
      const problem = longKey(key);
      throw this.errorAt(offset, `${problem.key}: ${problem.reason}`);
    }
    const first = this.lines.get(key);
    if (first !== undefined)
      throw this.errorAt(offset, `${key}: is already set on line ${first}. Keep one of them.`);
    this.lines.set(key, this.lineAt(offset));
  }

  errorAt(offset: number, message: string): InputError {
    return new InputError(`${this.path}:${this.lineAt(offset)}: ${message}`);
  }

  /** Counts on from the key before, since a saved result has thousands. */
  private lineAt(offset: number): number {
    const from = offset < this.reached.offset ? { offset: 0, line: 1 } : this.reached;
    this.reached = { offset, line: from.line + this.text.slice(from.offset, offset).split("\n").length - 1 };
    return this.reached.line;
  }
}
