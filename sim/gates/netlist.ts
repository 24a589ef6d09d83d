/** A net's number, or a constant, as Yosys's JSON has them. */
export type Bit = number | "0" | "1" | "x" | "z";

export interface Pin {
  name: string;
  direction: "input" | "output";
  /** From the lowest. */
  bits: Bit[];
}

export interface Cell {
  name: string;
  type: string;
  /** The instance in the top module that it was synthesized for. */
  module: string;
  parameters: Record<string, number>;
  pins: Pin[];
}

/** A cache as one flat list of standard cells and SRAMs. */
export interface Netlist {
  name: string;
  /** `lsb` is the number of a port's lowest bit. */
  ports: (Pin & { lsb: number })[];
  cells: Cell[];
  srams: Cell[];
}

interface YosysModule {
  ports: Record<string, { direction: Pin["direction"]; bits: Bit[]; offset?: number }>;
  cells: Record<
    string,
    {
      type: string;
      parameters: Record<string, string>;
      port_directions: Record<string, Pin["direction"]>;
      connections: Record<string, Bit[]>;
    }
  >;
}

/** Reads what Yosys's `write_json` makes of a flattened design. Cells get plain names that every tool takes. */
export function parseNetlist(json: string, name: string, sramTypes: string[]): Netlist {
  const top: YosysModule = JSON.parse(json).modules[name];
  const all = Object.entries(top.cells).map(([path, cell], index) => ({
    name: `g${index}`,
    type: cell.type,
    module: path.includes(".") ? path.split(".")[0] : name,
    parameters: Object.fromEntries(
      Object.entries(cell.parameters).map(([key, binary]) => [key, Number.parseInt(binary, 2)]),
    ),
    pins: Object.entries(cell.connections).map(([pin, bits]) => ({
      name: pin,
      direction: cell.port_directions[pin],
      bits,
    })),
  }));
  return {
    name,
    ports: Object.entries(top.ports).map(([port, { direction, bits, offset = 0 }]) => ({
      name: port,
      direction,
      bits,
      lsb: offset,
    })),
    cells: all.filter(({ type }) => !sramTypes.includes(type)),
    srams: all.filter(({ type }) => sramTypes.includes(type)),
  };
}

/** The nets on those of these pins that have this direction. */
export function netsOn(pins: readonly Pin[], direction: Pin["direction"]): number[] {
  return pins
    .flatMap((pin) => (pin.direction === direction ? pin.bits : []))
    .filter((bit) => typeof bit === "number");
}
