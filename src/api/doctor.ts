import { findTools } from "../../sim/tools.js";

export interface ToolReport {
  format: "cachesmith-doctor/1";
  /** No tool is missing. */
  ready: boolean;
  node: string;
  /** One that is missing has the version null. */
  tools: { name: string; version: string | null; neededFor: string; install: string }[];
}

export async function doctor(): Promise<ToolReport> {
  const tools = (await findTools()).map((tool) => ({ ...tool, version: tool.version ?? null }));
  const ready = tools.every(({ version }) => version !== null);
  return { format: "cachesmith-doctor/1", ready, node: process.versions.node, tools };
}
