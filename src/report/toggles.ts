import type { ModuleToggles, SignalToggles } from "../result/power-result.js";
import { formatCount, formatShare, table } from "./format.js";

/** The banks and ways of an SRAM go together, and so do the ports of one bit. */
function labelOf({ name, kind, bits }: SignalToggles): string {
  return kind === "port" && bits === 1 ? "ports of one bit" : name.replace(/(_[bw]\d+)+\./, " SRAMs: ");
}

function sum(
  signals: readonly SignalToggles[],
  figure: (signal: SignalToggles) => number | undefined,
): number {
  return signals.reduce((total, signal) => total + (figure(signal) ?? 0), 0);
}

/** An error above and an error below do not cancel. */
function errorOf(signals: readonly SignalToggles[]): string {
  const missed = sum(signals, ({ estimated, measured = 0 }) => Math.abs(estimated - measured));
  return missed === 0
    ? "exact"
    : formatShare(
        missed,
        sum(signals, ({ measured }) => measured),
      );
}

function groupBy(
  signals: readonly SignalToggles[],
  key: (signal: SignalToggles) => string,
): [string, SignalToggles[]][] {
  return [...new Set(signals.map(key))].map((name) => [
    name,
    signals.filter((signal) => key(signal) === name),
  ]);
}

export function toggleTable(signals: readonly SignalToggles[]): string {
  const measured = signals.some((signal) => signal.measured !== undefined);
  const row = (label: string, group: readonly SignalToggles[]): string[] => [
    label,
    formatCount(sum(group, ({ bits }) => bits)),
    formatCount(sum(group, ({ estimated }) => estimated)),
    ...(measured ? [formatCount(sum(group, (signal) => signal.measured)), errorOf(group)] : []),
  ];
  const modules = groupBy(signals, ({ module }) => module).flatMap(([module, own]) => [
    [`  ${module}`],
    ...groupBy(own, labelOf).map(([label, group]) => row(`    ${label}`, group)),
  ]);
  return table([
    ["Toggles", "bits", "estimated", ...(measured ? ["measured", "error"] : [])],
    ...modules,
    row(
      "All ports and SRAM pins",
      signals.filter(({ kind }) => kind !== "state"),
    ),
    row(
      "All state",
      signals.filter(({ kind }) => kind === "state"),
    ),
  ]);
}

export function netTable(modules: readonly ModuleToggles[], cycles: number): string {
  const all = modules.reduce((total, { toggles }) => total + toggles, 0);
  return table([
    ["Every net but the clock", "bits", "toggles", "a cycle", "share"],
    ...modules
      .toSorted((a, b) => b.toggles - a.toggles)
      .map(({ module, bits, toggles }) => [
        `  ${module}`,
        formatCount(bits),
        formatCount(toggles),
        (toggles / cycles).toFixed(2),
        formatShare(toggles, all),
      ]),
  ]);
}
