/** Inputs for the programs that are recorded, which are the same on every run. */
import { execaSync } from "execa";

/** The gcc command only starts this. */
export function compilerProper(): string {
  return execaSync("gcc", ["-print-prog-name=cc1"]).stdout;
}

/** Gives numbers in [0, 1) from a 32-bit linear congruential generator with a fixed seed. */
function randomNumbers(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Lines of 4 to 12 words out of 50,000, in which a word's frequency falls with its rank, as in Zipf's law. */
export function prose(lines: number): string {
  const random = randomNumbers();
  const letter = (): string => "etaoinshrdlcumwfgypbvkjxqz"[Math.floor(random() ** 2 * 26)];
  const some = (least: number, most: number, make: () => string): string[] =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, make);
  const words = Array.from({ length: 50_000 }, () => some(2, 10, letter).join(""));
  const word = (): string => words[Math.floor(words.length ** random()) - 1];
  return Array.from({ length: lines }, () => `${some(4, 12, word).join(" ")}\n`).join("");
}

export function inserts(rows: number): string {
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
export function cFunctions(count: number): string {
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

/** Random 3-SAT in the DIMACS format, with 4.26 clauses for each variable, where it is hardest. */
export function clauses(variables: number): string {
  const random = randomNumbers();
  const literal = (): number => (1 + Math.floor(random() * variables)) * (random() < 0.5 ? -1 : 1);
  const count = Math.round(4.26 * variables);
  const lines = Array.from({ length: count }, () => `${literal()} ${literal()} ${literal()} 0\n`);
  return `p cnf ${variables} ${count}\n${lines.join("")}`;
}

/** Plucked chords over a little noise: 16-bit stereo at 44.1 kHz, with no header. */
export function music(seconds: number): Uint8Array {
  const random = randomNumbers();
  const [rate, chordSamples] = [44_100, 11_025];
  const samples = new Int16Array(2 * rate * seconds);
  let pitches: number[] = [];
  for (let at = 0; at < rate * seconds; at++) {
    const time = (at % chordSamples) / rate;
    if (time === 0) pitches = [0, 1, 2, 3].map(() => 110 * 2 ** (Math.floor(random() * 48) / 12));
    const [one, two, three, four] = pitches.map((pitch) => Math.sin(2 * Math.PI * pitch * time));
    const loudness = 8000 * Math.exp(-6 * time);
    samples[2 * at] = loudness * (one + two + three) + 400 * (random() - 0.5);
    samples[2 * at + 1] = loudness * (two + three + four) + 400 * (random() - 0.5);
  }
  return new Uint8Array(samples.buffer);
}
