import type { NetActivity, Switching } from "../../src/result/switching.js";

interface Instance {
  nets: NetActivity[];
  children: Map<string, Instance>;
}

function hierarchy(nets: readonly NetActivity[]): Instance {
  const top: Instance = { nets: [], children: new Map() };
  for (const net of nets) {
    let instance = top;
    for (const name of net.scope) {
      const child = instance.children.get(name) ?? { nets: [], children: new Map() };
      instance.children.set(name, child);
      instance = child;
    }
    instance.nets.push(net);
  }
  return top;
}

function escaped(name: string): string {
  return name.replace(/\W/g, "\\$&");
}

/** Backward SAIF 2.0, a net at a time. Half a cycle is rounded to whole picoseconds. */
export function* saifLines(
  top: string,
  { halfCycles, nets }: Switching,
  periodNs: number,
): Generator<string> {
  const halfCyclePs = BigInt(Math.round(500 * periodNs));
  const time = (halves: number): bigint => BigInt(halves) * halfCyclePs;

  function* describe(name: string, instance: Instance, indent: string): Generator<string> {
    yield `${indent}(INSTANCE ${escaped(name)}\n`;
    if (instance.nets.length > 0) {
      yield `${indent}  (NET\n`;
      for (const net of instance.nets) {
        const lines = net.bits.map(({ select, toggles, high }) => {
          const figures = `(T0 ${time(halfCycles - high)}) (T1 ${time(high)}) (TX 0) (TC ${toggles}) (IG 0)`;
          return `${indent}    (${escaped(net.name + select)} ${figures})\n`;
        });
        yield lines.join("");
      }
      yield `${indent}  )\n`;
    }
    for (const [childName, child] of instance.children) yield* describe(childName, child, `${indent}  `);
    yield `${indent})\n`;
  }

  yield "(SAIFILE\n";
  yield '  (SAIFVERSION "2.0")\n';
  yield '  (DIRECTION "backward")\n';
  yield `  (DESIGN "${top}")\n`;
  yield '  (PROGRAM_NAME "cachesmith")\n';
  yield "  (DIVIDER / )\n";
  yield "  (TIMESCALE 1 ps)\n";
  yield `  (DURATION ${time(halfCycles)})\n`;
  yield* describe(top, hierarchy(nets), "  ");
  yield ")\n";
}
