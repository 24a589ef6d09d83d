import { type ModelContext, type Pins, wordOf } from "cachesmith/plugin";

const slaveError = 0b10;

/** The five channels. A ready falls once for each request, and how long it stays low changes no count. */
export function watchPins(cache: ModelContext, pins: Pins): void {
  const { addressBits, wordOffsetBits, wordBits, wordBytes } = cache.design;
  const requests = (name: string) => ({
    valid: pins.add(`s_axi_${name}valid_i`),
    ready: pins.add(`s_axi_${name}ready_o`, 1, 1),
  });
  const responses = (name: string) => ({
    valid: pins.add(`s_axi_${name}valid_o`),
    ready: pins.add(`s_axi_${name}ready_i`, 1, 1),
    status: pins.add(`s_axi_${name}resp_o`, 2),
  });
  const [ar, aw, w] = ["ar", "aw", "w"].map(requests);
  const [r, b] = ["r", "b"].map(responses);
  const readAddress = pins.add("s_axi_araddr_i", addressBits - wordOffsetBits);
  const writeAddress = pins.add("s_axi_awaddr_i", addressBits - wordOffsetBits);
  const writeData = pins.add("s_axi_wdata_i", wordBits);
  const strobes = pins.add("s_axi_wstrb_i", wordBytes);
  const readData = pins.add("s_axi_rdata_o", wordBits);

  pins.watch({
    request({ write, word, low, high, patch }, offered) {
      for (const { valid, ready } of write ? [aw, w] : [ar]) {
        valid.pulse(offered, cache.now);
        ready.set(cache.now + 1, 0);
        ready.set(cache.now + 2, 1);
      }
      (write ? writeAddress : readAddress).set(offered, [word, low, high]);
      if (!write) return;
      writeData.set(offered, patch.bytes.slice(patch.first, patch.end));
      strobes.set(offered, patch.strobes.slice(patch.first, patch.end));
    },
    response(access, offered) {
      const { valid, status } = access.write ? b : r;
      valid.pulse(offered, cache.now);
      if (access.failed) status.pulse(offered, cache.now, slaveError);
      if (!access.write) readData.pulse(offered, cache.now, wordOf(access, wordBytes));
    },
  });
}
