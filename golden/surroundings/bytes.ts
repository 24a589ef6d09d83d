/** Byte 0 becomes the lowest byte. */
export function packBytes(bytes: Uint8Array): bigint {
  return BigInt(`0x${Buffer.from(bytes).reverse().toString("hex")}`);
}

/** The lowest `length` bytes of a value, lowest first. */
export function unpackBytes(value: bigint, length: number): Uint8Array {
  const digits = BigInt.asUintN(8 * length, value).toString(16);
  return Buffer.from(digits.padStart(2 * length, "0"), "hex").reverse();
}

/** From a 0 or 1 for each byte to a bit for each. */
export function packStrobes(strobes: Uint8Array): bigint {
  return BigInt(`0b${strobes.toReversed().join("")}`);
}
