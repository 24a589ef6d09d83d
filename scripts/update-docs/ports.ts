import { deriveDesign } from "../../src/config/design.js";
import { presets } from "../../src/config/presets.js";
import { isValidConfig } from "../../src/config/resolve.js";
import type { Port, Register } from "../../src/contracts/hardware.js";
import type { Keys } from "../../src/contracts/samples.js";
import { code, markdownTable, portHeadings, portRow, portTable } from "../../src/emit/markdown.js";
import { describeHardware } from "../../src/hardware/cache.js";
import { options, plainWith } from "./options.js";

function portsWith(keys: Keys = {}): Record<string, Port> {
  return describeHardware(deriveDesign(plainWith(keys))).top.ports;
}

export function plainPorts(): string {
  return portTable(portsWith());
}

export function optionPorts(): string {
  const plain = portsWith();
  const caches = Object.entries(options).map(([option, keys]) => ({
    option,
    ports: portsWith(keys),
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

function registersWith(...keys: Keys[]): readonly Register[] {
  if (!isValidConfig(Object.assign({}, presets["l1-plain"], ...keys))) return [];
  return describeHardware(deriveDesign(plainWith(...keys))).registers?.registers ?? [];
}

/** The registers that an option has, beside any other, each with its fullest meaning. */
export function registerTable(): string {
  const all = Object.values(options);
  const found = all
    .filter((keys) => registersWith(keys).length > 0)
    .flatMap((keys) => all.flatMap((other) => registersWith(other, keys)))
    .sort((a, b) => a.index - b.index || a.summary.length - b.summary.length);
  const registers = [...new Map(found.map((register) => [register.index, register])).values()];
  return markdownTable(
    ["Number", "Register", "Meaning"],
    registers.map(({ index, name, summary }) => [index, code(name), summary]),
  );
}
