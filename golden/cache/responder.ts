import type { Access, ModelPort } from "../../src/common/model.js";

/** Takes the engine's responses to the requester, and retires each access. */
export interface Responder {
  /** Offers the response of the access in hand, while the engine goes on. */
  answerEarly(access: Access): void;
  /** The last step of an access. It offers the response, if that is still to do. */
  respond(access: Access): void;
}

/** With one miss in flight, an access stays in the engine until its response is taken. */
export class DirectResponder implements Responder {
  private isAnswered = false;
  private isTaken = false;

  constructor(
    private readonly port: ModelPort,
    private readonly retire: (access: Access) => void,
  ) {
    port.responses.onTake = (access) => {
      if (this.isAnswered) this.isTaken = true;
      else retire(access);
    };
  }

  answerEarly(access: Access): void {
    this.isAnswered = true;
    this.isTaken = false;
    this.port.responses.offer(access);
  }

  respond(access: Access): void {
    if (!this.isAnswered) {
      this.port.responses.offer(access);
      return;
    }
    this.isAnswered = false;
    if (this.isTaken) this.retire(access);
  }
}
