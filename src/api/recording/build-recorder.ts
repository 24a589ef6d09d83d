import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { cachedBuild } from "../../../sim/build-cache.js";
import { ToolError } from "../../common/errors.js";
import { packagePath } from "../../common/package.js";
import { NO_VALGRIND } from "../../trace/input/valgrind.js";

const TOOL = "cachesmith";
/** A tool has no C library, and lies where valgrind's own do, clear of the program. */
const COMPILE = [
  "-O3",
  "-flto",
  "-std=gnu11",
  "-fno-strict-aliasing",
  "-fno-builtin",
  "-fno-stack-protector",
];
const LINK = ["-fno-pie", "-no-pie", "-static", "-nodefaultlibs", "-nostartfiles", "-u", "_start"];

/** Valgrind is there, but our tool cannot be built for it. */
export class CannotBuild extends ToolError {
  constructor(reason: string) {
    super(
      `cachesmith's valgrind tool cannot be built (${reason}). It needs a C compiler, pkg-config, and valgrind's headers and libraries. ` +
        "Install them with: sudo apt-get install gcc pkg-config valgrind (on Fedora, valgrind-devel and valgrind-tools-devel).",
    );
  }
}

async function outputOf(program: string, words: string[], cwd?: string): Promise<string> {
  const { failed, exitCode, stdout, stderr } = await execa(program, words, {
    cwd,
    reject: false,
    stdin: "ignore",
  });
  if (!failed) return stdout.trim();
  if (exitCode === undefined) throw new CannotBuild(`${program} is not on the PATH`);
  const lines = stderr.split("\n");
  const said = lines.find((line) => /error|cannot|undefined/i.test(line)) ?? lines[0];
  throw new CannotBuild(`${program} failed${said && `: ${said}`}`);
}

function variable(name: string): Promise<string> {
  return outputOf("pkg-config", ["--print-errors", `--variable=${name}`, "valgrind"]);
}

/** All that depends on the processor comes from pkg-config. */
async function compile(compiler: string, sources: string[], platform: string, folder: string): Promise<void> {
  const [arch, os] = platform.split("-");
  const [address, libraries, flags] = await Promise.all([
    variable("valt_load_address"),
    variable("libdir"),
    outputOf("pkg-config", ["--cflags", "--libs", "valgrind"]),
  ]);
  const macros = [`VGA_${arch}`, `VGO_${os}`, `VGP_${arch}_${os}`, `VGPV_${arch}_${os}_vanilla`];
  // What libgcc would take from a C library. The package's description leaves it out.
  const support = join(libraries, "valgrind", `libgcc-sup-${platform}.a`);
  const words = [
    ...COMPILE,
    ...macros.map((macro) => `-D${macro}=1`),
    ...sources.filter((name) => name.endsWith(".c")),
    ...[...LINK, "-Wl,--build-id=none", `-Wl,-Ttext-segment=${address}`, "-o", `${TOOL}-${platform}`],
    ...flags.split(/\s+/),
    ...(existsSync(support) ? [support] : []),
  ];
  await outputOf(compiler, words, folder);
}

/** Builds recorder/ unless that has been done, and gives the tool's path without its platform. */
export async function buildRecorder(): Promise<string> {
  const valgrind = await execa("valgrind", ["--command-line-only=yes", "--version"], { reject: false });
  if (valgrind.failed) throw new ToolError(NO_VALGRIND);
  const platform = await variable("platform");
  const compiler = process.env.CC || "cc";
  const names = readdirSync(packagePath("recorder")).filter((name) => /\.[ch]$/.test(name));
  const path = await cachedBuild({
    product: `${TOOL}-${platform}`,
    sources: new Map(names.map((name) => [name, readFileSync(packagePath("recorder", name), "utf8")])),
    recipe: [valgrind.stdout, compiler, COMPILE, LINK],
    make: (folder) => compile(compiler, names, platform, folder),
  }).catch((error) => {
    const isOfTheCache = error instanceof ToolError && !(error instanceof CannotBuild);
    throw isOfTheCache ? new CannotBuild(error.message.replace(/\.$/, "")) : error;
  });
  return path.slice(0, -`-${platform}`.length);
}
