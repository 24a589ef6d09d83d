import { deriveDesign } from "../../src/config/design.js";
import type { Port } from "../../src/contracts/hardware.js";
import { code, markdownTable, portHeadings, portRow, portTable } from "../../src/emit/markdown.js";
import { describeHardware } from "../../src/hardware/cache.js";
import { options, plainWith } from "./options.js";

function portsWith(...settings: string[]): Record<string, Port> {
  return describeHardware(deriveDesign(plainWith(...settings))).top.ports;
}

export function plainPorts(): string {
  return portTable(portsWith());
}

export function optionPorts(): string {
  const plain = portsWith();
  const caches = Object.entries(options).map(([option, settings]) => ({
    option,
    ports: portsWith(...settings),
  }));
  const added = new Map(
    caches.flatMap(({ ports }) => Object.entries(ports)).filter(([name]) => !plain[name]),
  );
  const meanings = (name: string): string =>
    [...new Set(caches.flatMap(({ ports }) => ports[name]?.summary ?? []))].join(", or ");
  // A variant, such as "predicted by pc", is named only where its option alone lacks the pin.
  const bringers = (name: string): string[] =>
    caches
      .filter(({ ports }) => ports[name])
      .map(({ option }) => option)
      .filter((option, _, all) => !all.some((other) => other !== option && option.startsWith(other)));
  const removals = caches.flatMap(({ option, ports }) => {
    const gone = Object.keys(plain).filter((name) => !ports[name]);
    return gone.length > 0 ? [[option, gone.map(code).join(", ")]] : [];
  });
  return [
    markdownTable(
      [...portHeadings, "Comes with"],
      [...added].map(([name, port]) => [
        ...portRow([name, { ...port, summary: meanings(name) }]),
        bringers(name).join(", "),
      ]),
    ),
    markdownTable(["Option", "Takes away"], removals),
  ].join("\n\n");
}

export function registerTable(): string {
  const withAll = [["levels.count=3", "setBuffer=write-through"], ["lineBuffer=true"]].flatMap(
    (settings) =>
      describeHardware(deriveDesign(plainWith("controlPort=true", "memoryPort=axi4", ...settings))).registers
        ?.registers ?? [],
  );
  const registers = [...new Map(withAll.map((register) => [register.index, register])).values()];
  return markdownTable(
    ["Number", "Register", "Meaning"],
    registers.map(({ index, name, summary }) => [index, code(name), summary]),
  );
}
