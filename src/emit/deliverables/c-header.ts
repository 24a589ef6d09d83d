import type { Design } from "../../config/design.js";
import { controlRegisters, registerBits } from "../../hardware/buses/registers.js";
import { traitsOf } from "../../hardware/traits.js";

export function headerValues(design: Design): object {
  const { name, size, ways, lineBytes, levels } = design.config;
  const { writeBack, errors } = traitsOf(design);
  return {
    prefix: name.toUpperCase(),
    size,
    ways,
    lineBytes,
    modes: levels?.count ?? 0,
    width: registerBits(design),
    registerBytes: registerBits(design) / 8,
    registers: controlRegisters(design),
    losesLines: writeBack && errors,
  };
}
