import { type Bytes, hasMagic, peek } from "./bytes.js";

/** Gives text as UTF-8 with no byte-order mark. Records are ASCII, so 8-bit code pages pass as they are. */
export async function decodeText(bytes: Bytes): Promise<Bytes> {
  const { head, whole } = await peek(bytes, 4);
  const encoding = markedEncoding(head) ?? unmarkedUtf16(head);
  return encoding ? transcode(whole, encoding) : whole;
}

function markedEncoding(head: Buffer): string | undefined {
  if (hasMagic(head, "\xef\xbb\xbf")) return "utf-8";
  if (hasMagic(head, "\xff\xfe")) return "utf-16le";
  if (hasMagic(head, "\xfe\xff")) return "utf-16be";
  return undefined;
}

/** ASCII in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = Array.from(head.subarray(0, 4), (byte) => (byte === 0 ? "0" : "x")).join("");
  if (zeros === "x0x0") return "utf-16le";
  if (zeros === "0x0x") return "utf-16be";
  return undefined;
}

async function* transcode(bytes: Bytes, encoding: string): Bytes {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of bytes) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  // Half a character at the end comes out as U+FFFD, which no record accepts.
  yield Buffer.from(decoder.decode());
}
