import { countOnes, type LineAddress, type ModelContext, type ModelParts, Outcome } from "cachesmith/plugin";

/** Keeps the lowest bits of every tag, and reads only the valid ways in which they match. */
export function model(cache: ModelContext, { bits }: { bits: number }): ModelParts {
  const { design, array, index } = cache;
  const { sets, ways } = design;
  const belowTag = design.lineAddressBits - design.tagBits;
  const mask = (1 << bits) - 1;
  const partials = new Uint16Array(sets * ways);
  const registers = cache.registers("partial_tags", sets, ways * bits);
  array.keepInFlops("valid");
  // Two shifts, because one of 32 would shift nothing.
  const partialOf = ({ low, high }: LineAddress) =>
    ((low >>> belowTag) | ((high << 1) << (31 - belowTag))) & mask;

  return {
    lookup: {
      addressFilter: belowTag + bits <= 32 ? mask << belowTag : undefined,
      first(access, lookup) {
        const set = index.setOf(access);
        const partial = partialOf(access);
        let matches = 0;
        for (let way = 0; way < ways; way++)
          matches |= (Math.clz32(partials[set * ways + way] ^ partial) >> 5) << way;
        lookup.aim(Outcome.Primary, set, matches & array.validWays(set));
      },
    },
    observer: {
      lineWritten(set, way, line) {
        const partial = partialOf(line);
        registers.writeBits(bits, countOnes(partials[set * ways + way] ^ partial));
        partials[set * ways + way] = partial;
      },
    },
    repeatable: true,
  };
}
