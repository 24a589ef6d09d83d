import { defineCommand } from "../command.js";
import { exitStatus } from "../exit.js";
import { jsonFlag } from "../flags.js";
import { print } from "../output.js";

export const doctorCommand = defineCommand({
  name: "doctor",
  operands: "",
  summary: "Look for the tools that co-simulation and synthesis need, and try each simulator on a tiny cache",
  explains: {},
  flags: jsonFlag,
  examples: [["", "Ends with status 3 if a tool is missing or does not work"]],
  async run(_, flags): Promise<void> {
    const { doctor } = await import("../../api/doctor.js");
    const { reportTools } = await import("../text/tools.js");
    const found = await doctor();
    print(flags, found, () => reportTools(found));
    if (!found.ready) process.exitCode = exitStatus.toolFailed;
  },
});
