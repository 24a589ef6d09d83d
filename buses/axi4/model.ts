import type { Access, ModelContext, ModelParts, ModelPort } from "cachesmith/plugin";

/** The bench's streams of stalls. */
const Stream = { ReadAddress: 2, ReadBeat: 3, WriteAddress: 4, WriteBeat: 5, WriteResponse: 6 };

/** Moves a line as a burst. A write lasts until its response, and that is when memory sees it. */
export function model(cache: ModelContext): ModelParts {
  const { lineBytes, wordBytes, busBytes } = cache.design;
  const lineBeats = lineBytes / busBytes;
  const wordBeats = Math.max(1, wordBytes / busBytes);
  // Every beat of the last refill but its last, which goes straight to the fill register.
  const earlyBeats = new Uint8Array(lineBytes - busBytes);
  const { keepsLine } = cache.design.traits;
  const keptBeats = keepsLine ? lineBeats : lineBeats - 1;
  const beatRegisters =
    lineBeats > 1
      ? cache.registers("axi_read_beats", keptBeats, 8 * busBytes, { flips: !keepsLine })
      : undefined;

  function stallsOf(stream: number, handshakes = 1): number {
    let cycles = 0;
    for (let left = handshakes; left > 0; left--) cycles += cache.stalls(stream).draw();
    return cycles;
  }

  function cyclesToResponse({ writeBack }: Access): number {
    const beats = writeBack ? lineBeats : wordBeats;
    const lastBeat = beats - 1 + stallsOf(Stream.WriteBeat, beats);
    return Math.max(stallsOf(Stream.WriteAddress), lastBeat) + 1 + stallsOf(Stream.WriteResponse);
  }

  function memoryBus(upstream: ModelPort, downstream: ModelPort): void {
    const [requests, readBeats] = [cache.process(), cache.process()];
    let read: Access;
    const passOn = () => downstream.requests.offer(upstream.requests.offered as Access);

    function lastBeat(): void {
      beatRegisters?.writeRows(keptBeats);
      if (beatRegisters?.countsFlips) {
        const bytes = read.data.subarray(0, earlyBeats.length);
        beatRegisters.flip(earlyBeats, bytes);
        earlyBeats.set(bytes);
      }
      read.failed ||= read.faulty;
      upstream.responses.offer(read);
    }

    upstream.requests.onOffer = (request) =>
      requests.after(request.write ? cyclesToResponse(request) : stallsOf(Stream.ReadAddress), passOn);
    downstream.requests.onTake = () => upstream.requests.take();
    downstream.responses.onOffer = () => {
      const response = downstream.responses.take();
      if (response.write) {
        upstream.responses.offer(response);
      } else {
        read = response;
        readBeats.after(lineBeats - 1 + stallsOf(Stream.ReadBeat, lineBeats), lastBeat);
      }
    };
  }

  return { memoryBus, repeatable: true };
}
