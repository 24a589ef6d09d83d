/** Pieces of Verilog that descriptions compute. A field of no bits is the empty string. */

export function literal(width: number, value: number): string {
  return `${width}'d${value}`;
}

export function field(signal: string, lsb: number, width: number): string {
  return width === 0 ? "" : `${signal}[${lsb + width - 1}:${lsb}]`;
}

/** Joins fields, highest first. If none has any bits the result is a single 0. */
export function concat(...fields: string[]): string {
  const present = fields.filter((text) => text !== "");
  return present.length > 1 ? `{${present.join(", ")}}` : (present[0] ?? "1'b0");
}

/** The OR of the terms that are present. */
export function anyOf(...terms: (string | false)[]): string {
  return terms.filter((term) => term !== false).join(" || ");
}
