import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { openTrace, readTrace } from "../../src/trace/open.js";
import { collect, read } from "./records.js";

// Long enough to outlast the first bytes, which are gathered to tell what kind of file it is.
const text = "r 1f40 8\n\nw 0x7ffc10 4 gap=12 pc=401a2c\nmode 2\nflush\ni ab\n".repeat(8);
const utf16 = (content: string) => Buffer.from(content, "utf16le");
const folder = mkdtempSync(join(tmpdir(), "cachesmith-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("a trace as people save it", () => {
  test.each([
    ["upper case", text.toUpperCase()],
    ["tabs and runs of spaces", text.replaceAll(" ", "\t  ").replaceAll("\n", " \n\t")],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["no last newline", text.trimEnd()],
    ["a byte-order mark", `\ufeff${text}`],
    ["a Latin-1 comment", Buffer.from(text.replace("\n", " # é\n"), "latin1")],
    ["UTF-16 from PowerShell", utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16 with no mark", utf16(text)],
    ["big-endian UTF-16 with no mark", utf16(text).swap16()],
    ["gzip", gzipSync(text)],
    ["two gzip files joined", Buffer.concat([gzipSync(text.slice(0, 20)), gzipSync(text.slice(20))])],
    ["UTF-16 in gzip", gzipSync(utf16(`\ufeff${text}`))],
  ])("reads the same with %s, whole or a byte at a time", async (_, saved) => {
    const expected = await read(text);
    expect(expected).toHaveLength(40);
    expect(await read(saved)).toEqual(expected);
    expect(await read(...Array.from(Buffer.from(saved), (byte) => Uint8Array.of(byte)))).toEqual(expected);
  });
});

describe("a damaged or foreign file", () => {
  test("is refused wherever its gzip data is cut off", async () => {
    const packed = gzipSync(text);
    for (let length = 2; length < packed.length; length++) {
      await expect(read(packed.subarray(0, length))).rejects.toThrow("trace: the gzip data is cut off");
    }
  });

  test("is refused when its checksum is wrong", async () => {
    const packed = gzipSync(text);
    packed[packed.length - 8] ^= 1;
    await expect(read(packed)).rejects.toThrow("the gzip data is damaged");
  });

  test("is refused when UTF-16 ends in half a character", async () => {
    await expect(read(utf16("\ufeffr 10\nr 20").subarray(0, -1))).rejects.toThrow("line 2");
  });

  test("is named when it is a tar file, compressed or not", async () => {
    writeFileSync(join(folder, "member"), text);
    const archive = execFileSync("tar", ["-cf", "-", "-C", folder, "member"]);
    await expect(read(archive)).rejects.toThrow("is a tar file");
    await expect(read(gzipSync(archive))).rejects.toThrow("is a tar file");
  });

  test("is named when it is packed in another way", async () => {
    await expect(read(Buffer.from("504b030414000000", "hex"))).rejects.toThrow("packed with zip");
  });

  test("is refused without reading on when a line never ends", async () => {
    function* endless() {
      for (;;) yield Buffer.alloc(1000, "r");
    }
    const trace = await readTrace({ name: "trace", open: () => Readable.from(endless()) });
    await expect(collect(trace.batches)).rejects.toThrow("line 1: the line is longer than 4096 bytes");
  });
});

describe("openTrace", () => {
  test("knows a file by its content, not its name", async () => {
    const path = join(folder, "packed.txt");
    writeFileSync(path, gzipSync(text));
    const trace = await openTrace(path);
    expect(await collect(trace.batches)).toEqual(await read(text));
    expect(trace).toMatchObject({ name: path, format: "native" });
  });

  test("refuses a missing file, a folder and an unknown format", async () => {
    await expect(openTrace("gccc")).rejects.toThrow(/gccc: there is no such trace.*gcc, xz/);
    await expect(openTrace(folder)).rejects.toThrow("is a folder");
    await expect(openTrace("gcc", { format: "smoke signals" })).rejects.toThrow("The formats are binary");
  });
});
