import {
  type Access,
  type ModelContext,
  type ModelParts,
  type ModelPort,
  patchBits,
} from "cachesmith/plugin";
import { watchPins } from "./pins.js";

/** The bench's streams of stalls for addresses and for write data. */
const addressStream = 0;
const dataStream = 7;

/** A register for each request channel. With one record in flight, each is empty when it is offered one. */
export function model(cache: ModelContext): ModelParts {
  const { addressBits, wordOffsetBits, wordBytes } = cache.design;
  const readAddress = cache.registers("axi_read_address", 1, addressBits - wordOffsetBits);
  const writeAddress = cache.registers("axi_write_address", 1, addressBits - wordOffsetBits);
  const writeData = cache.registers("axi_write_data", 1, 9 * wordBytes);
  const [addressStalls, dataStalls] = [cache.stalls(addressStream), cache.stalls(dataStream)];

  function cpuBus(upstream: ModelPort, downstream: ModelPort): void {
    const process = cache.process();
    let held: Access;
    const passOn = () => downstream.requests.offer(held);

    function fillRegisters(): void {
      held = upstream.requests.take();
      const { write, word, low, high, patch } = held;
      const { countsFlips } = writeData;
      (write ? writeAddress : readAddress).load(countsFlips ? [word, low, high] : 0);
      if (write) writeData.load(countsFlips ? patchBits(patch) : 0);
      process.after(1, passOn);
    }

    upstream.requests.onOffer = ({ write }) =>
      process.after(Math.max(addressStalls.draw(), write ? dataStalls.draw() : 0), fillRegisters);
    downstream.responses.onOffer = (response) => upstream.responses.offer(response);
    upstream.responses.onTake = () => downstream.responses.take();
  }

  return { cpuBus, pins: (pins) => watchPins(cache, pins) };
}
