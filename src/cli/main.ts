import { compareCommand } from "./commands/compare.js";
import { cosimCommand } from "./commands/cosim.js";
import { doctorCommand } from "./commands/doctor.js";
import { generateCommand } from "./commands/generate.js";
import { newTechniqueCommand } from "./commands/new.js";
import { powerCommand } from "./commands/power.js";
import { presetsCommand } from "./commands/presets.js";
import { profileCommand } from "./commands/profile.js";
import { runCommand } from "./commands/run.js";
import { sweepCommand } from "./commands/sweep.js";
import { traceCommands } from "./commands/trace.js";
import { verifyCommand } from "./commands/verify.js";
import { fail, failOnStrayErrors } from "./exit.js";
import { dispatch } from "./parse.js";

const commands = [
  generateCommand,
  runCommand,
  cosimCommand,
  verifyCommand,
  compareCommand,
  sweepCommand,
  powerCommand,
  profileCommand,
  ...traceCommands,
  newTechniqueCommand,
  presetsCommand,
  doctorCommand,
];

failOnStrayErrors();
dispatch(commands, process.argv.slice(2)).catch(fail);
