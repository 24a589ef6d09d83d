import type { Process, Rank, Scheduler } from "./scheduler.js";

/** Delivers messages in the order in which they were pushed, each in its own later cycle. */
export class DelayLine<Message> {
  private readonly process: Process;
  /** The one that is due next. Others are rare, and wait in a list. */
  private first: Message | undefined = undefined;
  private readonly others: { message: Message; cycle: number }[] = [];

  constructor(
    private readonly scheduler: Scheduler,
    rank: Rank,
    private readonly deliver: (message: Message) => void,
  ) {
    this.process = scheduler.process(this, rank);
  }

  push(message: Message, cycle: number): void {
    if (this.process.isDue) {
      this.others.push({ message, cycle });
    } else {
      this.first = message;
      this.process.schedule(cycle - this.scheduler.now, this.arrive);
    }
  }

  private arrive(): void {
    const { first } = this;
    const next = this.others.length > 0 ? this.others.shift() : undefined;
    if (next !== undefined) this.push(next.message, next.cycle);
    this.deliver(first as Message);
  }
}
