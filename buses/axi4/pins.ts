import { type Access, countOnes, type ModelContext, type Pins, repeatedWord } from "cachesmith/plugin";

/** The pins that never change while memory is always ready and never fails, with their bits. */
const steady = {
  ...{ arready_i: 1, arlen_o: 8, arsize_o: 3, arburst_o: 2, arcache_o: 4, arprot_o: 3, rresp_i: 2 },
  ...{ awready_i: 1, awsize_o: 3, awburst_o: 2, awcache_o: 4, awprot_o: 3, wready_i: 1, bresp_i: 2 },
};

/** The beats of a line that one burst moves. Those past the end of the line wrap around. */
interface Burst {
  first: number;
  beats: number;
}

/** The five channels, with no stalls: the beats of a burst are in adjacent cycles. */
export function watchPins(cache: ModelContext, pins: Pins, burstOf: (request: Access) => Burst): void {
  const { addressBits, lineBytes, busBytes } = cache.design;
  const add = (name: string, bits = 1) => pins.add(`m_axi_${name}`, bits);
  for (const [name, bits] of Object.entries(steady)) add(name, bits);
  const ar = { valid: add("arvalid_o"), address: add("araddr_o", addressBits) };
  const r = { valid: add("rvalid_i"), ready: add("rready_o"), last: add("rlast_i") };
  const aw = { valid: add("awvalid_o"), address: add("awaddr_o", addressBits) };
  const restingLength = lineBytes / busBytes - 1;
  const writeLength = pins.add("m_axi_awlen_o", 8, restingLength);
  const w = { valid: add("wvalid_o"), strobes: add("wstrb_o", busBytes), last: add("wlast_o") };
  const b = { valid: add("bvalid_i"), ready: add("bready_o") };
  const [readData, writeData] = [add("rdata_i", 8 * busBytes), add("wdata_o", 8 * busBytes)];
  let lastBeatIn = -1;
  let firstOfRead = 0;

  function beatOf(line: Uint8Array, beat: number): Uint8Array {
    const start = (beat * busBytes) % lineBytes;
    return line.slice(start, start + busBytes);
  }

  function read({ low, high, data }: Access, { first, beats }: Burst, answered: number): void {
    const start = Math.max(answered, lastBeatIn + 1);
    lastBeatIn = start + beats - 1;
    ar.valid.pulse(cache.now);
    ar.address.pulse(cache.now, cache.now, [0, low, high]);
    aw.address.pulse(cache.now, cache.now, [0, low, high]);
    r.ready.pulse(cache.now + 1, lastBeatIn);
    r.valid.pulse(start, lastBeatIn);
    for (let beat = 0; beat < beats; beat++) {
      readData.set(start + beat, beatOf(data, first + beat));
      r.last.set(start + beat, Number(beat === beats - 1));
    }
  }

  /** In the cycle of its response. */
  function write({ low, high, patch }: Access, { first, beats }: Burst): void {
    const { now } = cache;
    const start = now - beats;
    const bytes = repeatedWord(patch);
    aw.valid.pulse(start);
    aw.address.pulse(start, now, [first, low, high]);
    ar.address.pulse(start, now, [0, low, high]);
    writeLength.set(start, beats - 1);
    writeLength.set(now + 1, restingLength);
    w.valid.pulse(start, now - 1);
    w.last.pulse(now - 1);
    // The first beat is on show again in the cycle of the response.
    for (let beat = 0; beat <= beats; beat++) {
      const place = first + (beat % beats);
      writeData.pulse(start + beat, start + beat, beatOf(bytes, place));
      w.strobes.pulse(start + beat, start + beat, beatOf(patch.strobes, place));
    }
    b.ready.pulse(start, now);
    b.valid.pulse(now);
  }

  pins.watch({
    // The bits of a read address that start a wrapping burst follow every request.
    request(access) {
      const { first } = burstOf({ ...access, write: false });
      ar.address.count(countOnes(first ^ firstOfRead));
      firstOfRead = first;
    },
    transfer: (request, _offered, answered) =>
      request.write ? write(request, burstOf(request)) : read(request, burstOf(request), answered),
  });
}
