import { basename } from "node:path";
import { execa } from "execa";
import { ToolError } from "../src/common/errors.js";
import { discardBuilds } from "./build-cache.js";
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
  /** The text of the Verilog, if it is the user's own. That may end or hang the run by itself. */
  edited?: string;
}

/** How much of a simulator's own output a report quotes. */
const quotedCharacters = 1000;

/** How Icarus and Verilator report a check that the Verilog failed, or logic that never settles. */
const verilogFailed = /^FATAL: |\$stop called|Verilog \$stop|did(n't| not) converge/m;

interface Ending {
  exitCode?: number;
  signal?: string;
  originalMessage?: string;
}

/** A running simulator: records go in on its standard input, and its log goes to a checker. */
export class Simulation {
  private readonly child;
  private readonly exit: Promise<void>;
  private exited = false;
  /** Whether it has printed any line of the bench's. */
  private started = false;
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
    this.exit = this.child.then((ending) => this.judge(ending));
  }

  get running(): boolean {
    return !this.exited && !this.checker.difference;
  }

  /** Resolves once the pipe has taken the records, which bounds how far the model runs ahead. */
  async send(records: Buffer): Promise<void> {
    // Once the simulator is gone its pipe is destroyed, which calls this back too.
    if (this.running) await this.watch(new Promise((resolve) => this.child.stdin.write(records, resolve)));
    if (this.failure) throw this.failure;
  }

  /** Ends the input, and waits for the simulator to get through it. */
  async finish(): Promise<void> {
    this.child.stdin.end();
    await this.watch(this.exit);
    if (this.failure) throw this.failure;
  }

  async kill(): Promise<void> {
    this.failure ??= new ToolError("The simulation was stopped.");
    this.child.kill();
    await this.exit;
  }

  /** A run that ends early has found a difference only if the Verilog itself ended it. */
  private async judge({ exitCode, signal, originalMessage }: Ending): Promise<void> {
    const { checker, launch } = this;
    const settled = this.failure || checker.difference || (checker.complete && exitCode === 0);
    if (!settled) {
      const said = this.chatter.trim();
      const how = `${signal ? `killed by ${signal}` : `ended with status ${exitCode}`}${said && `: ${said}`}`;
      const finished = exitCode === 0 && /\$finish\b/.test(launch.edited ?? "");
      const byVerilog = !checker.complete && (finished || verilogFailed.test(said));
      this.stop(this.child.pid === undefined ? `could not be run: ${originalMessage}` : how, byVerilog);
      if (!byVerilog && !this.started) await discardBuilds(launch.command);
    }
    this.exited = true;
  }

  /** Silence counts only while we wait for the simulator, not while it waits for a slow trace. */
  private async watch(work: Promise<unknown>): Promise<void> {
    // Counting ticks, where a deadline would not, survives the whole job being suspended.
    const ticks = 10;
    const { silenceSeconds, edited } = this.launch;
    this.silentTicks = 0;
    const timer = setInterval(
      () => {
        if (++this.silentTicks < ticks) return;
        this.stop(`silent for ${silenceSeconds} s, as in a combinational loop`, edited !== undefined);
        this.child.kill();
      },
      (silenceSeconds * 1000) / ticks,
    );
    await work;
    clearInterval(timer);
  }

  private stop(how: string, byVerilog: boolean): void {
    if (byVerilog)
      this.checker.fail({ what: "simulator", expected: "a run to the end of the trace", got: how });
    else if (!this.checker.difference) {
      this.failure ??= new ToolError(
        `The simulator (${basename(this.launch.command[0])}) failed before the end of its run, which says nothing of the Verilog: ${how}`,
      );
    }
  }

  private hear(bytes: Buffer): void {
    const { log, checker, launch } = this;
    log.add(bytes);
    try {
      while (log.nextLine()) {
        if (launch.probe?.read(log.text()) || checker.read(log)) {
          this.silentTicks = 0;
          this.started = true;
        } else this.quote(`${log.text()}\n`);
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
