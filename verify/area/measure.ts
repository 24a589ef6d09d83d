import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ToolError } from "../../src/common/errors.js";
import { describeHardware } from "../../src/hardware/cache.js";
import { inFolder, type Subject, verilogFiles } from "../subject.js";
import { run, yosys } from "../yosys.js";

/** For each family: how to map to it, and its cells for LUTs, flip-flops and block RAMs. */
const families = {
  ecp5: { synthesis: "synth_ecp5 -nowidelut", cells: [/^LUT4$/, /^TRELLIS_FF$/, /^P?DPW?16KD$/] },
  ice40: { synthesis: "synth_ice40", cells: [/^SB_LUT4$/, /^SB_DFF/, /^SB_RAM40/] },
};

/** Newer versions of Yosys leave a cell for each instance, which older ones of nextpnr try to place. */
const dropScopes = "delete t:$scopeinfo";

/** The placer's seeds. The median run is reported. */
const seeds = [1, 2, 3];

interface Statistics {
  area?: number;
  num_cells_by_type: Record<string, number>;
}

function statisticsOf(subject: Subject, commands: string[], options = ""): Promise<Statistics> {
  return inFolder(subject.files, async (folder) => {
    await yosys([...commands, `tee -q -o stat.json stat -json ${options}`], folder);
    return JSON.parse(await readFile(join(folder, "stat.json"), "utf8")).design;
  });
}

function countOf({ num_cells_by_type: cells }: Statistics, type: RegExp): number {
  return Object.entries(cells).reduce((sum, [name, count]) => sum + (type.test(name) ? count : 0), 0);
}

export async function fpgaCells(subject: Subject, family: keyof typeof families): Promise<number[]> {
  const { synthesis, cells } = families[family];
  const statistics = await statisticsOf(subject, [
    `read_verilog ${verilogFiles(subject).join(" ")}`,
    `${synthesis} -top ${subject.design.config.name}`,
  ]);
  return cells.map((type) => countOf(statistics, type));
}

/** The area of all but the SRAMs in a library of standard cells, and the flip-flops among it. */
export async function logicArea(subject: Subject, liberty: string): Promise<number[]> {
  const commands = [
    ...verilogFiles(subject).map((file) => `read_verilog ${file.endsWith("_sram.v") ? "-lib " : ""}${file}`),
    `synth -flatten -noabc -top ${subject.design.config.name}`,
    `dfflibmap -liberty ${liberty}; abc -liberty ${liberty}; opt_clean -purge`,
  ];
  const statistics = await statisticsOf(subject, commands, `-liberty ${liberty}`);
  return [Math.round(statistics.area ?? 0), countOf(statistics, /^DFF/)];
}

/** The cache has more pins than the chip, so it sits between two shift registers. They also stand for its neighbours. */
function wrapperOf({ design }: Subject): string {
  const { name, ports } = describeHardware(design).top;
  const used = { input: 0, output: 0 };
  const pins = Object.entries(ports)
    .filter(([pin]) => pin !== "clk_i")
    .map(([pin, { direction, width }]) => {
      used[direction] += width;
      return `.${pin}(${direction}s[${used[direction] - 1} -: ${width}])`;
    });
  return `module wrapper (input clk, input serial_in, input load, output serial_out);
  reg [${used.input - 1}:0] inputs;
  wire [${used.output - 1}:0] outputs;
  reg [${used.output - 1}:0] sampled, shifted;
  always @(posedge clk) begin
    inputs <= {inputs, serial_in};
    sampled <= outputs;
    shifted <= load ? sampled : shifted >> 1;
  end
  assign serial_out = shifted[0];
  ${name} dut (.clk_i(clk), ${pins.join(", ")});
endmodule
`;
}

/** The clock, in MHz, after placement and routing on an iCE40 HX8K. */
export function topSpeed(subject: Subject): Promise<number> {
  return inFolder([...subject.files, ["wrapper.v", wrapperOf(subject)]], async (folder) => {
    const sources = [...verilogFiles(subject), "wrapper.v"].join(" ");
    await yosys(
      [`read_verilog ${sources}`, "synth_ice40 -top wrapper", dropScopes, "write_json wrapper.json"],
      folder,
    );
    const speeds: number[] = [];
    for (const seed of seeds) {
      const options = `--hx8k --package ct256 --json wrapper.json --seed ${seed}`;
      const log = await run("nextpnr-ice40", options.split(" "), folder);
      const routed = [...log.matchAll(/Max frequency for clock .*: ([\d.]+) MHz/g)].at(-1);
      if (!routed) throw new ToolError(`nextpnr-ice40 gave no frequency:\n${log.slice(-500)}`);
      speeds.push(Number(routed[1]));
    }
    return speeds.sort((a, b) => a - b)[(seeds.length - 1) / 2];
  });
}
