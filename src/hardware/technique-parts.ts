import { InputError } from "../common/errors.js";
import type { Design } from "../contracts/design.js";
import type { Module, Port } from "../contracts/hardware.js";
import type { ActiveTechnique } from "../contracts/technique.js";
import { inFolder, portsOf } from "./module.js";

function ownParts(design: Design, { technique, options, folder, setting }: ActiveTechnique): Module[] {
  if ("model" in technique && !technique.rtl) {
    throw new InputError(
      `${setting}: the technique ${technique.name} has a model and no Verilog, so this cache can be run but not generated. Give the technique an rtl function and a template.`,
    );
  }
  const modules = [technique.rtl?.(design, options) ?? []].flat();
  return modules.filter((module) => module !== false).map((module) => inFolder(folder, module));
}

/**
 * A base's module is replaced if the technique drives a net that it drives. It stays if the technique reads each
 * such net as `base_<net>`.
 */
function inherit(base: Module, own: ReadonlyMap<string, Port>): Module[] {
  const ports = { ...base.ports };
  for (const [name, port] of portsOf(base)) {
    if (port.direction !== "output" || port.merge || !own.has(name)) continue;
    const net = `base_${name.replace(/_o$/, "")}`;
    if (!own.has(`${net}_i`)) return [];
    ports[name] = { ...port, slice: { net, lsb: 0 } };
  }
  return [{ ...base, ports }];
}

/** The modules of a technique, with those that it takes over from its bases. */
export function partsOf(design: Design, technique: ActiveTechnique): Module[] {
  const own = ownParts(design, technique);
  const ownPorts = new Map(own.flatMap(portsOf));
  const bases = technique.bases.flatMap((base) => partsOf(design, base));
  return [...own, ...bases.flatMap((base) => inherit(base, ownPorts))];
}
