/** The text of DynamoRIO's view tool, as each release from 7.1 on prints it. */
import { type Batch, Op } from "../batch.js";
import { MAX_CORE } from "../extras.js";
import { type Branch, branchIn } from "./disassembly.js";
import { addBranch, addReference, sizeField, wideNumber } from "./fields.js";
import type { LineContext, TextFormat } from "./format.js";
import { badField } from "./scanner.js";

/** The record's number, the instruction's, and the thread: `77`, `T77` or `W0.T77`. Each came with some release. */
const PREFIX = /^(?:\d+(?:\s+\d+)?:\s+((?:w-?\d+\.)?t?-?\d+)|(t\d+))(?:\s+|$)/i;
const REFERENCE = /^([a-z][\w-]{0,15}?)\s*(\d+)\s+byte\(s\)\s+@\s+(\S+)(?:\s+by\s+pc\s+(\S+))?\s*(.*)/i;
/** Up to release 9.0 an instruction is its address and its encoding: bytes, halves or a word. */
const OLD_INSTRUCTION =
  /^(0x[\da-f]{8,16})\s\s+([\da-f]{8}|[\da-f]{4}(?: [\da-f]{4})?|[\da-f]{2}(?: [\da-f]{2}){0,6})\s+(.*)/i;
/** The encoding of a long instruction goes on in a second line. */
const SPILL = /^([\da-f]{2}){1,4}(\s+([\da-f]{2}){1,4})*$/i;
const BYTES_IN_FIRST_LINE = 7;
/** The tool's header, its rules between threads, its summary, and the launcher's last word. */
const FRAME =
  /^(output\s+format:|<-*record#.*|-{8,}|view\s+tool\s+results:|\d+\s*:\s+total\s.*|-+ <application .*)$/i;
const MARKER = /^<(marker|thread)\b/i;
const MAX_THREADS = MAX_CORE + 1;

const OPS = new Map<string, Op>([
  ["read", Op.Read],
  ["write", Op.Write],
]);

export const drmemtrace: TextFormat = {
  name: "drmemtrace",
  start(context) {
    const view = new View(context);
    return (scanner, batch) => view.parse(scanner.rest(), batch);
  },
  resembles: /\sbyte\(s\)\s|<marker:/i,
  whyEmpty: "the view tool printed no reference. Run it on more of the trace.",
};

interface Instruction {
  address: bigint;
  size: number;
  /** The disassembly, or without the program's files, the kind of instruction. */
  text: string;
  thread: Thread;
  line: number;
}

interface Thread {
  /** Threads are numbered as they appear. */
  core: number;
  last?: Instruction;
  /** Of the last instruction. It follows that one's reads and writes, when the next shows where it went. */
  branch?: Branch;
}

class View {
  private readonly threads = new Map<string, Thread>();
  /** An instruction whose size the next line may add to. */
  private held: Instruction | undefined;
  private maySpill = false;

  constructor(private readonly context: LineContext) {
    context.atEnd((batch) => {
      this.release(batch);
      for (const thread of this.threads.values())
        if (batch.count < batch.capacity) this.endBranch(thread, batch);
    });
  }

  parse(line: string, batch: Batch): void {
    const [prefix = "", numbered, plain] = PREFIX.exec(line) ?? [];
    const details = line.slice(prefix.length);
    const isSpill = this.maySpill && SPILL.test(details);
    if (isSpill && this.held) this.held.size += bytesIn(details);
    this.release(batch);
    this.maySpill = false;
    if (isSpill || details === "" || MARKER.test(details) || FRAME.test(line)) return;
    if (/^<entry type/i.test(details)) {
      this.context.passOver("an entry that the tool does not spell out, such as a prefetch");
      return;
    }
    const old = OLD_INSTRUCTION.exec(details);
    const fields = old ?? REFERENCE.exec(details);
    if (!fields)
      throw badField("the record", details, 'as in "10 2: 77 read 8 byte(s) @ 0x7f00 by PC 0x401000"');
    const thread = this.threadNamed((numbered ?? plain ?? "").replace(/^(w0\.)?t/i, ""));
    if (!old) {
      this.parseReference(fields, thread, batch);
      return;
    }
    const [, address, encoding, text] = old;
    if (prefix === "" && !thread.last) {
      const { line: first } = this.context;
      const message = "the view tool of DynamoRIO 8 and before prints no reads or writes, only fetches.";
      this.context.doubt(() => ({ line: first, message }));
    }
    this.held = this.instruction(address, bytesIn(encoding), text, thread);
    if (this.held.size < BYTES_IN_FIRST_LINE) this.release(batch);
  }

  private parseReference(fields: string[], thread: Thread, batch: Batch): void {
    const [, name, size, address, pc, text] = fields;
    const kind = name.toLowerCase();
    const op = OPS.get(kind);
    if (kind.startsWith("pref")) this.context.passOver("a prefetch");
    else if (/^[id]flush$/.test(kind)) this.context.passOver("a flush by the program");
    else if (op === undefined && kind !== "ifetch" && kind !== "non-fetched")
      throw badField("the operation", name, "read, write, ifetch, non-fetched, a prefetch or a flush");
    else if (Number(size) === 0) this.context.passOver("a reference of no bytes");
    else if (op === undefined)
      this.execute(this.instruction(address, sizeField(size), text, thread), batch, kind);
    else {
      const by = pc === undefined ? thread.last?.address : wideNumber("the PC", pc, 16);
      batch.setCore(
        addReference(batch, op, wideNumber("the address", address, 16), sizeField(size), by),
        thread.core,
      );
    }
  }

  private instruction(address: string, size: number, text: string, thread: Thread): Instruction {
    this.maySpill = true;
    return { address: wideNumber("the address", address, 16), size, text, thread, line: this.context.line };
  }

  private release(batch: Batch): void {
    if (!this.held) return;
    this.execute(this.held, batch);
    this.context.backdate(this.held.line);
    this.held = undefined;
  }

  /** A string instruction is fetched once, however often it repeats. Releases before 2026 call each turn a fetch. */
  private execute(instruction: Instruction, batch: Batch, kind = "ifetch"): void {
    const { address, size, text, thread } = instruction;
    const isRepeat = address === thread.last?.address && /\brep(n?[ez])?\b/i.test(text);
    this.endBranch(thread, batch, address);
    thread.last = instruction;
    if (kind !== "ifetch" || isRepeat || /^non-fetched/i.test(text)) return;
    batch.setCore(addReference(batch, Op.Fetch, address, size), thread.core);
    thread.branch = branchIn(text);
  }

  private endBranch(thread: Thread, batch: Batch, next?: bigint): void {
    const { branch, last, core } = thread;
    if (!branch || !last) return;
    thread.branch = undefined;
    const { isTaken = next !== undefined && next !== last.address + BigInt(last.size) } = branch;
    const target = branch.target ?? (isTaken ? next : undefined) ?? 0n;
    batch.setCore(addBranch(batch, last.address, isTaken, target), core);
    this.context.backdate(last.line);
  }

  private threadNamed(name: string): Thread {
    const known = this.threads.get(name);
    if (known) return known;
    if (this.threads.size === MAX_THREADS)
      throw badField("the thread", name, `one of at most ${MAX_THREADS}`);
    const thread = { core: this.threads.size };
    this.threads.set(name, thread);
    return thread;
  }
}

function bytesIn(encoding: string): number {
  return encoding.replace(/\s/g, "").length / 2;
}
