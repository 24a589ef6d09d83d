/** Whether each line ran, by its module and its text. */
export type Coverage = Map<string, boolean>;

/** A block that only a fault reaches. Tests of broken Verilog show that these fire. */
const errorReport = /\$display\("SRAM error/;

/** Widths and constants differ from cache to cache, and the line is the same one. */
function withoutNumbers(line: string): string {
  return line
    .replace(/\/\/.*/, "")
    .replace(/\d+'[bdh][\da-f_]+|\b\d+\b/gi, "N")
    .trim();
}

/** Verilator lists a block's lines as in "12-14,17". */
function expand(ranges: string): number[] {
  return ranges.split(",").flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

export function merge(into: Coverage, more: Coverage): void {
  for (const [line, ran] of more) into.set(line, ran || into.get(line) === true);
}

/**
 * Reads Verilator's coverage file. `sources` are the cache's files under the names that Verilator was given.
 * A line has run if every block with a part of it has, in some instance: `if (a) b <= c;` needs a to be true.
 */
export function readCoverage(data: string, sources: Map<string, string>, cacheName: string): Coverage {
  const blocks = new Map<string, { file: string; lines: number[]; ran: boolean }>();
  for (const [, keys, count] of data.matchAll(/^C '(.*)' (\d+)$/gm)) {
    const {
      f: file,
      l: line,
      n: column,
      o: kind,
      S: ranges,
    } = Object.fromEntries(keys.split("\x01").map((pair) => pair.split("\x02")));
    if (!ranges || !sources.has(file)) continue;
    const block = `${file} ${line} ${column} ${kind}`;
    blocks.set(block, { file, lines: expand(ranges), ran: count !== "0" || blocks.get(block)?.ran === true });
  }

  const coverage: Coverage = new Map();
  for (const [file, source] of sources) {
    const texts = source.split("\n");
    const module = source.match(/^module (\w+)/m)?.[1].slice(cacheName.length + 1) || "top";
    const ran = new Map<number, boolean>();
    for (const block of blocks.values()) {
      if (block.file !== file || block.lines.some((line) => errorReport.test(texts[line - 1]))) continue;
      for (const line of block.lines) ran.set(line, block.ran && ran.get(line) !== false);
    }
    // Where a module has the same text twice, both must have run.
    for (const [line, hasRun] of ran) {
      const key = `${module}: ${withoutNumbers(texts[line - 1])}`;
      coverage.set(key, hasRun && coverage.get(key) !== false);
    }
  }
  return coverage;
}
