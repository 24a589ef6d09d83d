/** The programs behind the bundled traces, and their inputs, which are the same on every run. */
import { execaSync } from "execa";

export interface Program {
  /** Also the name of its second-level trace. */
  readonly name: string;
  /** Reads the file `input`. */
  readonly command: () => string[];
  readonly input: () => string;
  /** Instructions that run, and warm the first-level caches, before anything is recorded. */
  readonly skip: number;
  /** The name of an unfiltered trace that starts at the same instruction. */
  readonly unfiltered?: string;
}

export const programs: readonly Program[] = [
  {
    name: "gcc",
    command: () => [execaSync("gcc", ["-print-prog-name=cc1"]).stdout, "-quiet", "-nostdinc", "-O2", "input"],
    input: () => cFunctions(8),
    skip: 30_000_000,
    unfiltered: "gcc-l1",
  },
  { name: "xz", command: () => ["xz", "-T1", "-c", "input"], input: () => prose(20_000), skip: 15_000_000 },
  {
    name: "sort",
    command: () => ["sort", "--parallel=1", "-S", "64M", "input"],
    input: () => prose(50_000),
    skip: 5_000_000,
  },
  {
    name: "perl",
    command: () => ["perl", "-ne", "$count{$_}++ for split; END { print scalar keys %count }", "input"],
    input: () => prose(20_000),
    skip: 10_000_000,
  },
  {
    name: "sqlite",
    command: () => ["sqlite3", ":memory:", ".read input"],
    input: () => inserts(20_000),
    skip: 10_000_000,
  },
];

/** Gives numbers in [0, 1) from a 32-bit linear congruential generator with a fixed seed. */
function randomNumbers(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Lines of 4 to 12 words out of 50,000, in which a word's frequency falls with its rank, as in Zipf's law. */
function prose(lines: number): string {
  const random = randomNumbers();
  const letter = (): string => "etaoinshrdlcumwfgypbvkjxqz"[Math.floor(random() ** 2 * 26)];
  const some = (least: number, most: number, make: () => string): string[] =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, make);
  const words = Array.from({ length: 50_000 }, () => some(2, 10, letter).join(""));
  const word = (): string => words[Math.floor(words.length ** random()) - 1];
  return Array.from({ length: lines }, () => `${some(4, 12, word).join(" ")}\n`).join("");
}

function inserts(rows: number): string {
  const statements = prose(rows)
    .trimEnd()
    .split("\n")
    .map((line) => `INSERT INTO notes(body) VALUES ('${line}');`);
  return [
    "CREATE TABLE notes(id INTEGER PRIMARY KEY, body TEXT);",
    "CREATE INDEX notes_by_body ON notes(body);",
    "BEGIN;",
    ...statements,
    "COMMIT;\n",
  ].join("\n");
}

/** Functions with loops, branches, pointers and calls. No headers, so the input is the same everywhere. */
function cFunctions(count: number): string {
  const random = randomNumbers();
  const number = (): number => 2 + Math.floor(random() * 97);
  const operator = (): string => "+-*^|&"[Math.floor(random() * 6)];
  const functions = Array.from(
    { length: count },
    (_, index) => `
long step${index}(struct node *list, long *table, int length) {
  long sum = ${number()};
  for (struct node *node = list; node; node = node->next) {
    for (int i = 0; i < length; i++) {
      if (table[i] % ${number()} < node->key) sum += table[i] ${operator()} node->value;
      else table[i] = (sum ${operator()} ${number()}) ${operator()} i;
    }
    if (sum > ${number()}) node->value = report(sum ${operator()} node->key);
  }
  return sum;
}
`,
  );
  return `struct node { struct node *next; int key; long value; };\nlong report(long);\n${functions.join("")}`;
}
