import type { Access, ModelContext, ModelParts, ModelPort } from "cachesmith/plugin";
import { watchPins } from "./pins.js";

/** The bench's streams of stalls. */
const Stream = { ReadAddress: 2, ReadBeat: 3, WriteAddress: 4, WriteBeat: 5, WriteResponse: 6 };

/** The most beats of a burst that wraps. */
const longestWrap = 16;

/** Moves a line as a burst. A write lasts until its response, and that is when memory sees it. */
export function model(cache: ModelContext): ModelParts {
  const { lineBytes, wordBytes, busBytes, traits, config } = cache.design;
  const lineBeats = lineBytes / busBytes;
  const wordBeats = Math.max(1, wordBytes / busBytes);
  const storeBeats = config.writeBuffer > 0 ? lineBeats : wordBeats;
  // The last beat goes straight to the fill register, unless something reads the line from here.
  const keptBeats = traits.wordsComeFirst || traits.keepsLine ? lineBeats : lineBeats - 1;
  const kept = new Uint8Array(keptBeats * busBytes);
  const beatRegisters =
    keptBeats > 0
      ? cache.registers("axi_read_beats", keptBeats, 8 * busBytes, { flips: keptBeats < lineBeats })
      : undefined;

  function stallsOf(stream: number, handshakes = 1): number {
    let cycles = 0;
    for (let left = handshakes; left > 0; left--) cycles += cache.stalls(stream).draw();
    return cycles;
  }

  function cyclesToResponse({ writeBack }: Access): number {
    const beats = writeBack ? lineBeats : storeBeats;
    const lastBeat = beats - 1 + stallsOf(Stream.WriteBeat, beats);
    return Math.max(stallsOf(Stream.WriteAddress), lastBeat) + 1 + stallsOf(Stream.WriteResponse);
  }

  /** How many beats of a read have come when its word has. */
  function beatsToWord({ word }: Access): number {
    if (!traits.wordsComeFirst) return lineBeats;
    return lineBeats <= longestWrap ? wordBeats : Math.ceil(((word + 1) * wordBytes) / busBytes);
  }

  function burstOf({ write, writeBack, word, patch }: Access) {
    if (write && !writeBack) return { first: Math.floor(patch.first / busBytes), beats: storeBeats };
    const wraps = !write && traits.wordsComeFirst && lineBeats <= longestWrap;
    return { first: wraps ? Math.floor((word * wordBytes) / busBytes) : 0, beats: lineBeats };
  }

  function memoryBus(upstream: ModelPort, downstream: ModelPort): void {
    const [requests, readBeats] = [cache.process(), cache.process()];
    // The lines that memory has ready. The first is on the bus.
    const reads: Access[] = [];
    let lastBeatIn = -1;
    const passOn = () => downstream.requests.offer(upstream.requests.offered as Access);

    function startBurst(): void {
      const beats = beatsToWord(reads[0]);
      const cycles = Number(lastBeatIn === cache.now) + beats - 1 + stallsOf(Stream.ReadBeat, beats);
      readBeats.after(cycles, beats < lineBeats ? wordBeat : lastBeat);
    }

    function wordBeat(): void {
      const [read] = reads;
      const beats = beatsToWord(read);
      read.failed ||= read.faulty && read.faultyBeat < beats;
      read.onWord?.();
      readBeats.after(lineBeats - beats + stallsOf(Stream.ReadBeat, lineBeats - beats), lastBeat);
    }

    function lastBeat(): void {
      const read = reads.shift() as Access;
      lastBeatIn = cache.now;
      beatRegisters?.writeRows(keptBeats);
      if (beatRegisters?.countsFlips) {
        const bytes = read.data.subarray(0, kept.length);
        beatRegisters.flip(kept, bytes);
        kept.set(bytes);
      }
      read.failed ||= read.faulty;
      if (reads.length > 0) startBurst();
      upstream.responses.offer(read);
    }

    upstream.requests.onOffer = (request) =>
      requests.after(request.write ? cyclesToResponse(request) : stallsOf(Stream.ReadAddress), passOn);
    downstream.requests.onTake = () => upstream.requests.take();
    downstream.responses.onOffer = () => {
      const response = downstream.responses.take();
      if (response.write) upstream.responses.offer(response);
      else if (reads.push(response) === 1) startBurst();
    };
  }

  return { memoryBus, pins: (pins) => watchPins(cache, pins, burstOf), repeatable: true };
}
