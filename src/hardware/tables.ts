import type { Design } from "../contracts/design.js";
import type { Instance, Module } from "../contracts/hardware.js";
import type { FlopMeter } from "../contracts/meters.js";
import { clock, coreTemplates, flops, input, instantiate, output, sized, slice } from "./module.js";
import { reads } from "./signals.js";

/**
 * State with a row for each set, which follows `stateIn`. The partial `table` gives the template the present
 * set's row as `<name>`, and writes `<name>_d` to it when `<name>_we` is high.
 */
export interface Table {
  /** Its name in a result. */
  array: string;
  name: string;
  bits: number;
  /** Something reads other rows than the present one, from `<name>_q`. */
  staysInFlops?: boolean;
}

function stateSram(): Module {
  return {
    template: "state-sram",
    folder: coreTemplates,
    summary: "A synchronous RAM with a read port and a write port. Its output holds until the next read.",
    parameters: { BITS: 1, ADDRESS_BITS: 1 },
    ports: {
      ...clock,
      read_i: input("bit", "read"),
      read_addr_i: sized("ADDRESS_BITS", input(1, "row to read")),
      rdata_o: sized("BITS", output(1, "the row last read")),
      write_i: input("bit", "write"),
      write_addr_i: sized("ADDRESS_BITS", input(1, "row to write")),
      wdata_i: sized("BITS", input(1, "data to write")),
    },
  };
}

function instanceOf({ name, bits }: Table, addressBits: number): Instance {
  return instantiate(stateSram(), `u_${name}`, {
    parameters: { BITS: bits, ADDRESS_BITS: addressBits },
    pins: {
      clk_i: "clk_i",
      read_i: `${name}_re`,
      read_addr_i: "coming_index_i",
      rdata_o: `${name}_read`,
      write_i: `${name}_we`,
      write_addr_i: "index_i",
      wdata_i: `${name}_d`,
    },
  });
}

/** Adds tables to a module. In SRAM they are indexed by a set's low `indexBits`. */
export function withTables(
  design: Design,
  module: Module,
  tables: Table[],
  indexBits = design.indexBits,
): Module {
  const usesSram = design.config.stateIn === "sram" && indexBits > 0;
  const inSram = tables.filter(({ staysInFlops }) => usesSram && !staysInFlops);
  const meterOf = (table: Table): FlopMeter => {
    const { array, name, bits } = table;
    const meter = flops(array, 2 ** indexBits, bits, `$.${name}_we`, [`${name}_q`]);
    return inSram.includes(table) ? { ...meter, state: [], reads: `$.${name}_re` } : meter;
  };
  return {
    ...module,
    ports: {
      ...module.ports,
      ...(inSram.length < tables.length && reads(design, "set")),
      index_i: inSram.length > 0 && slice("set", 0, indexBits, "the present row"),
      coming_index_i: inSram.length > 0 && slice("coming_set", 0, indexBits, "that row in the next cycle"),
    },
    values: {
      ...module.values,
      tablesInSram: Object.fromEntries(tables.map((one) => [one.name, inSram.includes(one)])),
    },
    instances: {
      ...module.instances,
      ...Object.fromEntries(inSram.map((table) => [table.name, instanceOf(table, indexBits)])),
    },
    arrays: [...(module.arrays ?? []), ...tables.map(meterOf)],
  };
}
