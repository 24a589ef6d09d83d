import type { ChoiceKey, Technique } from "../../contracts/technique.js";

export interface Choice {
  description: string;
  /** Without one, the key's section may be absent or false. */
  usual?: string;
  /** Describes the section that the key is in. */
  section?: string;
}

/** The keys whose value names a technique. */
export const choices: Record<ChoiceKey, Choice> = {
  replacement: { usual: "lru", description: "Which line a full set gives up." },
  "lookup.kind": {
    usual: "parallel",
    description: "Which ways a lookup reads, and in what order.",
    section: "Reads fewer ways, some kinds at the price of cycles.",
  },
  "retention.kind": {
    description: "What goes into a low-power state, and when.",
    section: "Lets lines or groups of sets save power by themselves. Absent or false: they stay awake.",
  },
  "resize.kind": {
    description: "What is switched off, and by which measure.",
    section:
      "Switches off the part of the cache that a program does not need. Absent or false: a fixed size.",
  },
  cpuPort: { usual: "native", description: "The protocol of requests and responses." },
  memoryPort: { usual: "native", description: "The protocol toward memory." },
};

export const choiceKeys = Object.keys(choices) as ChoiceKey[];

/** The section in which a key stands, if it is in one. */
export function sectionOf(key: string | undefined): string | undefined {
  return key?.includes(".") ? key.split(".")[0] : undefined;
}

/** The value of its choosing key that turns a technique on. */
export function choiceValue({ as, name }: Technique): string {
  return as ?? name;
}

/** The value of a dotted key. */
export function valueAt(config: object, key: string): unknown {
  return key.split(".").reduce<unknown>((node, name) => (node as Record<string, unknown>)?.[name], config);
}
