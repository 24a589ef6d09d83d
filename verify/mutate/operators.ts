/** One fault, put into one line of Verilog. */
export interface Mutation {
  kind: "operator" | "constant" | "condition" | "assignment";
  /** Counted from 0. */
  line: number;
  /** The line without its indent or comment, before and after. */
  from: string;
  to: string;
}

interface Rule {
  kind: Mutation["kind"];
  pattern: RegExp;
  /** What may stand in place of a match. */
  replacements(match: RegExpExecArray): string[];
}

const swaps: Record<string, string> = {
  "&&": "||",
  "||": "&&",
  "&": "|",
  "|": "&",
  "^": "|",
  "==": "!=",
  "!=": "==",
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "<<": ">>",
  ">>": "<<",
  "+": "-",
  "-": "+",
  "!": "",
  "~": "",
};

const radixes: Record<string, [prefix: string, radix: number]> = { b: ["0b", 2], d: ["", 10], h: ["0x", 16] };

/** Brackets that may hold two more levels of brackets. */
const bracketed = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const target = String.raw`\w+(?:\[[^=]*\])?`;
const operand = String.raw`[!|&]?(?:\w+(?:\[\w+\])?|${bracketed})`;
const term = String.raw`${operand}(?: [=!]= [\w']+)?`;
const statementStart = String.raw`(?<=^|\) |else |\w: )`;

const nonBlocking = new RegExp(`${statementStart}${target} $`);

const rules: Rule[] = [
  {
    kind: "operator",
    pattern: /&&|\|\||[=!<>]=|<<|>>|[+-]:|[-+&|^<>!~]/g,
    replacements({ 0: operator, index, input }) {
      const assigns =
        operator === "<=" && !/^(wire|assign) /.test(input) && nonBlocking.test(input.slice(0, index));
      return operator in swaps && !assigns ? [swaps[operator]] : [];
    },
  },
  {
    kind: "constant",
    pattern: /(\d+)'([bdh])([\da-fA-F]+)/g,
    replacements([, width, base, digits]) {
      const [prefix, radix] = radixes[base];
      return [`${width}'${base}${(BigInt(prefix + digits) ^ 1n).toString(radix)}`];
    },
  },
  {
    kind: "condition",
    pattern: new RegExp(String.raw`(?<=\bif )${bracketed}`, "g"),
    replacements: () => ["(1'b1)", "(1'b0)"],
  },
  {
    kind: "condition",
    pattern: new RegExp(String.raw`(?<=[=:] |^)${term}(?= \?)`, "g"),
    replacements: () => ["1'b1", "1'b0"],
  },
  {
    // One term of a conjunction or disjunction is forgotten.
    kind: "condition",
    pattern: new RegExp(
      String.raw`(?<== |\()${term} (?:&&|\|\|) | (?:&&|\|\|) ${term}(?=[;)]| &&| \|\|| \?)`,
      "g",
    ),
    replacements: () => [""],
  },
  {
    kind: "assignment",
    pattern: new RegExp(`${statementStart}${target} <?= [^;]*;$`, "g"),
    replacements: () => [";"],
  },
  {
    // A net with no driver would only show that the simulator sees Z, so it is tied low.
    kind: "assignment",
    pattern: /(?<=^(?:assign|wire) [^=]*= )(?!\d+'[bd]0;)[^;]*;$/g,
    replacements: () => ["0;"],
  },
];

/** What shapes the hardware but is not logic: ranges, loop headers and sensitivity lists. */
const structure = /\[[^[\]]*[^+-]:[^[\]]*\]|\bfor \([^)]*\)|@\([^)]*\)/g;

/** The lines of a file without comments. Those that only a simulator reads are left empty. */
function hardwareLines(verilog: string): string[] {
  return verilog
    .replace(/^`(?:ifndef SYNTHESIS|else)$.*?^`endif$/gms, (block) => block.replace(/.+/g, ""))
    .split("\n")
    .map((line) => line.replace(/\/\/.*/, "").trim());
}

function mutateLine(from: string, line: number): Mutation[] {
  const fixed = [...from.matchAll(structure)];
  const isFixed = (at: number): boolean =>
    fixed.some(({ 0: text, index }) => at >= index && at < index + text.length);
  return rules.flatMap(({ kind, pattern, replacements }) =>
    [...from.matchAll(pattern)]
      .filter(({ index }) => !isFixed(index))
      .flatMap((match) =>
        replacements(match).map((text) => {
          const to = from.slice(0, match.index) + text + from.slice(match.index + match[0].length);
          return { kind, line, from, to };
        }),
      ),
  );
}

/** Every mutation of one file. */
export function mutationsOf(verilog: string): Mutation[] {
  return hardwareLines(verilog).flatMap(mutateLine);
}

export function applyMutation(verilog: string, { line, to }: Mutation): string {
  return verilog.split("\n").with(line, to).join("\n");
}
