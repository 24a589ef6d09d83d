import type { SimulatorName } from "../../sim/simulator.js";
import { findTools, simulatorTools } from "../../sim/tools.js";

export interface ToolReport {
  format: "cachesmith-doctor/1";
  /** No tool is missing, and every simulator works. */
  ready: boolean;
  node: string;
  /** One that is missing has the version null. */
  tools: { name: string; version: string | null; neededFor: string; install: string }[];
  /** How a tiny cache fared in each simulator that is installed. `problem` is null if it agreed with the model. */
  simulators: { name: SimulatorName; works: boolean; problem: string | null }[];
}

export async function doctor(): Promise<ToolReport> {
  const tools = (await findTools()).map((tool) => ({ ...tool, version: tool.version ?? null }));
  const missing = tools.filter(({ version }) => version === null).map(({ name }) => name);
  const installed = (Object.keys(simulatorTools) as SimulatorName[]).filter(
    (simulator) => !simulatorTools[simulator].some(({ name }) => missing.includes(name)),
  );
  const simulators = await Promise.all(
    installed.map(async (name) => {
      const { trySimulator } = await import("../../sim/trial.js");
      const problem = (await trySimulator(name)) ?? null;
      return { name, works: problem === null, problem };
    }),
  );
  const ready = missing.length === 0 && simulators.every(({ works }) => works);
  return { format: "cachesmith-doctor/1", ready, node: process.versions.node, tools, simulators };
}
