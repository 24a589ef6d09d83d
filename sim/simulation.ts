import { execa } from "execa";
import { ToolError } from "../src/errors.js";
import type { Checker } from "./checker.js";
import { Log } from "./log.js";
import type { Probe } from "./simulator.js";

export interface Launch {
  command: string[];
  cwd: string | undefined;
  /** Let it run to the end of its input after a difference, so that it closes its waveform. */
  windDown: boolean;
  /** How long it may print nothing while it has work. The bench prints every 1024 cycles. */
  silenceSeconds: number;
  probe?: Probe;
}

/** How much of a simulator's own output a report quotes. */
const quotedCharacters = 1000;

/** A running simulator: records go in on its standard input, and its log goes to a checker. */
export class Simulation {
  private readonly child;
  private readonly exit: Promise<void>;
  private exited = false;
  private failure: unknown;
  private readonly log = new Log();
  private chatter = "";
  private silentTicks = 0;

  constructor(
    readonly checker: Checker,
    private readonly launch: Launch,
  ) {
    const [file, ...args] = launch.command;
    // A simulator that is stuck in one time step would not act on a gentler signal.
    this.child = execa(file, args, { cwd: launch.cwd, buffer: false, reject: false, killSignal: "SIGKILL" });
    this.child.stdout.on("data", (bytes: Buffer) => this.hear(bytes));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => this.quote(text));
    // It may stop before it has read everything. Its exit says why.
    this.child.stdin.on("error", () => {});
    this.exit = this.child.then(({ exitCode, signal, originalMessage }) => {
      this.exited = true;
      if (this.child.pid === undefined)
        this.failure = new ToolError(`Cannot run ${file}: ${originalMessage}.`);
      if (checker.complete) return;
      const how = signal ? `killed by ${signal}` : `ended with status ${exitCode}`;
      this.fail(this.chatter.trim() ? `${how}: ${this.chatter.trim()}` : how);
    });
  }

  get running(): boolean {
    return !this.exited && !this.checker.difference;
  }

  /** Resolves once the pipe has taken the records, which bounds how far the model runs ahead. */
  async send(records: Buffer): Promise<void> {
    if (!this.running) return;
    // Once the simulator is gone its pipe is destroyed, which calls this back too.
    await this.watch(new Promise((resolve) => this.child.stdin.write(records, resolve)));
  }

  /** Ends the input, and waits for the simulator to get through it. */
  async finish(): Promise<void> {
    this.child.stdin.end();
    await this.watch(this.exit);
    if (this.failure) throw this.failure;
  }

  async kill(): Promise<void> {
    this.child.kill();
    await this.exit;
  }

  /** Silence counts only while we wait for the simulator, not while it waits for a slow trace. */
  private async watch(work: Promise<unknown>): Promise<void> {
    // Counting ticks, where a deadline would not, survives the whole job being suspended.
    const ticks = 10;
    const { silenceSeconds } = this.launch;
    this.silentTicks = 0;
    const timer = setInterval(
      () => {
        if (++this.silentTicks < ticks) return;
        this.fail(`silent for ${silenceSeconds} s, as in a combinational loop`);
        this.child.kill();
      },
      (silenceSeconds * 1000) / ticks,
    );
    await work;
    clearInterval(timer);
  }

  private fail(got: string): void {
    this.checker.fail({ what: "simulator", expected: "a run to the end of the trace", got });
  }

  private hear(bytes: Buffer): void {
    const { log, checker, launch } = this;
    log.add(bytes);
    try {
      while (log.nextLine()) {
        if (launch.probe?.read(log.text()) || checker.read(log)) this.silentTicks = 0;
        else this.quote(`${log.text()}\n`);
      }
    } catch (error) {
      this.failure ??= error;
    }
    if (this.failure || (checker.difference && !launch.windDown)) this.child.kill();
  }

  private quote(text: string): void {
    this.chatter = (this.chatter + text).slice(-quotedCharacters);
  }
}
